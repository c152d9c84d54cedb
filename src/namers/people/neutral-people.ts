/** A culture's people whose names say nothing of their sex. */
import { NamemillError } from '../../errors.js';
import { remember } from '../../remember.js';
import type { WordList } from '../../space/word-list.js';
import { slotsOf, type Template } from '../../templates/parse.js';
import { rowsOf } from '../fields/reader.js';
import { type BySex, bySex, unisex } from './by-sex.js';
import { groupFor } from './culture.js';
import type { People } from './people.js';

/** Where only a minority's surnames change with sex, the others serve: if they are this many fifths of each sex's. */
const SHARED_FIFTHS = 4;

export function noNeutralNames(id: string, reason: string): NamemillError {
  return new NamemillError('impossible', `The culture ${id} has no neutral names: ${reason}.`);
}

function among(list: WordList, other: WordList): WordList {
  return list.filter((name) => rowsOf(other).has(name));
}

function commonest(list: WordList, other: WordList): string {
  const own = list.filter((name) => !rowsOf(other).has(name));
  return own.word(own.words.reduce((best, _, row) => (own.weight(row) > own.weight(best) ? row : best), 0));
}

function sharedForms(id: string, slot: string, { female, male }: BySex<WordList>): WordList {
  const [ofWomen, ofMen] = [among(female, male), among(male, female)];
  if (5 * ofWomen.total >= SHARED_FIFTHS * female.total && 5 * ofMen.total >= SHARED_FIFTHS * male.total) return ofMen;
  const examples = [commonest(female, male), commonest(male, female)].filter(Boolean).join(' and ');
  throw noNeutralNames(
    id,
    `its grammar makes the ${slot} a woman's or a man's, as in ${examples}. Choose a sex, or a layout without {${slot}}`,
  );
}

export function neutralPeople(id: string, people: People, layout: Template): People {
  const { rules } = people;
  const lists = new Map<string, WordList>();
  const names = (slot: string): WordList =>
    remember(lists, slot, () => {
      const both = bySex((sex) => people.names(slot, sex));
      if (both.female === both.male) return both.male;
      if (groupFor(rules, slot, 'male') !== 'male') return sharedForms(id, slot, both);
      const shared = unisex(both);
      if (shared.size > 0) return shared;
      throw noNeutralNames(id, 'none of its given names is common to both sexes. Choose a sex, or another culture');
    });
  // The grammar is the deeper reason, so it is given first.
  for (const slot of slotsOf(layout).flatMap((own) => own.names))
    if (slot !== 'given' && groupFor(rules, slot, 'male')) names(slot);
  return { ...people, names, communities: (slot) => people.communities?.(slot, 'male') };
}
