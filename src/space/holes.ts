import { countWhile } from './search.js';

export type Stretch = readonly [start: bigint, length: bigint];

/** Stretches cut out of a number line, and the mapping between the whole line and what is left, closed up. */
export class Holes {
  readonly length: bigint;
  private readonly starts: bigint[] = [];
  /** The total length of the holes before each one, and of all at the end. */
  private readonly removed: bigint[] = [0n];

  constructor(stretches: readonly Stretch[]) {
    for (const [start, length] of [...stretches].sort(([a], [b]) => (a < b ? -1 : 1))) {
      this.starts.push(start);
      this.removed.push(this.removed.at(-1)! + length);
    }
    this.length = this.removed.at(-1)!;
  }

  /** From a point of the closed-up line to the whole one. */
  widen(point: bigint): bigint {
    return point + this.removed[countWhile(this.starts.length, (i) => this.starts[i]! - this.removed[i]! <= point)]!;
  }

  /** From a point outside the holes to the closed-up line. */
  close(point: bigint): bigint {
    return point - this.removed[countWhile(this.starts.length, (i) => this.starts[i]! < point)]!;
  }
}
