/** Rules on a name's text as automata, so that one rule serves both drawing and counting. */
import { remember } from '../remember.js';
import { caseless } from '../text/case.js';
import { countWhile } from './search.js';

export const REJECT = -1;

/** A deterministic automaton over text. States are small whole numbers, and it starts in state 0. */
export interface Matcher<Piece = string> {
  /** The state after reading the text, or REJECT if no continuation can be accepted. */
  step(state: number, text: Piece): number;
  accepts(state: number): boolean;
  /** Set on a rule about words that reads only how each begins. */
  readonly readsInitials?: boolean;
}

/** Texts that begin with the prefix, in any case. */
export function startingWith(prefix: string, language?: string): Matcher {
  const wanted = caseless(prefix, language);
  return {
    step(state, text) {
      if (state === wanted.length) return state;
      const read = caseless(text, language).slice(0, wanted.length - state);
      return wanted.startsWith(read, state) ? state + read.length : REJECT;
    },
    accepts: (state) => state === wanted.length,
  };
}

/** Texts that every one of the matchers accepts. */
export function allOf<Piece = string>(matchers: readonly Matcher<Piece>[]): Matcher<Piece> | undefined {
  return matchers.length === 0 ? undefined : matchers.reduce(both);
}

function both<Piece>(first: Matcher<Piece>, second: Matcher<Piece>): Matcher<Piece> {
  const firsts = [0];
  const seconds = [0];
  const ids = new Map([[0, 0]]);
  return {
    step(state, text) {
      const a = first.step(firsts[state]!, text);
      const b = a === REJECT ? REJECT : second.step(seconds[state]!, text);
      if (b === REJECT) return REJECT;
      return remember(ids, a * 67108864 + b, () => {
        firsts.push(a);
        return seconds.push(b) - 1;
      });
    },
    accepts: (state) => first.accepts(firsts[state]!) && second.accepts(seconds[state]!),
  };
}

/** In a pattern for `avoiding`, these stand for the start and the end of the text. */
export const START = '\n';
export const END = '\r';

/**
 * Texts that hold none of the patterns (Aho-Corasick). A state is the longest ending of the text so far that begins
 * a pattern. States are found on demand in the sorted patterns, so a long list costs little until it is needed.
 */
export function avoiding(patterns: readonly string[]): Matcher {
  const sorted = [...patterns].sort();
  const endings: string[] = [];
  const moves: Map<string, number>[] = [];
  const ids = new Map<string, number>();

  const firstFrom = (text: string): string => sorted[countWhile(sorted.length, (i) => sorted[i]! < text)] ?? '';

  const stateOf = (text: string): number => {
    let longest = '';
    for (let from = text.length - 1; from >= 0; from--) {
      const ending = text.slice(from);
      const pattern = firstFrom(ending);
      if (pattern === ending) return REJECT;
      if (pattern.startsWith(ending)) longest = ending;
    }
    return remember(ids, longest, () => {
      moves.push(new Map());
      return endings.push(longest) - 1;
    });
  };

  const step = (start: number, text: string): number => {
    let state = start;
    for (let i = 0; i < text.length && state !== REJECT; i++) {
      const from = state;
      const unit = text[i]!;
      state = moves[from]!.get(unit) ?? remember(moves[from]!, unit, () => stateOf(endings[from] + unit));
    }
    return state;
  };

  stateOf(START);
  return { step, accepts: (state) => step(state, END) !== REJECT };
}
