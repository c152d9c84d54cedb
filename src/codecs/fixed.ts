import { quote } from '../errors.js';
import { bitsPerWord, fromGroups, toGroups } from './bits.js';
import { badData, type Codec } from './codec.js';
import { type KnownLengthOptions, knownLengthCodec, type Numbering } from './known-length.js';

function bitGroups(size: number): Numbering {
  const width = bitsPerWord(size);
  return {
    wordCount: (bytes) => Math.ceil((bytes * 8) / width),
    toDigits: (data) => toGroups(data, width, 0),
    fromDigits({ words, indexes }, bytes) {
      const at = indexes.findIndex((index) => index >> width > 0);
      if (at >= 0) {
        throw badData(
          `Word ${at + 1}, ${quote(words[at])}, is out of range: fixed uses only the first ${1 << width} words of ` +
            'this list. Check that word.',
        );
      }
      const data = fromGroups(indexes, width, bytes, 0);
      if (data) return data;
      throw badData(`The last word, ${quote(words.at(-1))}, has bad padding. Check that word and the length.`);
    },
  };
}

/** friendlyhash's format: floor(log2 N) bits a word, high bits first, padded with zeros. */
export function fixed(options: KnownLengthOptions): Codec {
  return knownLengthCodec('fixed', options, bitGroups);
}
