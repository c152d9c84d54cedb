/** What every codec offers, and the checks and errors that they share. */
import { NamemillError } from '../errors.js';

/** Words as a person typed them, in one text or already apart. */
export type Typed = string | readonly string[];

export interface Encoder {
  encode(data: Uint8Array): string;
  /** How many words `encode` gives for so many bytes. */
  wordCount(bytes: number): number;
}

export interface Codec extends Encoder {
  decode(words: Typed): Uint8Array;
}

const SEPARATORS = /[\s\p{Pd}.,\u200b、。，]+/u;

export function badData(message: string): NamemillError {
  return new NamemillError('bad-data', message);
}

/** A string or an array would be read as bytes too, and give the wrong words. */
export function requireBytes(data: Uint8Array): void {
  if (data instanceof Uint8Array || data?.[Symbol.toStringTag] === 'Uint8Array') return;
  throw new NamemillError('usage', 'encode takes a Uint8Array. Convert text with TextEncoder.');
}

export function splitTyped(typed: Typed): string[] {
  const text = Array.isArray(typed) ? typed.join(' ') : typed;
  if (typeof text !== 'string') throw new NamemillError('usage', 'decode takes a string or an array of words.');
  return text.split(SEPARATORS).filter(Boolean);
}

export function badChecksum(): NamemillError {
  return badData(
    'The checksum does not match: a word is wrong, missing or out of order. Check the words and the list.',
  );
}
