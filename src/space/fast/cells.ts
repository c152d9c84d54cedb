/** Writes a stop's weights into a machine's cells. */
import { productHigh } from '../../random/random.js';
import { Heading, Move } from './offsets.js';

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

/** A finer guide spares searching, but those of a model's many stops, or of a very long list, must stay in the cache. */
export function guideBits({ bound, moves }: Line): number {
  if (bound <= 64) return 8;
  return (moves > 256 && moves < 4096 ? 34 : 32) - Math.clz32(moves);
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
