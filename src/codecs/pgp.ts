import { quote } from '../errors.js';
import { knownOptions } from '../validate.js';
import { badData, type Codec, requireBytes } from './codec.js';
import { requireSize, Vocabulary } from './vocabulary.js';
import { type WordSource, wordsOf } from './word-source.js';

export interface PgpOptions {
  /** The words for the first byte, the third and so on. */
  readonly even: WordSource;
  readonly odd: WordSource;
}

function inTurn(index: number, at: number): boolean {
  return index >> 8 === at % 2;
}

/** The PGP word list. Its two halves take turns, which shows up a swapped, dropped or repeated word. */
export function pgp(options: PgpOptions): Codec {
  knownOptions('pgp', options, ['even', 'odd']);
  const halves = (['even', 'odd'] as const).map((half) => requireSize('pgp', wordsOf(options[half], half), 256));
  const vocabulary = new Vocabulary(halves.flat());
  return {
    wordCount: (bytes) => bytes,
    encode(data) {
      requireBytes(data);
      vocabulary.requireRoom(data.length);
      return vocabulary.write(Uint16Array.from(data, (byte, at) => ((at % 2) << 8) | byte));
    },
    decode(typed) {
      const { words, indexes } = vocabulary.readKnown(typed, inTurn);
      const misplaced = (at: number): boolean => at < indexes.length && !inTurn(indexes[at]!, at);
      const at = indexes.findIndex((_, i) => misplaced(i));
      if (at < 0) return Uint8Array.from(indexes, (index) => index & 255);
      let cause = 'a word before it was dropped or added';
      if (indexes[at] === indexes[at - 1]) cause = 'it is repeated';
      else if (misplaced(at + 1) && !misplaced(at + 2)) {
        const swapped = `it is swapped with ${quote(words[at + 1])}`;
        cause = at + 2 < indexes.length ? swapped : `${swapped}, or ${cause}`;
      }
      throw badData(
        `Word ${at + 1}, ${quote(words[at])}, is out of turn: most likely ${cause}. Check the words there.`,
      );
    },
  };
}
