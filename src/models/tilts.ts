/**
 * What n-grams miss: how far into the name we are, its rhythm of vowels and consonants, and single letters further
 * back. Each such feature multiplies each symbol's chance by a factor. Only a long list has the evidence to fit them.
 */
import type { Table } from '../pack/write.js';
import { BOUNDARY } from './alphabet.js';
import type { Corpus } from './count-grams.js';
import type { Context, Grams } from './grams.js';
import { vowelTest } from './vowels.js';

/** Later places count as this one. */
export const LAST_PLACE = 12;

const RHYTHM_LENGTH = 6;
const DISTANCES = [2, 3, 4];
/** A factor of 1, as stored. */
const ONE = 256;
const SWEEPS = 3;
/** Imagined cases in which a feature made no difference. They keep thin evidence from moving a factor far. */
const PRIOR = 30;
/** Bounds the time and memory of fitting, however long the list. */
const MAX_CELLS = 8_000_000;

export class Tilts {
  private readonly width: number;
  private readonly isVowel: readonly boolean[];
  readonly factors: ArrayLike<number>;

  constructor(symbols: readonly string[], factors?: ArrayLike<number>) {
    this.width = symbols.length + 1;
    this.isVowel = symbols.map(vowelTest());
    this.factors = factors ?? new Float64Array(Tilts.size(symbols.length)).fill(ONE);
  }

  static size(symbols: number): number {
    return (LAST_PLACE + 1 + (2 << RHYTHM_LENGTH) + DISTANCES.length * (symbols + 1)) * (symbols + 1);
  }

  /** Where the factors of each feature that holds begin. */
  offsets({ history }: Context, place: number): number[] {
    const rhythm = history
      .slice(-RHYTHM_LENGTH)
      .reduce((bits, symbol) => (symbol === BOUNDARY ? bits : 2 * bits + Number(this.isVowel[symbol])), 1);
    const afterRhythms = LAST_PLACE + 1 + (2 << RHYTHM_LENGTH);
    const letters = DISTANCES.map((back, i) => afterRhythms + i * this.width + (history.at(-back) ?? this.width - 1));
    return [Math.min(place, LAST_PLACE), LAST_PLACE + 1 + rhythm, ...letters].map((row) => row * this.width);
  }

  apply(chances: Float64Array, context: Context, place: number): Float64Array {
    for (const offset of this.offsets(context, place)) {
      for (let symbol = 0; symbol < this.width; symbol++) chances[symbol]! *= this.factors[offset + symbol]!;
    }
    const total = chances.reduce((sum, chance) => sum + chance);
    return chances.map((chance) => chance / total);
  }
}

/** One symbol of a training name, and what the n-grams would have expected there without it. */
interface Case {
  readonly symbol: number;
  readonly chances: Float64Array;
  readonly offsets: readonly number[];
}

function casesOf({ text }: Corpus, grams: Grams, tilts: Tilts): Case[] {
  const stride = Math.ceil((text.length * grams.width) / MAX_CELLS);
  const cases: Case[] = [];
  for (let start = 1, name = 0; start < text.length; name++) {
    const end = text.indexOf(BOUNDARY, start);
    for (let at = start, context = grams.start; at <= end && name % stride === 0; at++) {
      const symbol = text[at]!;
      let known = context;
      while (known.shorter && grams.isUnique(known)) known = known.shorter;
      cases.push({ symbol, chances: grams.chances(known, symbol), offsets: tilts.offsets(known, at - start) });
      context = grams.after(context, symbol);
    }
    start = end + 1;
  }
  return cases;
}

/** Iterative scaling, one kind of feature at a time. It takes no logarithm, so every platform gets the same factors. */
export function fitTilts(corpus: Corpus, grams: Grams): Table {
  const { width } = grams;
  const cases = casesOf(corpus, grams, new Tilts(corpus.symbols));
  const factors = new Float64Array(Tilts.size(corpus.symbols.length)).fill(1);
  const kinds = cases[0]!.offsets.length;
  for (let step = 0; step < SWEEPS * kinds; step++) {
    const observed = new Float64Array(factors.length);
    const expected = new Float64Array(factors.length);
    for (const { symbol, chances, offsets } of cases) {
      const offset = offsets[step % kinds]!;
      let total = 0;
      for (let i = 0; i < width; i++) total += chances[i]!;
      for (let i = 0; i < width; i++) expected[offset + i]! += chances[i]! / total;
      observed[offset + symbol]!++;
    }
    const changes = factors.map((old, i) => (expected[i] ? (observed[i]! + PRIOR) / (expected[i] + PRIOR * old) : 1));
    for (const { chances, offsets } of cases) {
      const offset = offsets[step % kinds]!;
      for (let i = 0; i < width; i++) chances[i]! *= changes[offset + i]!;
    }
    for (const [i, change] of changes.entries()) factors[i]! *= change;
  }
  return { factor: { type: 'uint', values: factors.map((factor) => Math.ceil(factor * ONE)) } };
}
