import { bitLength } from '../stats/big.js';
import type { Random } from './random.js';

/** Plain numbers are used wherever they are exact, since they are many times faster. */
type Whole = bigint | number;

/** A shuffle of 0..size-1 that needs no table. It looks random; it is not encryption. */
export interface Permutation {
  forward(index: Whole): Whole;
  backward(index: Whole): Whole;
}

/** Below this size a Feistel network's halves are too narrow to shuffle fairly, and a table is tiny. */
const TABLE_SIZE = 4096;
const NARROW_BITS = 52;
const ROUNDS = 8;

function mix(value: number): number {
  const first = Math.imul(value ^ (value >>> 16), 0x21f0aaad);
  const second = Math.imul(first ^ (first >>> 15), 0x735a2d97);
  return second ^ (second >>> 15);
}

function tablePermutation(size: number, random: Random): Permutation {
  const table = Uint16Array.from({ length: size }, (_, i) => i);
  for (let i = size - 1; i > 0; i--) {
    const other = random.below(i + 1);
    [table[i], table[other]] = [table[other]!, table[i]!];
  }
  return {
    forward: (index) => table[Number(index)]!,
    backward: (index) => table.indexOf(Number(index)),
  };
}

/** Runs the rounds in the given order. Even rounds change the high half and odd ones the low, each undoing itself. */
type Network = (index: Whole, rounds: readonly number[]) => Whole;

function narrowNetwork(size: number, bits: number, keys: Int32Array): Network {
  const lowSpan = 1 << (bits >> 1);
  const highMask = (1 << (bits - (bits >> 1))) - 1;
  return (index, rounds) => {
    let value = Number(index);
    let high = (value / lowSpan) | 0;
    let low = (value - high * lowSpan) | 0;
    do {
      for (let i = 0; i < ROUNDS; i++) {
        const round = rounds[i]!;
        if (round & 1) low ^= mix(high ^ keys[round]!) & (lowSpan - 1);
        else high ^= mix(low ^ keys[round]!) & highMask;
      }
      value = high * lowSpan + low;
    } while (value >= size);
    return value;
  };
}

function scramble(half: bigint, key: number, bits: number): bigint {
  let a = key;
  let b = mix(key);
  for (let rest = half; rest > 0n; rest >>= 32n) {
    a = mix(a ^ Number(BigInt.asIntN(32, rest)));
    b = mix(b + a);
  }
  let result = 0n;
  for (let made = 0; made < bits; made += 32) {
    a = mix(a + b + made);
    result = (result << 32n) | BigInt(a >>> 0);
  }
  return BigInt.asUintN(bits, result);
}

function wideNetwork(size: bigint, bits: number, keys: Int32Array): Network {
  const lowBits = bits >> 1;
  return (index, rounds) => {
    let value = BigInt(index);
    let high = value >> BigInt(lowBits);
    let low = BigInt.asUintN(lowBits, value);
    do {
      for (const round of rounds) {
        if (round & 1) low ^= scramble(high, keys[round]!, lowBits);
        else high ^= scramble(low, keys[round]!, bits - lowBits);
      }
      value = (high << BigInt(lowBits)) | low;
    } while (value >= size);
    return value;
  };
}

/** A Feistel network over the next power of two, applied again until the result is in range (cycle walking). */
export function permutation(size: bigint, random: Random): Permutation {
  if (size <= TABLE_SIZE) return tablePermutation(Number(size), random);
  const keys = Int32Array.from({ length: ROUNDS }, () => random.word());
  const bits = bitLength(size - 1n);
  const network = bits <= NARROW_BITS ? narrowNetwork(Number(size), bits, keys) : wideNetwork(size, bits, keys);
  const rounds = [...keys.keys()];
  const reversed = [...rounds].reverse();
  return { forward: (index) => network(index, rounds), backward: (index) => network(index, reversed) };
}
