import { bytesToHex, hexToBytes } from '@noble/hashes/utils.js';
import { NamemillError } from '../errors.js';
import { remember } from '../remember.js';
import { badData, type Codec } from './codec.js';
import { type KnownLengthOptions, knownLengthCodec, type Numbering } from './known-length.js';

const MAX_BYTES = 1 << 20;

/** The least count with base^count >= 256^bytes. The logarithm only says where to start looking. */
function digitCount(base: bigint, bytes: number): number {
  if (bytes > MAX_BYTES) {
    throw new NamemillError('limit', `dense takes up to ${MAX_BYTES} bytes, not ${bytes}. Use fixed, or a hash.`);
  }
  const values = 1n << BigInt(bytes * 8);
  let count = Math.max(0, Math.floor((bytes * 8) / Math.log2(Number(base))) - 1);
  for (let reach = base ** BigInt(count); reach < values; reach *= base) count++;
  return count;
}

/** Numbers are split and joined by halves: a digit at a time would take quadratic time. */
function positional(size: number): Numbering {
  const base = BigInt(size);
  const powers = (): ((count: number) => bigint) => {
    const known = new Map<number, bigint>();
    return (count) => remember(known, count, () => base ** BigInt(count));
  };
  return {
    wordCount: (bytes) => digitCount(base, bytes),
    toDigits(data) {
      const digits = new Uint32Array(digitCount(base, data.length));
      const power = powers();
      const split = (value: bigint, start: number, end: number): void => {
        if (end - start === 1) digits[start] = Number(value);
        if (end - start <= 1) return;
        const middle = (start + end) >> 1;
        const high = value / power(end - middle);
        split(high, start, middle);
        split(value - high * power(end - middle), middle, end);
      };
      split(BigInt(`0x0${bytesToHex(data)}`), 0, digits.length);
      return digits;
    },
    fromDigits({ indexes }, bytes) {
      if (bytes === 0) return new Uint8Array();
      const power = powers();
      const join = (start: number, end: number): bigint => {
        const middle = (start + end) >> 1;
        return end - start === 1
          ? BigInt(indexes[start]!)
          : join(start, middle) * power(end - middle) + join(middle, end);
      };
      const hex = join(0, indexes.length).toString(16);
      if (hex.length <= bytes * 2) return hexToBytes(hex.padStart(bytes * 2, '0'));
      throw badData(`The words are out of range: their value does not fit ${bytes} bytes. Check the first word.`);
    },
  };
}

/** The data as one big-endian number in base N, in the fewest words that hold any data of its length. */
export function dense(options: KnownLengthOptions): Codec {
  return knownLengthCodec('dense', options, positional);
}
