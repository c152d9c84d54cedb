/** Reads the tree of count-grams.ts, one context at a time, and smooths it: modified Kneser-Ney with a strength. */
import { BOUNDARY } from './alphabet.js';
import type { Columns, MarkovMeta } from './model.js';
import { FIRST_TUNING, type Smoothing } from './tuning.js';

/** The last few symbols of a name so far, as some training name has them. */
export interface Context {
  readonly row: number;
  readonly history: readonly number[];
  /** Without its oldest symbol. */
  readonly shorter: Context | undefined;
}

export class Grams {
  /** The symbols, and one more that stands for all unseen ones. */
  readonly width: number;
  readonly root: Context = { row: 0, history: [], shorter: undefined };
  private readonly order: number;
  private readonly smoothing: Smoothing;
  private readonly symbol: ArrayLike<number>;
  private readonly children: ArrayLike<number>;
  private readonly count: ArrayLike<number>;
  private readonly weight: ArrayLike<number>;
  private readonly rare: ArrayLike<number> | undefined;
  /** What the shortest context falls back on. */
  private readonly base: Float64Array;
  private readonly contexts = new Map<number, Context>();

  constructor(columns: Columns, { order, alphabet, smoothing = FIRST_TUNING.smoothing }: MarkovMeta) {
    this.width = alphabet.symbols.length + 1;
    this.order = order;
    this.smoothing = smoothing;
    this.symbol = columns('grams', 'symbol')!;
    this.children = columns('grams', 'children')!;
    this.count = columns('grams', 'count')!;
    this.weight = columns('grams', 'weight') ?? this.count;
    this.rare = columns('grams', 'rare');
    const weights = this.observed(this.root);
    const total = weights.reduce((sum, weight) => sum + weight);
    // Smoothing a weighted list towards even chances would undo its weights, so only some of it goes there.
    const even = this.weight === this.count ? 1 : smoothing.evenShare;
    this.base = weights.map((weight) => even / this.width + ((1 - even) * weight) / total);
  }

  get start(): Context {
    return this.after(this.root, BOUNDARY);
  }

  /** The longest known context once a symbol is added. With `common`, those marked rare are passed over. */
  after(from: Context, symbol: number, common = false): Context {
    for (let context: Context | undefined = from; context; context = context.shorter) {
      const row = context.history.length < this.order ? this.childOf(context, symbol) : 0;
      if (row === 0 || this.children[row] === this.children[row - 1] || (common && this.rare?.[row])) continue;
      let found = this.contexts.get(row);
      if (!found) {
        const shorter = context.shorter ? this.after(context.shorter, symbol) : this.root;
        found = { row, history: [...context.history, symbol], shorter };
        this.contexts.set(row, found);
      }
      return found;
    }
    return this.root;
  }

  /** For each symbol, the length of the longest end of the context that it has followed. */
  evidence(context: Context): Uint8Array {
    const lengths = context.shorter ? this.evidence(context.shorter) : new Uint8Array(this.width);
    for (let row = this.first(context); row <= this.last(context); row++) {
      lengths[this.symbol[row]!] = context.history.length;
    }
    return lengths;
  }

  /** The weight with which each symbol has followed the context. */
  observed(context: Context, column = this.weight): Float64Array {
    const weights = new Float64Array(this.width);
    for (let row = this.first(context); row <= this.last(context); row++) weights[this.symbol[row]!] = column[row]!;
    return weights;
  }

  /** How often each symbol has followed the context, and `omitted` once less. */
  counts(context: Context, omitted: number): Float64Array {
    return this.observed(context, this.count).map((count, symbol) => (symbol === omitted && count ? count - 1 : count));
  }

  /** Whether the context is known from a single place in the list. */
  isUnique(context: Context): boolean {
    return this.first(context) === this.last(context) && this.count[this.last(context)] === 1;
  }

  /** The smoothed chance of each symbol. With `omitted`, as if that symbol had followed the context once less. */
  chances(context: Context, omitted = -1): Float64Array {
    const omittedRow = omitted < 0 ? 0 : this.childOf(context, omitted);
    const chances = context.shorter
      ? this.chances(context.shorter, omittedRow && this.count[omittedRow] === 1 ? omitted : -1)
      : this.base.slice();
    const discounts = this.discountsAt(context);
    const [first, last] = [this.first(context), this.last(context)];
    const kept: number[] = [];
    let counted = 0;
    let total = 0;
    let given = 0;
    for (let row = first; row <= last; row++) {
      const mean = this.weight[row]! / this.count[row]!;
      const count = this.count[row]! - Number(row === omittedRow);
      const discount = count > 0 ? discounts[Math.min(count, 3) - 1]! : 0;
      kept.push((count - discount) * mean);
      counted += count;
      total += count * mean;
      given += discount * mean;
    }
    if (counted === 0) return chances;
    const strength = (discounts[3]! * total) / counted;
    const share = (given + strength) / (total + strength);
    for (let symbol = 0; symbol < chances.length; symbol++) chances[symbol]! *= share;
    for (let row = first; row <= last; row++) chances[this.symbol[row]!]! += kept[row - first]! / (total + strength);
    return chances;
  }

  private discountsAt({ history }: Context): readonly number[] {
    const { openings, occurrences, kinds, longestOpening } = this.smoothing;
    if (history[0] === BOUNDARY) return history.length <= longestOpening ? openings : occurrences;
    return history.length === this.order ? occurrences : kinds;
  }

  private first({ row }: Context): number {
    return row > 0 ? this.children[row - 1]! + 1 : 1;
  }

  private last({ row }: Context): number {
    return this.children[row]!;
  }

  private childOf(context: Context, symbol: number): number {
    for (let low = this.first(context), high = this.last(context); low <= high; ) {
      const middle = (low + high) >>> 1;
      if (this.symbol[middle] === symbol) return middle;
      if (this.symbol[middle]! < symbol) low = middle + 1;
      else high = middle - 1;
    }
    return 0;
  }
}
