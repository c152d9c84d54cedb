import cultures from '#embedded/cultures';
import given from '#embedded/given-us';
import commonest from '#embedded/names-us-small';
import surnames from '#embedded/surnames-us';
import type { PersonFields } from '../namers/fields/person-fields.js';
import type { Namer } from '../namers/namer.js';
import { createPerson, type PersonOptions } from '../namers/people/person.js';
import { shelfWith } from './shelf.js';

const PACKS = [given, surnames, commonest];

/** Real names, as often as real people have them. */
export function person(options: PersonOptions = {}): Namer<PersonFields> {
  return createPerson(shelfWith(PACKS, cultures), options);
}
