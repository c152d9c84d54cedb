/** The random numbers behind every name. Seeded names depend on each bit of this, so its output is frozen. */
import { NamemillError } from '../errors.js';

const TWO_TO_32 = 4294967296;
const TWO_TO_53 = 9007199254740992;

/** A fair source needs this many redraws once in 2^64 calls; the bound keeps a stuck one from hanging us. */
const MAX_REDRAWS = 64;

/** The high half of a word times a bound of up to 2^32. The product's rounding error is far below 2^31, so that is exact. */
export function productHigh(word: number, bound: number): number {
  return Math.floor((word * bound - (Math.imul(word, bound) >>> 0)) / TWO_TO_32 + 0.5);
}

/** A source of 32-bit words, and the frozen ways in which they become unbiased integers. */
export abstract class Random {
  abstract word(): number;

  /** An integer in [0, bound), for a bound from 1 to 2^53. */
  below(bound: number): number {
    return bound > TWO_TO_32 ? this.belowWide(bound) : productHigh(this.fairWord(bound) >>> 0, bound);
  }

  /** The first word whose product with a bound of up to 2^32 has an unbiased high half, by Lemire's method. It is signed, which engines need not box. */
  fairWord(bound: number): number {
    for (let redraws = 0; ; redraws++) {
      const word = this.word() | 0;
      const low = Math.imul(word, bound) >>> 0;
      if (low >= bound || low >= TWO_TO_32 % bound || redraws === MAX_REDRAWS) return word;
    }
  }

  /** An integer in [0, bound), of any size. Past 2^53 it is even to within one part in 2^64. */
  belowBig(bound: bigint): bigint {
    if (bound <= TWO_TO_53) return BigInt(this.below(Number(bound)));
    const words = Math.ceil(bound.toString(16).length / 8) + 2;
    let fraction = 0n;
    for (let i = 0; i < words; i++) fraction = (fraction << 32n) | BigInt(this.word());
    return (fraction * bound) >> BigInt(32 * words);
  }

  private belowWide(bound: number): number {
    const limit = TWO_TO_53 - (TWO_TO_53 % bound);
    for (let redraws = 0; ; redraws++) {
      const value = (this.word() >>> 11) * TWO_TO_32 + this.word();
      if (value < limit || redraws === MAX_REDRAWS) return value % bound;
    }
  }
}

/** xoshiro128** by Blackman and Vigna, seeded with 16 bytes, or with a function that gives them when they are needed. */
export class Xoshiro extends Random {
  // A typed array keeps the state unboxed on engines whose small integers have 31 bits.
  private readonly state = new Int32Array(4);
  private seed: (() => Uint8Array) | undefined;

  constructor(seed: Uint8Array | (() => Uint8Array)) {
    super();
    if (typeof seed === 'function') this.seed = seed;
    else this.start(seed);
  }

  word(): number {
    if (this.seed) this.start(this.seed());
    const { state } = this;
    const a = state[0]!;
    const b = state[1]!;
    const c = state[2]! ^ a;
    const d = state[3]! ^ b;
    state[0] = a ^ d;
    state[1] = b ^ c;
    state[2] = c ^ (b << 9);
    state[3] = (d << 11) | (d >>> 21);
    const scaled = Math.imul(b, 5);
    return Math.imul((scaled << 7) | (scaled >>> 25), 9) >>> 0;
  }

  /** The four words of the state, for a loop that keeps them in registers and then writes them back. */
  get words(): Int32Array {
    if (this.seed) this.start(this.seed());
    return this.state;
  }

  private start(seed: Uint8Array): void {
    const { state } = this;
    for (let i = 0; i < 16; i++) state[i >> 2]! |= seed[i]! << (8 * (i & 3));
    if ((state[0]! | state[1]! | state[2]! | state[3]!) === 0) state[0] = 1;
    this.seed = undefined;
  }
}

/** The caller's own source, shaped like `Math.random`. */
export class CallerRandom extends Random {
  private readonly source: () => number;

  constructor(source: () => number) {
    super();
    this.source = source;
  }

  word(): number {
    const value = this.source();
    if (typeof value !== 'number' || !(value >= 0 && value < 1)) {
      throw new NamemillError('usage', `The option random must return numbers from 0 up to 1, not ${String(value)}.`);
    }
    return Math.floor(value * TWO_TO_32);
  }
}
