import { NamemillError, quote } from '../errors.js';
import { WordList } from '../space/word-list.js';
import { usage } from '../validate.js';

const MAX_LOOKUPS = 5_000_000;

/** Words given by their number and a function from 0..size-1 to each. It is read through once. */
export interface Lookup {
  readonly size: number;
  at(index: number): string;
}

/** Words, or pairs of a word and its weight, as an array, a Set or a Map; an object of weights; or a lookup. */
export type Dictionary =
  Iterable<string | readonly [word: string, weight: number]> | Lookup | Readonly<Record<string, number>>;

/** Named lists within one slot, such as the surnames of each province. */
export interface GroupedDictionary {
  readonly groups: Readonly<Record<string, Dictionary>>;
}

export function isGrouped(dictionary: Dictionary | GroupedDictionary): dictionary is GroupedDictionary {
  const { groups } = (dictionary ?? {}) as { groups?: unknown };
  return typeof groups === 'object' && groups !== null;
}

function pairsOf(dictionary: Dictionary, label: string): Iterable<string | readonly [string, number]> {
  if (typeof dictionary !== 'object' || dictionary === null) {
    throw usage(`Give ${label} as an array of words, not ${quote(dictionary)}.`);
  }
  if (typeof (dictionary as Lookup).at !== 'function' || Array.isArray(dictionary)) {
    return Symbol.iterator in dictionary ? dictionary : Object.entries(dictionary);
  }
  const lookup = dictionary as Lookup;
  const size = Number(lookup.size);
  if (!(Number.isInteger(size) && size >= 0 && size <= MAX_LOOKUPS)) {
    throw new NamemillError(
      'limit',
      `The size of ${label} is ${quote(lookup.size)}: it can be a whole number up to ${MAX_LOOKUPS}.`,
    );
  }
  return Array.from({ length: size }, (_, index) => lookup.at(index));
}

export function wordListOf(dictionary: Dictionary, name: string): WordList {
  const label = `the list ${quote(name)}`;
  const list = WordList.of(pairsOf(dictionary, label), label);
  if (list.size === 0)
    throw new NamemillError('bad-data', `There are no words in ${label}. Give it at least one, with a weight above 0.`);
  return list;
}
