import { quote } from '../errors.js';

/** Something that makes a list unfit for a codec. */
export interface ListFault {
  readonly kind: 'duplicate' | 'blank' | 'ambiguous';
  /** The words at fault, and their places in the list, from 1. */
  readonly words: readonly string[];
  readonly positions: readonly number[];
  readonly message: string;
}

/**
 * `keys` are the words as `keyOf` gives them. An entry may have several pieces, as `yo-yo` has, unless a shorter entry
 * followed by another could be taken for it.
 */
export function* faultsOf(words: readonly string[], keys: readonly string[]): Generator<ListFault> {
  const fault = (kind: ListFault['kind'], indexes: number[], message: string): ListFault => ({
    kind,
    words: indexes.map((index) => words[index]!),
    positions: indexes.map((index) => index + 1),
    message,
  });
  const named = (index: number): string => `${quote(words[index])} (word ${index + 1})`;
  const firstAt = new Map<string, number>();
  for (const [index, key] of keys.entries()) {
    const first = firstAt.get(key);
    if (key === '') yield fault('blank', [index], `${named(index)} is blank or only separators. Replace it.`);
    else if (first === undefined) firstAt.set(key, index);
    else yield fault('duplicate', [first, index], `${named(index)} is a duplicate of ${named(first)}. Replace one.`);
  }
  if (!keys.some((key) => key.includes(' '))) return;
  const openings = new Map(keys.map((key, index) => [key.split(' ')[0]!, index]));
  for (const [index, key] of keys.entries()) {
    const pieces = key.split(' ');
    for (let cut = 1; cut < pieces.length; cut++) {
      const [head, next] = [firstAt.get(pieces.slice(0, cut).join(' ')), openings.get(pieces[cut]!)];
      if (head === undefined || next === undefined) continue;
      const message = `${named(index)} could be read as ${named(head)} and then ${named(next)}. Replace one.`;
      yield fault('ambiguous', [index, head, next], message);
    }
  }
}
