/** The letter and run models, as a chain to draw from and as a likelihood of any name. */
import { remember } from '../remember.js';
import type { Chain, Moves } from '../space/space.js';
import type { WordList } from '../space/word-list.js';
import { BOUNDARY, capitalOf, splitter } from './alphabet.js';
import { correctedChance, fitCorrections, type Step } from './corrections.js';
import { asWritten } from './count-grams.js';
import { type Context, Grams } from './grams.js';
import { type Columns, cumulativeOf, type MarkovMeta, SCALE } from './model.js';
import { LAST_PLACE, MAX_CELLS, ONE, Tilts } from './tilts.js';
import { vowelTest } from './vowels.js';

/** In a script of thousands of characters, only the likeliest of those that the context has not seen are drawn. */
const MAX_UNSEEN_MOVES = 256;

/** An unseen character takes each code point evenly, and goes on to another half the time. */
const UNSEEN_CODE_POINT = Math.log(1 / (2 * 0x110000));

interface State {
  readonly context: Context;
  readonly opensWord: boolean;
  /** How many symbols came before, as far as the model cares. */
  readonly place: number;
}

/** A power by squares and square roots, which unlike Math.pow are the same on every platform. */
export function power(base: number, exponent: number): number {
  let result = 1;
  for (let whole = Math.floor(exponent); whole > 0; whole--) result *= base;
  for (let root = base, rest = exponent % 1, bits = 0; rest > 0 && bits < 24; bits++) {
    root = Math.sqrt(root);
    if (rest >= 0.5) result *= root;
    rest = (2 * rest) % 1;
  }
  return result;
}

export class Markov {
  private readonly meta: MarkovMeta;
  private readonly language: string | undefined;
  private readonly grams: Grams;
  private readonly tilts: Tilts | undefined;

  constructor(meta: MarkovMeta, columns: Columns, language: string | undefined) {
    const { symbols } = meta.alphabet;
    const factors = columns('tilts', 'factor');
    this.meta = meta;
    this.language = language;
    this.grams = new Grams(columns, meta);
    this.tilts = factors && new Tilts(symbols, factors);
  }

  /** The natural log of a name's chance among all strings, in any case, and how many symbols that is, with the end. */
  likelihood(corrections?: ArrayLike<number>): (name: string) => [logLikelihood: number, symbols: number] {
    const isVowel = this.meta.alphabet.symbols.map(vowelTest());
    const stepsOf = this.reader(false);
    return (name) => {
      const steps = stepsOf(name);
      let sum = 0;
      for (const step of steps) {
        sum += Math.log(corrections ? correctedChance(step, isVowel, corrections) : step.chances[step.symbol]!);
        sum += step.unseen * UNSEEN_CODE_POINT;
      }
      return [sum, steps.length];
    };
  }

  /** The factors of corrections.ts, from what the model would expect of each training name without it. */
  corrections(list: WordList): Float64Array {
    const names = asWritten(list) ?? list.words;
    const stride = Math.ceil(((names.join('').length + names.length) * this.grams.width) / MAX_CELLS);
    const stepsOf = this.reader(true);
    function* steps(): Generator<Step> {
      for (let i = 0; i < names.length; i += stride) yield* stepsOf(names[i]!);
    }
    return fitCorrections(steps(), this.meta.alphabet.symbols.map(vowelTest()), this.meta.corrections!);
  }

  /** A name symbol by symbol. `unseen` counts the code points of one that the model does not have. */
  private reader(leavesOut: boolean): (name: string) => (Step & { readonly unseen: number })[] {
    const { grams, meta } = this;
    const split = splitter(meta.alphabet, this.language);
    const ids = new Map(meta.alphabet.symbols.map((symbol, id) => [symbol, id]));
    return (name) => {
      const texts = [...split(name), ''];
      const symbols = [BOUNDARY, ...texts.map((text) => ids.get(text) ?? grams.width - 1)];
      let context = grams.start;
      return texts.map((text, place) => {
        const symbol = symbols[place + 1]!;
        const omitted = leavesOut ? symbol : -1;
        let known = context;
        while (leavesOut && known.shorter && grams.isUnique(known)) known = known.shorter;
        context = grams.after(context, symbol);
        return {
          symbol,
          before: symbols.slice(0, place + 1),
          chances: this.chances(known, place, omitted),
          depth: known.history.length,
          counts: grams.counts(known, omitted),
          unseen: ids.has(text) ? 0 : [...text].length,
        };
      });
    };
  }

  /** States are made as they are reached. Its tokens have their capitals. */
  chain(temperature: number): Pick<Chain, 'scale' | 'moves'> {
    const { grams, tilts } = this;
    const { symbols, heads, openers, verbatim } = this.meta.alphabet;
    const isHead = symbols.map((symbol) => heads.includes(symbol));
    const isOpener = symbols.map((symbol) => openers.includes(symbol));
    const capitals = symbols.map((symbol, id) => {
      if (id === BOUNDARY || isOpener[id]) return undefined;
      return isHead[id] || verbatim ? symbol : capitalOf(symbol, this.language);
    });
    const lastPlace = tilts ? LAST_PLACE : (this.meta.endings?.length ?? 1) - 1;
    const states: State[] = [{ context: grams.start, opensWord: true, place: 0 }];
    const ids = new Map<number, number>();
    const made: (Moves | undefined)[] = [undefined];

    const stateAfter = (from: State, symbol: number): number => {
      const context = grams.after(from.context, symbol, true);
      const opensWord = isHead[symbol]! || isOpener[symbol]!;
      const place = Math.min(from.place + 1, lastPlace);
      return remember(ids, (context.row * (LAST_PLACE + 1) + place) * 2 + Number(opensWord), () => {
        made.push(undefined);
        return states.push({ context, opensWord, place }) - 1;
      });
    };

    const movesOf = (id: number): Moves => {
      const state = states[id]!;
      const tokenOf = (symbol: number): string | undefined =>
        state.opensWord ? capitals[symbol] : isHead[symbol] ? undefined : symbols[symbol];
      const drawn = this.drawnChances(state, id === 0, temperature).filter(([symbol]) => tokenOf(symbol) !== undefined);
      return {
        tokens: drawn.map(([symbol]) => tokenOf(symbol)!),
        cumulative: cumulativeOf(drawn.map(([, chance]) => chance)),
        next: drawn.map(([symbol]) => (symbol === BOUNDARY ? 0 : stateAfter(state, symbol))),
      };
    };

    return { scale: SCALE, moves: (state) => (made[state] ??= movesOf(state)) };
  }

  private chances(context: Context, place: number, omitted?: number): Float64Array {
    const chances = this.grams.chances(context, omitted);
    const { endings } = this.meta;
    this.tilts?.apply(chances, context, place);
    if (endings) chances[BOUNDARY]! *= endings[Math.min(place, endings.length - 1)]! / ONE;
    let total = 0;
    for (let symbol = 0; symbol < chances.length; symbol++) total += chances[symbol]!;
    for (let symbol = 0; symbol < chances.length; symbol++) chances[symbol]! /= total;
    return chances;
  }

  /** The model's chances without their tail, which temperatures from 1 to 2 let back in. */
  private drawnChances({ context, place }: State, isFirst: boolean, temperature: number): [number, number][] {
    const { floor, smoothed } = this.meta;
    const chances = smoothed ? this.chances(context, place) : this.grams.observed(context);
    const evidence = this.grams.evidence(context);
    const tail = Math.min(Math.max(temperature - 1, 0), 1);
    const seen: [symbol: number, chance: number][] = [];
    const unseen: typeof seen = [];
    for (let symbol = 0; symbol < chances.length - 1; symbol++) {
      // Even where any character may follow any other, names begin and end as training names do.
      const wanted = Math.min(Math.max(floor, Number(isFirst || symbol === BOUNDARY)), context.history.length);
      const lacking = Math.max(wanted - evidence[symbol]!, 0);
      if (chances[symbol] === 0 || (lacking > 0 && tail === 0)) continue;
      const chance = power(chances[symbol]!, 1 / temperature) * power(tail, lacking);
      (evidence[symbol] || context.history.length === 0 ? seen : unseen).push([symbol, chance]);
    }
    if (unseen.length === 0) return seen;
    const likeliest = unseen.sort(([, a], [, b]) => b - a).slice(0, MAX_UNSEEN_MOVES);
    return [...seen, ...likeliest].sort(([a], [b]) => a - b);
  }
}
