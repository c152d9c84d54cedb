/** What `fixed` and `dense` share: their words do not say how many bytes they hold. */
import { knownOptions, usage, wholeNumber } from '../validate.js';
import { badData, type Codec, requireBytes } from './codec.js';
import { type Reading, Vocabulary } from './vocabulary.js';
import { type WordSource, wordsOf } from './word-source.js';

export interface KnownLengthOptions {
  readonly words: WordSource;
  /** The length of the data. Decoding needs it, and encoding checks it. */
  readonly bytes?: number | undefined;
}

/** How bytes become digits for a list of some size. */
export interface Numbering {
  wordCount(bytes: number): number;
  toDigits(data: Uint8Array): Iterable<number>;
  /** Gets as many digits as `wordCount` asks for. */
  fromDigits(reading: Reading, bytes: number): Uint8Array;
}

export function knownLengthCodec(
  name: string,
  options: KnownLengthOptions,
  numberingFor: (size: number) => Numbering,
): Codec {
  knownOptions(name, options, ['words', 'bytes']);
  const bytes = options.bytes === undefined ? undefined : wholeNumber('bytes', options.bytes, 0);
  const vocabulary = new Vocabulary(wordsOf(options.words));
  const { wordCount, toDigits, fromDigits } = numberingFor(vocabulary.words.length);
  return {
    wordCount,
    encode(data) {
      requireBytes(data);
      if (bytes !== undefined && data.length !== bytes) {
        throw badData(`The data has ${data.length} bytes where the option bytes says ${bytes}. Correct one of them.`);
      }
      vocabulary.requireRoom(wordCount(data.length));
      return vocabulary.write(toDigits(data));
    },
    decode(typed) {
      if (bytes === undefined) throw usage(`To decode ${name}, give the length of the data in the option bytes.`);
      const reading = vocabulary.readKnown(typed);
      const [expected, found] = [wordCount(bytes), reading.words.length];
      if (found === expected) return fromDigits(reading, bytes);
      throw badData(
        `A length of ${bytes} bytes takes ${expected} words, not ${found}. Check the words and the length.`,
      );
    },
  };
}
