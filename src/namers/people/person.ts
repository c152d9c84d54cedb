import { NamemillError } from '../../errors.js';
import type { Edition, Shelf } from '../../pack/shelf.js';
import { TEMPLATE_OPTIONS } from '../../templates/compile.js';
import { knownOptions } from '../../validate.js';
import type { Blueprint } from '../constraints.js';
import { inventBlueprint } from '../invent/blueprint.js';
import { Namer } from '../namer.js';
import { NAMER_OPTIONS } from '../options.js';
import { cultureOf, PERSON_OPTIONS, type PersonOptions, realPeopleBlueprint } from './real-people.js';

export type { PersonOptions };

function personBlueprint(data: Edition, options: PersonOptions): Blueprint {
  const { id, isFantasy } = cultureOf(data, options);
  if (!isFantasy) return realPeopleBlueprint(data, options);
  if (!options.uniform) return inventBlueprint(data, { ...options, culture: id, full: true });
  throw new NamemillError(
    'impossible',
    `The names of the culture ${id} are invented, and cannot be made equally likely. Leave out the option uniform.`,
  );
}

export function createPerson(shelf: Shelf, options: PersonOptions): Namer {
  knownOptions('person', options, [...PERSON_OPTIONS, ...TEMPLATE_OPTIONS, ...NAMER_OPTIONS]);
  return new Namer(shelf, options, (data) => personBlueprint(data, options));
}
