/** What a compiled tree needs to know of each word of a list, in one integer. */
import type { Keys } from '../../../src/space/fast/keys.js';
import type { WordList } from '../../../src/space/word-list.js';
import { fold } from '../../../src/text/length.js';

/** The bits of a word's facts. */
export enum Fact {
  Length = 255,
  IsPaired = 256,
  BeginsPair = 512,
  KeyShift = 10,
}

/** Above the id of any word. */
const UNLIKE_ANY = (1 << 21) - 1;

/**
 * For each word, its key's id, its part in blocked pairs and, if asked for, its length. Nothing if a word is too long.
 * The last list to be asked about needs no new ids, if it stands in one place only.
 */
export function factsOf(list: WordList, keys: Keys, withLengths: boolean, isLast: boolean): Int32Array | undefined {
  const facts = new Int32Array(list.size);
  const folded = fold(list.sources.join('\n')).split('\n');
  if (folded.length !== facts.length) return undefined;
  for (let i = 0; i < facts.length; i++) {
    const id = isLast ? (keys.ids.get(folded[i]!) ?? UNLIKE_ANY) : keys.idOf(folded[i]!);
    const length = withLengths ? list.length(i) : 0;
    if (length > Fact.Length) return undefined;
    facts[i] =
      (id << Fact.KeyShift) |
      (id <= keys.firsts ? Fact.BeginsPair : 0) |
      (id <= keys.paired ? Fact.IsPaired : 0) |
      length;
  }
  return facts;
}
