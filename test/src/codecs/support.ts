import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { wordsOf } from '../../../src/codecs/word-source.js';
import { resolveList } from '../../../src/node/codec-lists.js';

export const bytes = (digits) => Uint8Array.from(Buffer.from(digits, 'hex'));
export const hex = (data) => Buffer.from(data).toString('hex');
export const utf8 = (text) => new TextEncoder().encode(text);
export const digest = (algorithm, data) => createHash(algorithm).update(data).digest();
export const numbered = (count) => Array.from({ length: count }, (_, i) => `word${i + 1}`);
export const list = (name) => wordsOf(resolveList(name));

export function forAll(...args) {
  fc.assert(fc.property(...args), { seed: 5, numRuns: 200 });
}
