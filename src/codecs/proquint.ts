/** Each 16 bits become consonant, vowel, consonant, vowel, consonant, of 4, 2, 4, 2 and 4 bits. */
import { badData, type Codec, requireBytes, splitTyped } from './codec.js';
import { readGroup } from './groups.js';

const CONSONANTS = 'bdfghjklmnprstvz';
const VOWELS = 'aiou';
const ALPHABETS = [CONSONANTS, VOWELS, CONSONANTS, VOWELS, CONSONANTS];
const HYPHEN = 45;

/** The most characters passed to one call of `String.fromCharCode`, a whole number of words. */
const BATCH = 6000;

function wordCount(bytes: number): number {
  if (bytes % 2 === 0) return bytes / 2;
  throw badData(`proquint needs an even number of bytes, not ${bytes}. Add one, or use another codec.`);
}

/** `shifts` says where each letter's bits lie. */
function withLayout(shifts: readonly [number, number, number, number, number]): Codec {
  const [first, second, third, fourth, fifth] = shifts;
  // By letter of the word and character code: its bits, or -1, which survives every `|`.
  const bitsOf = new Int32Array(5 * 128).fill(-1);
  for (const [place, alphabet] of ALPHABETS.entries()) {
    for (const [digit, letter] of [...alphabet].entries()) {
      bitsOf[place * 128 + letter.charCodeAt(0)] = digit << shifts[place]!;
    }
  }

  /** Reads text exactly as `encode` writes it, without cutting it up. */
  function decodeExact(text: string): Uint8Array | undefined {
    if (text.length % 6 !== 5) return undefined;
    const data = new Uint8Array((text.length + 1) / 3);
    for (let at = 0, i = 0; at < text.length; at += 6) {
      let value = at > 0 && text.charCodeAt(at - 1) !== HYPHEN ? -1 : 0;
      for (let place = 0; place < 5; place++) {
        const code = text.charCodeAt(at + place);
        value |= code < 128 ? bitsOf[place * 128 + code]! : -1;
      }
      if (value < 0) return undefined;
      data[i++] = value >> 8;
      data[i++] = value;
    }
    return data;
  }

  return {
    wordCount,
    encode(data) {
      requireBytes(data);
      let text = '';
      let i = 0;
      for (let left = wordCount(data.length) * 6 - 1; left > 0; left -= BATCH) {
        const codes = new Array<number>(Math.min(left, BATCH));
        for (let at = 0; at < codes.length; at += 6) {
          const value = (data[i++]! << 8) | data[i++]!;
          codes[at] = CONSONANTS.charCodeAt((value >> first) & 15);
          codes[at + 1] = VOWELS.charCodeAt((value >> second) & 3);
          codes[at + 2] = CONSONANTS.charCodeAt((value >> third) & 15);
          codes[at + 3] = VOWELS.charCodeAt((value >> fourth) & 3);
          codes[at + 4] = CONSONANTS.charCodeAt((value >> fifth) & 15);
          if (at + 5 < left) codes[at + 5] = HYPHEN;
        }
        text += String.fromCharCode(...codes);
      }
      return text;
    },
    decode(typed) {
      const exact = typeof typed === 'string' && decodeExact(typed);
      if (exact) return exact;
      const words = splitTyped(typed);
      for (const [index, word] of words.entries()) readGroup(word, index, ALPHABETS);
      return decodeExact(words.join('-').toLowerCase()) ?? new Uint8Array();
    },
  };
}

/** Proquints as published: `7f000001` is `lusab-babad`. */
export const proquint: Codec = /* @__PURE__ */ withLayout([12, 10, 6, 4, 0]);

/** The proquints of the npm package `proquint`, which writes each word backwards. For ids that are already stored. */
export const proquintNpm: Codec = /* @__PURE__ */ withLayout([0, 4, 6, 10, 12]);
