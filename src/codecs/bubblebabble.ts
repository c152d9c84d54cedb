/**
 * Bubble Babble (draft-huima-babble-01). In each word, the middle three letters hold one byte, mixed with a running
 * checksum. The next byte lies across the hyphen, in the last letter of this word and the first of the next.
 */
import { quote } from '../errors.js';
import { badData, type Codec, requireBytes, splitTyped, type Typed } from './codec.js';
import { readGroup } from './groups.js';

const VOWELS = 'aeiouy';
const CONSONANTS = 'bcdfghklmnprstvz';

function wordCount(bytes: number): number {
  return Math.floor(bytes / 2) + 1;
}

function nextChecksum(checksum: number, inner: number, across: number): number {
  return (checksum * 5 + inner * 7 + across) % 36;
}

/** Without a byte, the letters hold the checksum alone. */
function middle(checksum: number, byte: number | undefined): string {
  const bits = byte ?? 0;
  const consonant = byte === undefined ? 'x' : CONSONANTS[(bits >> 2) & 15];
  return `${VOWELS[((bits >> 6) + checksum) % 6]}${consonant}${VOWELS[((bits & 3) + Math.floor(checksum / 6)) % 6]}`;
}

function encode(data: Uint8Array): string {
  requireBytes(data);
  const parts: string[] = [];
  let checksum = 1;
  for (let i = 0; i + 1 < data.length; i += 2) {
    const across = data[i + 1]!;
    parts.push(`${middle(checksum, data[i])}${CONSONANTS[across >> 4]}-${CONSONANTS[across & 15]}`);
    checksum = nextChecksum(checksum, data[i]!, across);
  }
  return `x${parts.join('')}${middle(checksum, data.length % 2 === 1 ? data.at(-1) : undefined)}x`;
}

function decode(typed: Typed): Uint8Array {
  const words = splitTyped(typed);
  if (words.length === 0) throw badData('There are no words. Even no bytes have one in Bubble Babble: xexax.');
  const digitsAt = (i: number): number[] => {
    const ending = i === words.length - 1 ? [`${CONSONANTS}x`, VOWELS, 'x'] : [CONSONANTS, VOWELS, CONSONANTS];
    return readGroup(words[i]!, i, [i === 0 ? 'x' : CONSONANTS, VOWELS, ...ending]);
  };
  const data: number[] = [];
  let checksum = 1;
  let digits = digitsAt(0);
  for (const [i, word] of words.entries()) {
    const [, high, consonant, low, last] = digits as [number, number, number, number, number];
    const top = (high + 36 - checksum) % 6;
    const bottom = (low + 6 - Math.floor(checksum / 6)) % 6;
    const inner = consonant === 16 ? undefined : ((top & 3) << 6) | (consonant << 2) | (bottom & 3);
    if (middle(checksum, inner) !== word.slice(1, 4).toLowerCase()) {
      throw badData(`The checksum fails at word ${i + 1}, ${quote(word)}. Check that word and those before it.`);
    }
    if (inner !== undefined) data.push(inner);
    if (i === words.length - 1) break;
    digits = digitsAt(i + 1);
    const across = (last << 4) | digits[0]!;
    data.push(across);
    checksum = nextChecksum(checksum, inner!, across);
  }
  return Uint8Array.from(data);
}

/** The fingerprints of `ssh-keygen -B`: the text `Pineapple` is `xigak-nyryk-humil-bosek-sonax`. */
export const bubblebabble: Codec = { encode, decode, wordCount };
