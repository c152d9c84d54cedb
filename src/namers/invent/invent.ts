import { MODEL_OPTIONS } from '../../models/model.js';
import type { Shelf } from '../../pack/shelf.js';
import { TEMPLATE_OPTIONS } from '../../templates/compile.js';
import { knownOptions } from '../../validate.js';
import { Namer } from '../namer.js';
import { NAMER_OPTIONS } from '../options.js';
import { inventBlueprint } from './blueprint.js';
import { INVENT_OPTIONS, type InventOptions } from './options.js';

export function createInvent(shelf: Shelf, options: InventOptions): Namer {
  knownOptions('invent', options, [...INVENT_OPTIONS, ...MODEL_OPTIONS, ...TEMPLATE_OPTIONS, ...NAMER_OPTIONS]);
  // An iterator can be read only once, and each edition's namer reads it.
  const from =
    typeof (options.from as Partial<Iterator<string>>)?.next === 'function'
      ? [...(options.from as Iterable<string>)]
      : options.from;
  return new Namer(shelf, options, (data) => inventBlueprint(data, { ...options, from }));
}
