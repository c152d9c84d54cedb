/** Sums over the paths of a graph. One sum, weighed in different ways, gives sizes, indexes, draws and odds. */
import { remember } from '../remember.js';
import type { Conflicts } from './conflicts.js';
import { type Fan, type Graph, type Path, targetOf, tooMuchCounting } from './graph.js';
import { countWhile } from './search.js';
import type { Tokens } from './tokens.js';

/** With MAX_FANS, these bound the memory and the time that counting takes. */
const MAX_CORRECTIONS = 6_000_000;
const MAX_MARKS_KEPT = 1_000_000;
const MARKS_PER_FAN = 4096;

/** How a token's weight is counted. A weighing in fixed point says how many of its bits are fraction. */
export interface Weighing {
  weigh(weight: bigint): bigint;
  readonly fractionBits?: bigint;
}

export const COUNT: Weighing = { weigh: () => 1n };
export const MASS: Weighing = { weigh: (weight) => weight };
export const SQUARE: Weighing = { weigh: (weight) => weight * weight };

/**
 * The sum, over all paths, of the product of their weighed tokens. Counting each token as 1 gives the number of
 * names; the weights themselves give the total weight; their squares give the chance of a collision.
 *
 * The paths, laid end to end in order, cover the line from 0 to the total, and `locate` and `offset` go between the two.
 */
export class Measure {
  readonly total: bigint;
  private readonly graph: Graph;
  private readonly conflicts: Conflicts;
  private readonly weighing: Weighing;
  private readonly totals: bigint[];
  private readonly weighed = new Map<Tokens, readonly bigint[]>();
  private readonly groupSums = new Map<Int32Array, bigint[]>();
  private readonly afterWord = new Map<Fan, Map<number, bigint>>();
  private readonly marks = new Map<Fan, bigint[]>();
  private marksKept = 0;

  constructor(graph: Graph, conflicts: Conflicts, weighing: Weighing) {
    this.graph = graph;
    this.conflicts = conflicts;
    this.weighing = weighing;
    const corrections = graph.fans.reduce((sum, fan) => sum + conflicts.clashing(fan).length, 0);
    if (corrections > MAX_CORRECTIONS) throw tooMuchCounting();
    this.totals = [1n << (weighing.fractionBits ?? 0n)];
    for (let id = 1; id < graph.fans.length; id++) this.totals.push(this.sum(graph.fans[id]!));
    this.total = graph.root ? this.totals[graph.root.id]! : 0n;
  }

  /** Whether every fan's total is exact in a double. Where neighbour rules bite hard, one can exceed the root's. */
  get fitsDoubles(): boolean {
    return this.totals.every((total) => total <= Number.MAX_SAFE_INTEGER);
  }

  /** The path whose stretch of the line holds the point. */
  locate(point: bigint): Path {
    const path: [Fan, number][] = [];
    let rest = point;
    let previous: string | undefined;
    for (let fan = this.graph.root!; fan !== this.graph.end; ) {
      let token = 0;
      if (fan.place.role === 'glue') {
        for (; token < fan.targets.length - 1; token++) {
          const value = this.value(fan, token, previous);
          if (rest < value) break;
          rest -= value;
        }
      } else {
        for (const blocked of this.conflicts.blocked(fan, previous)) {
          if (rest >= this.before(fan, blocked)) rest += this.value(fan, blocked);
        }
        token = this.tokenAt(fan, rest);
        rest -= this.before(fan, token);
      }
      rest /= this.weightsOf(fan)[token]!;
      path.push([fan, token]);
      const target = targetOf(fan, token)!;
      previous = this.conflicts.previousAfter(fan, token, target, previous);
      fan = target;
    }
    return path;
  }

  /** Where a path's stretch of the line begins. */
  offset(path: Path): bigint {
    let offset = 0n;
    let factor = 1n;
    let previous: string | undefined;
    for (const [fan, token] of path) {
      let skipped = 0n;
      if (fan.place.role === 'glue') {
        for (let earlier = 0; earlier < token; earlier++) skipped += this.value(fan, earlier, previous);
      } else {
        skipped = this.before(fan, token);
        for (const blocked of this.conflicts.blocked(fan, previous)) {
          if (blocked < token) skipped -= this.value(fan, blocked);
        }
      }
      offset += factor * skipped;
      factor *= this.weightsOf(fan)[token]!;
      previous = this.conflicts.previousAfter(fan, token, targetOf(fan, token)!, previous);
    }
    return offset;
  }

  /** The length of a path's stretch. */
  of(path: Path): bigint {
    return path.reduceRight((rest, [fan, token]) => this.times(this.weightsOf(fan)[token]!, rest), this.totals[0]!);
  }

  /** The measure of the ways to finish after taking a token. */
  value(fan: Fan, token: number, previous?: string): bigint {
    const target = targetOf(fan, token);
    if (!target) return 0n;
    const rest = this.from(target, this.conflicts.previousAfter(fan, token, target, previous));
    return this.times(this.weightsOf(fan)[token]!, rest);
  }

  private times(weight: bigint, value: bigint): bigint {
    if (this.weighing.fractionBits) return (weight * value) >> this.weighing.fractionBits;
    return weight === 1n ? value : weight * value;
  }

  private weightsOf({ place: { tokens } }: Fan): readonly bigint[] {
    if (this.weighing === MASS) return tokens.weights;
    return this.weighed.get(tokens) ?? remember(this.weighed, tokens, () => tokens.weights.map(this.weighing.weigh));
  }

  /** Whole groups at once, as if no word forbade another, and then a correction for each word that does. */
  private sum(fan: Fan): bigint {
    const { groupOf, targets } = fan;
    const weights = this.weightsOf(fan);
    const sums = !groupOf
      ? weights
      : remember(this.groupSums, groupOf, () => {
          const totals = targets.map(() => 0n);
          for (const [token, group] of groupOf.entries()) if (group >= 0) totals[group]! += weights[token]!;
          return totals;
        });
    let total = 0n;
    for (let group = 0; group < targets.length; group++) {
      const target = targets[group];
      if (!target) continue;
      const value = this.times(sums[group]!, this.totals[target.id]!);
      total = total === 0n ? value : total + value;
    }
    for (const [token, count] of this.conflicts.clashing(fan)) {
      const target = targetOf(fan, token);
      if (target) total += count * (this.value(fan, token) - this.times(weights[token]!, this.totals[target.id]!));
    }
    return total;
  }

  private from(fan: Fan, previous: string | undefined): bigint {
    if (previous === undefined) return this.totals[fan.id]!;
    if (fan.place.role === 'glue') {
      return fan.targets.reduce((total: bigint, _, token) => total + this.value(fan, token, previous), 0n);
    }
    const kind = this.conflicts.kindOf(previous);
    const known = this.afterWord.get(fan)?.get(kind);
    if (known !== undefined) return known;
    let total = this.totals[fan.id]!;
    for (const blocked of this.conflicts.blocked(fan, previous)) total -= this.value(fan, blocked);
    remember(this.afterWord, fan, () => new Map<number, bigint>()).set(kind, total);
    return total;
  }

  /** Running totals at every `stride`-th token, made when a fan is first walked. */
  private marksOf(fan: Fan): bigint[] {
    const known = this.marks.get(fan);
    if (known) return known;
    const marks: bigint[] = [];
    const stride = strideOf(fan);
    let total = 0n;
    for (let token = 0; token < fan.place.tokens.size; token++) {
      if (token % stride === 0) marks.push(total);
      total += this.value(fan, token);
    }
    this.marksKept += marks.length;
    if (this.marksKept > MAX_MARKS_KEPT) {
      this.marks.clear();
      this.marksKept = marks.length;
    }
    this.marks.set(fan, marks);
    return marks;
  }

  private before(fan: Fan, token: number): bigint {
    const stride = strideOf(fan);
    let total = this.marksOf(fan)[Math.floor(token / stride)]!;
    for (let earlier = token - (token % stride); earlier < token; earlier++) total += this.value(fan, earlier);
    return total;
  }

  private tokenAt(fan: Fan, point: bigint): number {
    const marks = this.marksOf(fan);
    const stride = strideOf(fan);
    const mark = countWhile(marks.length, (i) => marks[i]! <= point) - 1;
    let token = mark * stride;
    if (stride === 1) return token;
    for (let end = marks[mark]! + this.value(fan, token); end <= point; end += this.value(fan, token)) token++;
    return token;
  }
}

function strideOf(fan: Fan): number {
  return Math.ceil(fan.place.tokens.size / MARKS_PER_FAN);
}
