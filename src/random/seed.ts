/** From a seed or a key, or from the platform's randomness, to a generator. */
import { NamemillError, quote } from '../errors.js';
import { toUtf8 } from '../text/utf8.js';
import { type Random, Xoshiro } from './random.js';
import { sha256 } from './sha256.js';

/** A seed, key or salt. An integer stands for its decimal digits, and a UUID for its 16 bytes. */
export type Key = string | number | bigint | Uint8Array;

const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/i;

export function bytesOf(key: Key, what: string): Uint8Array {
  if (ArrayBuffer.isView(key)) return new Uint8Array(key.buffer, key.byteOffset, key.byteLength);
  if (typeof key === 'string' && UUID.test(key)) {
    return Uint8Array.from(key.match(/[^-]{2}/g)!, (pair) => Number.parseInt(pair, 16));
  }
  if (typeof key === 'string') return toUtf8(key);
  if (typeof key === 'bigint' || Number.isInteger(key)) return bytesOf(String(BigInt(key)), what);
  throw new NamemillError('usage', `A ${what} must be a string, an integer or a Uint8Array, not ${quote(key)}.`);
}

/** The stream of a key: SHA-256 of `namemill PURPOSE SALT-LENGTH `, the salt and the key seeds the generator. */
export function keyedRandom(purpose: 'seed' | 'key' | 'shuffle', key: Key, salt: Key = ''): Random {
  const saltBytes = bytesOf(salt, 'salt');
  const hash = sha256.create().update(toUtf8(`namemill ${purpose} ${saltBytes.length} `));
  const keyBytes = bytesOf(key, purpose === 'seed' ? 'seed' : 'key');
  return new Xoshiro(hash.update(saltBytes).update(keyBytes).digest());
}

/** Seeded at its first draw, since Cloudflare Workers give no randomness while modules load. */
export function freshRandom(): Random {
  return new Xoshiro(() => crypto.getRandomValues(new Uint8Array(16)));
}
