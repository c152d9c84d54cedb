/**
 * What n-grams miss: how far into the name we are, its rhythm of vowels and consonants, and single letters further
 * back. Each such feature multiplies each symbol's chance by a factor. Only a long list has the evidence to fit them
 * all. A shorter one gets the factors of the end alone, without which many names would be fragments.
 */
import type { Table } from '../pack/write.js';
import { BOUNDARY } from './alphabet.js';
import type { Corpus } from './count-grams.js';
import type { Context, Grams } from './grams.js';
import { MAX_ORDER } from './model.js';
import type { Tuning } from './tuning.js';
import { vowelTest } from './vowels.js';

/** Later places count as this one. */
export const LAST_PLACE = 12;

/** A rhythm is a 1, and then a bit for each symbol of the context. */
const RHYTHMS = 2 << MAX_ORDER;
const DISTANCES = [2, 3, 4];
/** A factor of 1, as stored. */
export const ONE = 256;
/** Bounds the time and memory of fitting, however long the list. */
export const MAX_CELLS = 8_000_000;

/** How many values each feature has, in the order of `Tilts.offsets`. */
function rangesOf(width: number): number[] {
  const places = LAST_PLACE + 1;
  return [places, RHYTHMS, places * width, places * 4 * 16, ...DISTANCES.map(() => width)];
}

export class Tilts {
  private readonly width: number;
  private readonly isVowel: readonly boolean[];
  private readonly ranges: readonly number[];
  private readonly factors: ArrayLike<number>;

  constructor(symbols: readonly string[], factors: ArrayLike<number>) {
    this.width = symbols.length + 1;
    this.isVowel = symbols.map(vowelTest());
    this.ranges = rangesOf(this.width);
    this.factors = factors;
  }

  static size(symbols: number): number {
    return rangesOf(symbols + 1).reduce((sum, range) => sum + range) * (symbols + 1);
  }

  /** Where the factors of each feature's value begin. */
  offsets({ history }: Context, symbolsBefore: number): number[] {
    const { width, ranges } = this;
    const place = Math.min(symbolsBefore, LAST_PLACE);
    const back = (distance: number): number => history.at(-distance) ?? width - 1;
    const rhythm = history.reduce(
      (bits, symbol) => (symbol === BOUNDARY ? bits : 2 * bits + Number(this.isVowel[symbol])),
      1,
    );
    const shape = (place * 4 + (history.length >> 1)) * 16 + (rhythm % 16);
    let first = 0;
    return [place, rhythm, place * width + back(1), shape, ...DISTANCES.map(back)].map((value, feature) => {
      first += ranges[feature - 1] ?? 0;
      return (first + value) * width;
    });
  }

  apply(chances: Float64Array, context: Context, place: number): void {
    for (const offset of this.offsets(context, place)) {
      for (let symbol = 0; symbol < this.width; symbol++) chances[symbol]! *= this.factors[offset + symbol]!;
    }
  }
}

/** One symbol of a training name, and what the n-grams would have expected there without it. */
interface Case {
  readonly symbol: number;
  readonly chances: Float64Array;
  readonly context: Context;
  readonly place: number;
}

function casesOf({ text }: Corpus, grams: Grams): Case[] {
  const stride = Math.ceil((text.length * grams.width) / MAX_CELLS);
  const cases: Case[] = [];
  for (let start = 1, name = 0; start < text.length; name++) {
    const end = text.indexOf(BOUNDARY, start);
    for (let at = start, context = grams.start; at <= end && name % stride === 0; at++) {
      const symbol = text[at]!;
      let known = context;
      while (known.shorter && grams.isUnique(known)) known = known.shorter;
      cases.push({ symbol, chances: grams.chances(known, symbol), context: known, place: at - start });
      context = grams.after(context, symbol);
    }
    start = end + 1;
  }
  return cases;
}

/** Iterative scaling, one kind of feature at a time. It takes no logarithm, so every platform gets the same factors. */
export function fitTilts(corpus: Corpus, grams: Grams, { sweeps, prior }: Tuning['tilts']): Table {
  const { width } = grams;
  const tilts = new Tilts(corpus.symbols, []);
  const cases = casesOf(corpus, grams).map(({ symbol, chances, context, place }) => {
    return { symbol, chances, offsets: tilts.offsets(context, place) };
  });
  const factors = new Float64Array(Tilts.size(corpus.symbols.length)).fill(1);
  const kinds = cases[0]!.offsets.length;
  for (let step = 0; step < sweeps * kinds; step++) {
    const observed = new Float64Array(factors.length);
    const expected = new Float64Array(factors.length);
    for (const { symbol, chances, offsets } of cases) {
      const offset = offsets[step % kinds]!;
      let total = 0;
      for (let i = 0; i < width; i++) total += chances[i]!;
      for (let i = 0; i < width; i++) expected[offset + i]! += chances[i]! / total;
      observed[offset + symbol]!++;
    }
    const changes = factors.map((old, i) => (expected[i] ? (observed[i]! + prior) / (expected[i] + prior * old) : 1));
    for (const { chances, offsets } of cases) {
      const offset = offsets[step % kinds]!;
      for (let i = 0; i < width; i++) chances[i]! *= changes[offset + i]!;
    }
    for (const [i, change] of changes.entries()) factors[i]! *= change;
  }
  return { factor: { type: 'uint', values: factors.map((factor) => Math.ceil(factor * ONE)) } };
}

/** A factor on the chance of the end, for each place up to the last, which stands for all later ones. */
export function fitEndings(
  corpus: Corpus,
  grams: Grams,
  lastPlace: number,
  { sweeps, prior }: Tuning['endings'],
): number[] {
  const cases = casesOf(corpus, grams);
  return Array.from({ length: Math.min(lastPlace, LAST_PLACE) + 1 }).map((_, place, places) => {
    const here = cases.filter((own) => Math.min(own.place, places.length - 1) === place);
    const observed = here.filter(({ symbol }) => symbol === BOUNDARY).length;
    let factor = 1;
    for (let step = 0; step < sweeps; step++) {
      const expected = here.reduce((sum, { chances }) => sum + 1 / (factor - 1 + 1 / chances[BOUNDARY]!), 0);
      factor = (observed + prior) / (expected + prior);
    }
    return Math.ceil(factor * ONE);
  });
}
