import { entropyToMnemonic, mnemonicToEntropy } from '@scure/bip39';
import { knownOptions } from '../validate.js';
import { badChecksum, badData, type Codec, requireBytes } from './codec.js';
import { requireSize, Vocabulary } from './vocabulary.js';
import { type ListOptions, wordsOf } from './word-source.js';

const BYTE_LENGTHS = [16, 20, 24, 28, 32];

function wordCount(bytes: number): number {
  if (BYTE_LENGTHS.includes(bytes)) return (bytes * 3) / 4;
  throw badData(`bip39 takes 16, 20, 24, 28 or 32 bytes, not ${bytes}. For other lengths, use mnemonic.`);
}

/** BIP-39, between entropy and its phrase, in the language of the list. */
export function bip39(options: ListOptions): Codec {
  knownOptions('bip39', options, ['words']);
  const vocabulary = new Vocabulary(requireSize('bip39', wordsOf(options.words), 2048));
  // The library looks words up in their decomposed form, so decoding hands it numerals, which any list maps to.
  const numerals = vocabulary.words.map((_, index) => String(index));
  return {
    wordCount,
    encode(data) {
      requireBytes(data);
      wordCount(data.length);
      return entropyToMnemonic(data, vocabulary.words as string[]);
    },
    decode(typed) {
      const { indexes } = vocabulary.readKnown(typed);
      if (!BYTE_LENGTHS.includes((indexes.length * 4) / 3)) {
        throw badData(`A bip39 phrase has 12, 15, 18, 21 or 24 words, not ${indexes.length}. Look for a missing one.`);
      }
      try {
        return mnemonicToEntropy(indexes.join(' '), numerals);
      } catch {
        throw badChecksum();
      }
    },
  };
}
