/** From a seed or a key, or from the platform's randomness, to a generator. */
import { NamemillError, quote } from '../errors.js';
import { toUtf8 } from '../text/utf8.js';
import { type Random, Xoshiro } from './random.js';
import { addByte, addBytes, addText, begin, finish } from './sha256.js';

/** A seed, key or salt. An integer stands for its decimal digits, and a UUID for its 16 bytes. */
export type Key = string | number | bigint | Uint8Array;

const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i;

function isUuid(text: string): boolean {
  return text.length === 36 && UUID.test(text);
}

/** Text or bytes. */
function plainKey(key: Key, what: string): string | Uint8Array {
  if (typeof key === 'string') return key;
  if (ArrayBuffer.isView(key)) return new Uint8Array(key.buffer, key.byteOffset, key.byteLength);
  if (typeof key === 'bigint' || Number.isInteger(key)) return String(Number.isSafeInteger(key) ? key : BigInt(key));
  throw new NamemillError('usage', `A ${what} must be a string, an integer or a Uint8Array, not ${quote(key)}.`);
}

function hexDigit(text: string, at: number): number {
  const code = text.charCodeAt(at);
  return (code & 15) + 9 * (code >> 6);
}

function addKey(key: string | Uint8Array): void {
  if (typeof key !== 'string') addBytes(key);
  else if (!isUuid(key)) addText(key);
  else {
    for (let at = 0; at < key.length; at += 2) {
      if (key[at] === '-') at++;
      addByte(16 * hexDigit(key, at) + hexDigit(key, at + 1));
    }
  }
}

function byteLength(key: string | Uint8Array): number {
  return typeof key !== 'string' ? key.length : isUuid(key) ? 16 : toUtf8(key).length;
}

const SEED_BYTES = 16;
const seed = new Uint8Array(SEED_BYTES);
/** Keys come in long runs with one salt. */
let last = { purpose: '', salt: '' as Key, heading: new Uint8Array() as Uint8Array };

/** The stream of a key: SHA-256 of `namemill PURPOSE SALT-LENGTH `, the salt and the key seeds the generator. */
export function keyedRandom(purpose: 'seed' | 'key' | 'shuffle', key: Key, salt: Key = ''): Xoshiro {
  const plainSalt = plainKey(salt, 'salt');
  if (last.purpose !== purpose || last.salt !== plainSalt)
    last = { purpose, salt: plainSalt, heading: toUtf8(`namemill ${purpose} ${byteLength(plainSalt)} `) };
  begin();
  addBytes(last.heading);
  addKey(plainSalt);
  addKey(plainKey(key, purpose === 'seed' ? 'seed' : 'key'));
  const digest = finish();
  for (let i = 0; i < SEED_BYTES; i++) seed[i] = digest[i >> 2]! >> (24 - 8 * (i & 3));
  return new Xoshiro(seed);
}

/** Asking the platform costs more than making a namer, so it is asked for many seeds at once. */
const entropy = new Uint8Array(64 * SEED_BYTES);
let taken = 0;

/** The command has a quicker way to the same randomness. */
export const platform = { fill: (bytes: Uint8Array<ArrayBuffer>): unknown => crypto.getRandomValues(bytes) };

function freshSeed(): Uint8Array {
  if (taken === 0) platform.fill(entropy);
  for (let i = 0; i < SEED_BYTES; i++) seed[i] = entropy[taken + i]!;
  taken = (taken + SEED_BYTES) % entropy.length;
  return seed;
}

/** Seeded at its first draw, since Cloudflare Workers give no randomness while modules load. */
export function freshRandom(): Random {
  return new Xoshiro(freshSeed);
}
