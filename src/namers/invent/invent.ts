import { check } from '../../options/declare.js';
import { INVENT, type InventOptions } from '../../options/invent.js';
import { EVERY_NAMER } from '../../options/rules.js';
import { SLOTS } from '../../options/templates.js';
import type { Shelf } from '../../pack/shelf.js';
import { alliteratingProfile } from '../../stats/alliterating.js';
import { mixed } from '../mix/mix.js';
import { Namer } from '../namer.js';
import { inventBlueprint } from './blueprint.js';

const OPTIONS = { ...INVENT, ...SLOTS, ...EVERY_NAMER };

export function createInvent(shelf: Shelf, given: InventOptions): Namer {
  const options = check('invent', OPTIONS, given);
  // An iterator can be read only once, and each edition's namer reads it.
  const from =
    typeof (options.from as Partial<Iterator<string>>)?.next === 'function'
      ? [...(options.from as Iterable<string>)]
      : options.from;
  return new Namer(
    shelf,
    options,
    (data) => ({
      ...mixed(options, (culture) => inventBlueprint(data, { ...options, culture, from }))[0],
      profile: alliteratingProfile,
    }),
    'invent',
  );
}
