import { knownOptions } from '../validate.js';
import { type Encoder, requireBytes } from './codec.js';
import { requireSize, Vocabulary } from './vocabulary.js';
import { type ListOptions, wordsOf } from './word-source.js';

function fnv1a(data: Uint8Array): number {
  let hash = 0x811c9dc5;
  for (let i = 0; i < data.length; i++) hash = Math.imul(hash ^ data[i]!, 0x01000193);
  return hash;
}

/** A one-way label of 16 bits: a word and three octal digits, so ten characters if the words have six. */
export function twoten(options: ListOptions): Encoder {
  knownOptions('twoten', options, ['words']);
  const { words } = new Vocabulary(requireSize('twoten', wordsOf(options.words), 256));
  return {
    wordCount: () => 1,
    encode(data) {
      requireBytes(data);
      const hash = fnv1a(data);
      const folded = (hash >>> 16) ^ (hash & 0xffff);
      return `${words[folded & 255]}-${(folded >> 8).toString(8).padStart(3, '0')}`;
    },
  };
}
