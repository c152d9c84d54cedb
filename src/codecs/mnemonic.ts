import { quote } from '../errors.js';
import { sha256 } from '../random/sha256.js';
import { toUtf8 } from '../text/utf8.js';
import { knownOptions } from '../validate.js';
import { bitsPerWord, fromGroups, toGroups } from './bits.js';
import { badChecksum, badData, type Codec, requireBytes } from './codec.js';
import { Vocabulary } from './vocabulary.js';
import { type ListOptions, wordsOf } from './word-source.js';

/**
 * recode's format, for a list of 2^b words and data of any length. The first word holds a checksum of the data and the
 * list, then how many bits of the last word are data (0 for all). The data follows, padded with ones.
 */
export function mnemonic(options: ListOptions): Codec {
  knownOptions('mnemonic', options, ['words']);
  const vocabulary = new Vocabulary(wordsOf(options.words));
  const size = vocabulary.words.length;
  const width = bitsPerWord(size);
  if (size !== 1 << width) {
    throw badData(
      `mnemonic needs a list whose size is a power of two, and this has ${size} words. Keep ${1 << width}.`,
    );
  }
  const tailWidth = 32 - Math.clz32(width - 1);
  const listHash = sha256(toUtf8(vocabulary.words.join('')));
  const header = (data: Uint8Array): number => {
    const checksum = toGroups(sha256(data, listHash), width - tailWidth, 0)[0]!;
    return (checksum << tailWidth) | ((data.length * 8) % width);
  };
  const wordCount = (bytes: number): number => 1 + Math.ceil((bytes * 8) / width);
  return {
    wordCount,
    encode(data) {
      requireBytes(data);
      vocabulary.requireRoom(wordCount(data.length));
      return vocabulary.write([header(data), ...toGroups(data, width, 1)]);
    },
    decode(typed) {
      const { words, indexes } = vocabulary.readKnown(typed);
      const first = indexes.shift();
      if (first === undefined) throw badData('There are no words. A mnemonic has at least one, its checksum.');
      const tail = first & ((1 << tailWidth) - 1);
      const bits = indexes.length * width - (tail === 0 ? 0 : width - tail);
      if (tail >= width || bits < 0 || bits % 8 !== 0) {
        throw badData(
          `The first word, ${quote(words[0])}, does not fit a length of ${words.length} words. Check it, and look ` +
            'for a missing or extra word.',
        );
      }
      const data = fromGroups(indexes, width, bits / 8, 1);
      if (!data) throw badData(`The last word, ${quote(words.at(-1))}, has bad padding. Check it and the first word.`);
      if (header(data) !== first) throw badChecksum();
      return data;
    },
  };
}
