import { Random, type Xoshiro } from '../../../src/random/random.js';

/** Several times the random words that an attempt at the longest name takes. */
const SPARE = 4096;

/** The words of a generator, made many at a time. A loop may read `block` from `at` on, and then set `at`. */
export class Words extends Random {
  readonly block = new Int32Array(1 << 14);
  at = this.block.length;
  /** No attempt may begin from here on. */
  readonly limit = this.block.length - SPARE;
  private readonly state: Int32Array;

  constructor(source: Xoshiro) {
    super();
    this.state = source.words;
  }

  word(): number {
    if (this.at === this.block.length) this.refill();
    return this.block[this.at++]! >>> 0;
  }

  /** Moves the unread words to the front, and makes more. */
  refill(): void {
    this.block.copyWithin(0, this.at);
    generate(this.state, this.block, this.block.length - this.at, this.block.length);
    this.at = 0;
  }

  /** Puts so many words of another generator just before the limit, to be read next. */
  borrow(source: Xoshiro, count: number): void {
    this.at = this.limit - count;
    generate(source.words, this.block, this.at, this.limit);
  }
}

/** `Xoshiro.word`, with the state in registers. */
function generate(state: Int32Array, words: Int32Array, from: number, to: number): void {
  let a = state[0]!;
  let b = state[1]!;
  let c = state[2]!;
  let d = state[3]!;
  for (let i = from; i < to; i++) {
    const scaled = Math.imul(b, 5);
    words[i] = Math.imul((scaled << 7) | (scaled >>> 25), 9);
    const shifted = b << 9;
    c ^= a;
    d ^= b;
    b ^= c;
    a ^= d;
    c ^= shifted;
    d = (d << 11) | (d >>> 21);
  }
  state[0] = a;
  state[1] = b;
  state[2] = c;
  state[3] = d;
}
