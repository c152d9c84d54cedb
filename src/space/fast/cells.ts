/**
 * How a machine lies in one array of integers. A stop is one draw: a heading, a guide, and a move for each outcome.
 * The guide (Chen and Asau) takes a random word's top bits to the first move that such a word can make. Unlike an alias
 * table, it gives each word the outcome that a search of the weights would.
 *
 * These are enums because a bundler writes those into the code as numbers, which it does not do for constants.
 */
import { productHigh } from '../../random/random.js';

export enum Heading {
  /** The bound of the draw, or 0 if that is too wide for one word. */
  Bound,
  /** What a word is shifted by to index the guide. */
  Shift,
  Kind,
  /** The lengths that a chain allows. */
  Least,
  Most,
  Size,
}

export enum Kind {
  Choice,
  List,
  Chain,
}

export enum Move {
  /** The last word that makes this move, with its top bit flipped so that signed integers keep the order. */
  Last,
  /** A stop, or a `Next`. */
  Next,
  /** The number of the text that it writes. */
  Piece,
  /** In a list, the word's id in `Keys`. In a chain, the token's length as the chain counts it. */
  Key,
  Size,
}

export enum Next {
  Finished = -2,
  Dead,
  Unknown,
  /** The stop at which every attempt begins. */
  Start,
}

export const MAX_BOUND = 0x7fffffff;

/** The last word that gives a number below `end`, in a draw with this bound. */
export function lastWord(end: number, bound: number): number {
  // The quotient may have been rounded up to a whole number, which the exact product shows.
  const near = Math.floor((end * 4294967296) / bound);
  return productHigh(near, bound) < end ? near : near - 1;
}

/** The weights of a draw. Without `cumulative`, each of `bound` outcomes weighs 1. */
export interface Line {
  readonly bound: number;
  readonly cumulative: ArrayLike<number> | undefined;
  readonly moves: number;
}

/** A model has many thousands of stops, whose guides must be small to stay in the processor's cache. */
export function guideBits({ bound, moves }: Line): number {
  return bound <= 64 ? 8 : 32 - Math.clz32(moves);
}

export function firstMove(cells: Int32Array, stop: number): number {
  return stop + Heading.Size + (1 << (32 - cells[stop + Heading.Shift]!));
}

/** Writes what a stop needs to turn a random word into a move. */
export function writeLine(cells: Int32Array, stop: number, line: Line): void {
  const { bound, cumulative, moves } = line;
  const shift = 32 - guideBits(line);
  cells[stop + Heading.Shift] = shift;
  if (bound > MAX_BOUND) return;
  cells[stop + Heading.Bound] = bound;
  for (let i = 0, bucket = 0, move = firstMove(cells, stop); i < moves; i++, move += Move.Size) {
    const last = lastWord(cumulative ? (i < cumulative.length ? cumulative[i]! : bound) : i + 1, bound);
    cells[move + Move.Last] = last ^ (1 << 31);
    for (; bucket <= last >>> shift; bucket++) cells[stop + Heading.Size + bucket] = move;
  }
}
