/** Applies the rules that depend on a little state (length and matchers) by splitting each fan on that state. */
import { remember } from '../remember.js';
import { type Fan, Graph, type Place } from './graph.js';
import { allOf, REJECT } from './matcher.js';
import type { Rules } from './rules.js';
import type { Tokens } from './tokens.js';

/** The length of a name whose limits can no longer be broken. All such states are one. */
const FREE = -1;

/** What a token does to the state. */
interface Effect {
  readonly length: number;
  readonly state: number;
  readonly wordState: number;
}

/** The tokens of a list, grouped by their effect. */
interface Grouping {
  readonly groupOf: Int32Array;
  readonly effects: readonly Effect[];
}

export function narrow(source: Graph, rules: Rules): Graph {
  const { minLength = 0, maxLength = Number.POSITIVE_INFINITY, wordsToCount } = rules;
  const matcher = allOf([rules.matcher ?? [], rules.lateMatcher ?? []].flat());
  const words = wordsToCount ? wordsToCount() : rules.words;
  const isFree = (fan: Fan, length: number): boolean =>
    length === FREE || (length + fan.shortest >= minLength && length + fan.longest <= maxLength);
  if (!source.root || (isFree(source.root, 0) && !matcher && !words)) return source;

  const graph = new Graph();
  const seen = new Map<string, Map<number, Fan | null>>();
  let last = { length: Number.NaN, state: 0, wordState: 0, known: new Map<number, Fan | null>() };
  // Once the last word has begun, its first letter need not tell copies of the rest apart.
  const isPastInitials: boolean[] = [];
  for (const { place, targets } of words?.readsInitials ? source.fans : []) {
    const opens = place.role === 'word' || place.role === 'initial';
    isPastInitials.push(!opens && targets.every((target) => !target || isPastInitials[target.id]));
  }
  const groupings = new Map<Tokens, Map<string, Grouping>>();

  const effectOf = (place: Place, token: number, from: number, wordsFrom: number): Effect | undefined => {
    const { tokens, role, sources } = place;
    const text = tokens.texts[token]!;
    const length = tokens.lengths[token]!;
    const wordState =
      words && sources ? words.step(wordsFrom, { role, source: sources[token]!, text, length }) : wordsFrom;
    if (wordState === REJECT) return undefined;
    const state = matcher ? matcher.step(from, text) : 0;
    return state === REJECT ? undefined : { length, state, wordState };
  };

  const group = (place: Place, state: number, wordState: number, free: boolean): Grouping => {
    const effects: Effect[] = [];
    const ids = new Map<string, number>();
    const groupOf = Int32Array.from(place.tokens.texts, (_, token) => {
      const effect = effectOf(place, token, state, wordState);
      if (!effect) return -1;
      return remember(
        ids,
        `${free || effect.length} ${effect.state} ${effect.wordState}`,
        () => effects.push(effect) - 1,
      );
    });
    return { groupOf, effects };
  };

  const split = (fan: Fan, length: number, state: number, wordState: number): Fan | undefined => {
    const { place } = fan;
    const follow = (target: Fan | undefined, effect: Effect | undefined): Fan | undefined =>
      target &&
      effect &&
      visit(target, length === FREE ? FREE : length + effect.length, effect.state, effect.wordState);
    if (!fan.groupOf) {
      const targets = fan.targets.map((target, i) => follow(target, target && effectOf(place, i, state, wordState)));
      return graph.add(place, targets);
    }
    // Before narrowing, all the words of a list share one target.
    const { groupOf, effects } = remember(
      remember(groupings, place.tokens, () => new Map<string, Grouping>()),
      `${length === FREE} ${state} ${wordState}`,
      () => group(place, state, wordState, length === FREE),
    );
    return graph.add(
      place,
      effects.map((effect) => follow(fan.targets[0], effect)),
      groupOf,
    );
  };

  const visit = (fan: Fan, used: number, state: number, wordsFrom: number): Fan | undefined => {
    const wordState = isPastInitials[fan.id] ? 0 : wordsFrom;
    const length = isFree(fan, used) ? FREE : used;
    if (length !== FREE && (length + fan.shortest > maxLength || length + fan.longest < minLength)) return undefined;
    if (fan === source.end) return !matcher || matcher.accepts(state) ? graph.end : undefined;
    if (last.length !== length || last.state !== state || last.wordState !== wordState) {
      const known = remember(seen, `${length} ${state} ${wordState}`, () => new Map<number, Fan | null>());
      last = { length, state, wordState, known };
    }
    const { known } = last;
    let found = known.get(fan.id);
    if (found === undefined) {
      found = split(fan, length, state, wordState) ?? null;
      known.set(fan.id, found);
    }
    return found ?? undefined;
  };

  graph.root = visit(source.root, 0, 0, 0);
  return graph;
}
