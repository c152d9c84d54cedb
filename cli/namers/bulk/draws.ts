/** The code of one draw, and the values that code refers to. */
import type { Random } from '../../../src/random/random.js';
import { remember } from '../../../src/remember.js';
import { lastWord, MAX_BOUND } from '../../../src/space/fast/cells.js';

const MAX_SMALL_BOUND = 0xffff;
const MAX_GUIDE_BITS = 17;

/** The weights of a draw. Without `ends`, each outcome weighs 1. */
export interface Weights {
  readonly bound: number;
  readonly ends: ArrayLike<number> | undefined;
  pick(random: Random): number;
}

export class Values {
  readonly names = new Map<unknown, string>();

  name(value: unknown): string {
    return remember(this.names, value, () => `value${this.names.size}`);
  }

  /** The number that the variable `which` selects. */
  select(numbers: readonly number[], which: string): string {
    return numbers.every((own) => own === numbers[0])
      ? `${numbers[0]}`
      : `${this.name(Int32Array.from(numbers))}[${which}]`;
  }
}

/** Where each part starts if they lie end to end, and last where they end. */
export function startsOf(sizes: readonly number[]): number[] {
  const starts = [0];
  for (const size of sizes) starts.push(starts.at(-1)! + size);
  return starts;
}

/** Sets `word` as `Random.fairWord` would, but for its limit on redraws, which a real generator never reaches. */
export function fairWord(bound: string | number, redrawBelow: string | number): string {
  return `do { word = block[at]; at = at + 1 | 0; } while (Math.imul(word, ${bound}) >>> 0 < ${redrawBelow} >>> 0);`;
}

/**
 * Sets `index` by the weights that the variable `which` selects. The outcomes of them all are numbered end to end. The
 * guide is like that of a machine's stop, and finer.
 */
export function drawCode(values: Values, all: readonly Weights[], which: string): string {
  const each = (of: (weights: Weights, i: number) => number): string => values.select(all.map(of), which);
  const sizes = all.map(({ bound, ends }) => ends?.length ?? bound);
  const starts = startsOf(sizes);
  const start = each((_, i) => starts[i]!);
  if (all.some(({ bound }) => bound > MAX_BOUND))
    return `words.at = at; index = ${start} + ${values.name(all)}[${which}].pick(words) | 0; at = words.at;`;
  const bound = each((own) => own.bound);
  const fair = fairWord(
    bound,
    each((own) => 2 ** 32 % own.bound),
  );
  if (all.every((own) => !own.ends && own.bound <= MAX_SMALL_BOUND)) {
    // The high half of the product, in steps that each stay within 32 bits.
    return `${fair} index = ${start} + (Math.imul(word >>> 16, ${bound}) + (Math.imul(word & 65535, ${bound}) >>> 16) >>> 16) | 0;`;
  }
  const shifts = sizes.map((size) => Math.max(Math.clz32(size) - (size < 1024 ? 3 : 1), 32 - MAX_GUIDE_BITS));
  const buckets = startsOf(shifts.map((shift) => 1 << (32 - shift)));
  const guide = new Int32Array(buckets.at(-1)!);
  const lasts = new Int32Array(starts.at(-1)!);
  all.forEach(({ bound, ends }, own) => {
    for (let i = 0, bucket = 0; i < sizes[own]!; i++) {
      const last = lastWord(ends ? ends[i]! : i + 1, bound);
      lasts[starts[own]! + i] = last ^ (1 << 31);
      for (; bucket <= last >>> shifts[own]!; bucket++) guide[buckets[own]! + bucket] = starts[own]! + i;
    }
  });
  return `${fair}
    index = ${values.name(guide)}[${each((_, i) => buckets[i]!)} + (word >>> ${each((_, i) => shifts[i]!)}) | 0] - 1 | 0;
    do index = index + 1 | 0; while (${values.name(lasts)}[index] < (word ^ 1 << 31));`;
}
