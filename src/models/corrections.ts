/**
 * What a chain cannot afford to remember, but a score can: the whole name so far. These factors correct the letter model's
 * chances by it, and by how much evidence the n-grams had. Drawing never uses them, so they add no states.
 */
import { BOUNDARY } from './alphabet.js';
import { LAST_PLACE, ONE } from './tilts.js';
import type { Fitting } from './tuning.js';

/** Each feature has so many factors. It is a prime, and in a large alphabet values share them. */
const CELLS = 21_961;
const FEATURES = 12;
export const CORRECTIONS = FEATURES * CELLS;

/** One symbol of a name, and what the model knew before it. */
export interface Step {
  readonly symbol: number;
  /** From the boundary on. */
  readonly before: readonly number[];
  readonly chances: Float64Array;
  /** The length of the context, and how often each symbol has followed it. */
  readonly depth: number;
  readonly counts: ArrayLike<number>;
}

/** For each symbol, the cell of each feature. */
function cellsOf({ before, chances, depth, counts }: Step, isVowel: readonly boolean[]): Uint16Array {
  const width = chances.length;
  const place = Math.min(before.length - 1, LAST_PLACE);
  const back = (distance: number): number => before.at(-distance) ?? width - 1;
  const last = (vowel: boolean): number => before.filter((symbol) => isVowel[symbol] === vowel).at(-1) ?? 0;
  const syllables = Math.min(before.filter((symbol, i) => isVowel[symbol] && !isVowel[before[i - 1]!]).length, 5);
  const rhythm = before.slice(-3).reduce((bits, symbol) => 2 * bits + Number(isVowel[symbol] ?? 0), 0);
  const context = 2 * depth + Number(depth === before.length);
  const evidence =
    32 -
    Math.clz32(
      Math.min(
        Array.from(counts).reduce((sum, count) => sum + count),
        63,
      ),
    );
  const shared = [
    before[1] ?? 0,
    syllables * width + back(1),
    (syllables * 13 + place) * 8 + rhythm,
    last(false) * 4 + (rhythm % 4),
    last(true) * width + back(1),
    back(1) * width + back(3),
    back(2) * width + back(3),
    back(1) * width + back(2),
  ];
  const cells = new Uint16Array(FEATURES * width);
  chances.forEach((chance, symbol) => {
    const kind = symbol === BOUNDARY ? 0 : 1 + Number(isVowel[symbol] ?? 0);
    const count = Math.min(counts[symbol]!, 3);
    const seen = before.lastIndexOf(symbol);
    // The chance's size, in half bits, without a logarithm.
    const size = Math.clz32(Math.min(1 / chance / chance, 1e7));
    const own = [
      (context * 32 + size) * 3 + kind,
      ((context * 7 + evidence) * 4 + count) * 3 + kind,
      ((place * 7 + depth) * 4 + count) * 3 + kind,
      (symbol * 8 + (seen > 0 ? Math.min(before.length - seen, 7) : 0)) * 2 + Number(before[seen - 1] === back(1)),
    ];
    for (let feature = 0; feature < FEATURES; feature++) {
      cells[feature * width + symbol] = (own[feature] ?? shared[feature - own.length]! * width + symbol) % CELLS;
    }
  });
  return cells;
}

export function correctedChance(step: Step, isVowel: readonly boolean[], factors: ArrayLike<number>): number {
  const chances = step.chances.slice();
  cellsOf(step, isVowel).forEach((cell, i) => {
    chances[i % chances.length]! *= factors[Math.floor(i / chances.length) * CELLS + cell]!;
  });
  return chances[step.symbol]! / chances.reduce((sum, chance) => sum + chance);
}

/** Iterative scaling, as for the tilts. The factors are in 256ths. */
export function fitCorrections(
  steps: Iterable<Step>,
  isVowel: readonly boolean[],
  { sweeps, prior }: Fitting,
): Float64Array {
  const cases = Array.from(steps, (step) => [step.symbol, step.chances, cellsOf(step, isVowel)] as const);
  const factors = new Float64Array(CORRECTIONS).fill(1);
  for (let turn = 0; turn < sweeps * FEATURES; turn++) {
    const feature = turn % FEATURES;
    const own = factors.subarray(feature * CELLS, (feature + 1) * CELLS);
    const [observed, expected] = [new Float64Array(CELLS), new Float64Array(CELLS)];
    for (const [symbol, chances, cells] of cases) {
      const first = feature * chances.length;
      let total = 0;
      for (let i = 0; i < chances.length; i++) total += chances[i]!;
      for (let i = 0; i < chances.length; i++) expected[cells[first + i]!]! += chances[i]! / total;
      observed[cells[first + symbol]!]!++;
    }
    const changes = own.map((old, i) => (observed[i]! + prior) / (expected[i]! + prior * old));
    for (const [, chances, cells] of cases) {
      for (let i = 0; i < chances.length; i++) chances[i]! *= changes[cells[feature * chances.length + i]!]!;
    }
    own.set(own.map((old, i) => old * changes[i]!));
  }
  return factors.map((factor) => Math.ceil(factor * ONE));
}
