/**
 * Counts the n-grams of a list into a tree, one row for each, level by level. Row 0 is the empty n-gram, and the
 * children of a row, in order of symbol, follow those of the row before it. Each level sorts the places where its
 * n-grams start by one more symbol, so the time is linear in the list.
 */
import type { Table } from '../pack/write.js';
import type { WordList } from '../space/word-list.js';
import { BOUNDARY } from './alphabet.js';

/** Weights are stored in these parts of one, as far as they fit. */
const WEIGHT_PARTS = 16;

/** Names as one row of symbols, each after a boundary, with one more boundary at the end. */
export interface Corpus {
  readonly symbols: readonly string[];
  readonly text: Uint32Array;
  /** The weight of the name that each place belongs to. Absent when all weigh alike. */
  readonly weights: Float64Array | undefined;
}

/** Where the weights say only that some names were listed again, each name as often as it was. */
export function asWritten(list: WordList): string[] | undefined {
  return list.total < 2 * list.size ? list.words.flatMap((name, i) => Array(list.weight(i)).fill(name)) : undefined;
}

export function corpusOf(
  names: readonly string[],
  weightOf: ((index: number) => number) | undefined,
  split: (name: string) => string[],
): Corpus {
  const room = names.reduce((sum, name) => sum + name.length + 1, 1);
  const text = new Uint32Array(room);
  const weights = weightOf && new Float64Array(room);
  const ids = new Map([['', BOUNDARY]]);
  let end = 0;
  names.forEach((name, i) => {
    const start = end++;
    for (const symbol of split(name)) text[end++] = ids.get(symbol) ?? ids.set(symbol, ids.size).size - 1;
    weights?.fill(weightOf!(i), start, end);
  });
  const symbols = [...ids.keys()].sort();
  const sorted = new Uint32Array(symbols.length);
  for (const [id, symbol] of symbols.entries()) sorted[ids.get(symbol)!] = id;
  return { symbols, text: text.subarray(0, end + 1).map((id) => sorted[id]!), weights };
}

export interface Limits {
  /** A context that occurs less often is not kept. */
  readonly leastOccurrences: number;
  /** All but so many contexts are marked rare. */
  readonly mostContexts: number;
}

/** Marks the contexts that occur least, until no more than so many are left. */
function rareContexts(occurrences: readonly number[], children: readonly number[], most: number): number[] | undefined {
  const isContext = (row: number): boolean => children[row]! > (children[row - 1] ?? 0);
  const contexts = Float64Array.from(occurrences.filter((_, row) => isContext(row)));
  if (contexts.length <= most) return undefined;
  const cutoff = contexts.sort()[contexts.length - most - 1]!;
  return occurrences.map((times, row) => Number(isContext(row) && times <= cutoff));
}

/**
 * `count` is Kneser and Ney's: how often an n-gram occurs if it is of the greatest length or starts a name, and
 * otherwise how many different symbols come before it. `weight` is that count times the mean weight of its names.
 */
export function countGrams({ symbols, text, weights }: Corpus, order: number, limits: Limits): Table {
  const size = text.length - 1;
  const places = new Uint32Array(size).map((_, place) => place);
  const moved = new Uint32Array(size);
  const following = new Uint32Array(size);
  const tally = new Uint32Array(symbols.length);
  const lastSeenIn = new Uint32Array(symbols.length);
  const parts = (weights?.reduce((a, b) => Math.max(a, b)) ?? 1) * size * WEIGHT_PARTS < 2 ** 53 ? WEIGHT_PARTS : 0;
  const [symbol, count, weight, occurrences, starts] = [[0], [1], [1], [size], [0]];
  const children: number[] = [];

  const addRow = (last: number, from: number, to: number, length: number): void => {
    const row = symbol.push(last) - 1;
    const isRaw = length > order || (length > 1 && text[places[from]!] === BOUNDARY);
    let kinds = 0;
    let total = 0;
    for (let i = from; i < to && (weights || !isRaw); i++) {
      const place = places[i]!;
      const before = text[(place || size) - 1]!;
      if (lastSeenIn[before] !== row) kinds++;
      lastSeenIn[before] = row;
      if (weights) total += weights[place]!;
    }
    count.push(isRaw ? to - from : kinds);
    occurrences.push(to - from);
    starts.push(from);
    if (weights) weight.push(Math.ceil(total * (count[row]! / (to - from)) * (parts || 1 / 128)));
  };

  const divide = (from: number, to: number, length: number): void => {
    const found: number[] = [];
    for (let i = from; i < to; i++) {
      const next = text[places[i]! + length]!;
      following[i] = next;
      if (tally[next]!++ === 0) found.push(next);
    }
    found.sort((a, b) => a - b);
    let start = from;
    for (const next of found) [tally[next], start] = [start, start + tally[next]!];
    for (let i = from; i < to; i++) moved[tally[following[i]!]!++] = places[i]!;
    for (let i = from; i < to; i++) places[i] = moved[i]!;
    start = from;
    for (const next of found) {
      addRow(next, start, tally[next]!, length + 1);
      start = tally[next]!;
      tally[next] = 0;
    }
  };

  for (let length = 0, row = 0; row < symbol.length; length++) {
    for (const levelEnd = symbol.length; row < levelEnd; row++) {
      const hasEnded = length > 1 && symbol[row] === BOUNDARY;
      const isKept = length <= order && occurrences[row]! >= limits.leastOccurrences;
      if (isKept && !hasEnded) divide(starts[row]!, starts[row]! + occurrences[row]!, length);
      children.push(symbol.length - 1);
    }
  }
  const rare = rareContexts(occurrences, children, limits.mostContexts);
  return {
    symbol: { type: 'uint', values: symbol },
    children: { type: 'rising', values: children },
    count: { type: 'uint', values: count },
    ...(weights && { weight: { type: 'uint', values: weight } }),
    ...(rare && { rare: { type: 'uint', values: rare } }),
  };
}
