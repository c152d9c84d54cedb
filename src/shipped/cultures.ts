import summaries from '#embedded/cultures';
import { type Culture, listCultures } from '../namers/people/culture.js';
import { shelfWith } from './shelf.js';

const NO_PACKS: [] = [];

/** The cultures of `person` and `invent`, in order of id. */
export function cultures(): Culture[] {
  return listCultures(shelfWith(NO_PACKS, summaries));
}
