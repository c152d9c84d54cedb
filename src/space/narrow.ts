/** Applies the rules that depend on a little state (length, matcher, initial) by splitting each fan on that state. */
import { remember } from '../remember.js';
import { initialOf } from '../text/length.js';
import { type Fan, Graph, type Place } from './graph.js';
import { REJECT } from './matcher.js';
import type { Rules } from './rules.js';
import type { Tokens } from './tokens.js';

/** The length of a name whose limits can no longer be broken. All such states are one. */
const FREE = -1;

/** What a token does to the state. */
interface Effect {
  readonly length: number;
  readonly state: number;
  readonly initial: string | undefined;
}

/** The tokens of a list, grouped by their effect. */
interface Grouping {
  readonly groupOf: Int32Array;
  readonly effects: readonly Effect[];
}

export function narrow(source: Graph, rules: Rules): Graph {
  const { minLength = 0, maxLength = Number.POSITIVE_INFINITY, matcher, keepsWord } = rules;
  const isFree = (fan: Fan, length: number): boolean =>
    length === FREE || (length + fan.shortest >= minLength && length + fan.longest <= maxLength);
  if (!source.root || (isFree(source.root, 0) && !matcher && !keepsWord && rules.initial === undefined)) return source;

  const graph = new Graph();
  const seen = new Map<string, Map<number, Fan | null>>();
  const groupings = new Map<Tokens, Map<string, Grouping>>();

  const effectOf = ({ tokens, role }: Place, token: number, from: number, letter?: string): Effect | undefined => {
    const key = tokens.keys[token]!;
    const length = tokens.lengths[token]!;
    if (role === 'word' && keepsWord && !keepsWord(key, length)) return undefined;
    const initial = letter !== undefined && (role === 'word' || role === 'initial') ? initialOf(key) : letter;
    if (letter && initial !== letter) return undefined;
    const state = matcher ? matcher.step(from, tokens.texts[token]!) : 0;
    return state === REJECT ? undefined : { length, state, initial };
  };

  const group = (place: Place, state: number, initial: string | undefined, free: boolean): Grouping => {
    const effects: Effect[] = [];
    const ids = new Map<string, number>();
    const groupOf = Int32Array.from(place.tokens.texts, (_, token) => {
      const effect = effectOf(place, token, state, initial);
      if (!effect) return -1;
      return remember(
        ids,
        `${free || effect.length} ${effect.state} ${effect.initial}`,
        () => effects.push(effect) - 1,
      );
    });
    return { groupOf, effects };
  };

  const split = (fan: Fan, length: number, state: number, initial: string | undefined): Fan | undefined => {
    const { place } = fan;
    const follow = (target: Fan | undefined, effect: Effect | undefined): Fan | undefined =>
      target && effect && visit(target, length === FREE ? FREE : length + effect.length, effect.state, effect.initial);
    if (!fan.groupOf) {
      const targets = fan.targets.map((target, i) => follow(target, target && effectOf(place, i, state, initial)));
      return graph.add(place, targets);
    }
    // Before narrowing, all the words of a list share one target.
    const { groupOf, effects } = remember(
      remember(groupings, place.tokens, () => new Map<string, Grouping>()),
      `${length === FREE} ${state} ${initial}`,
      () => group(place, state, initial, length === FREE),
    );
    return graph.add(
      place,
      effects.map((effect) => follow(fan.targets[0], effect)),
      groupOf,
    );
  };

  const visit = (fan: Fan, used: number, state: number, initial: string | undefined): Fan | undefined => {
    const length = isFree(fan, used) ? FREE : used;
    if (length !== FREE && (length + fan.shortest > maxLength || length + fan.longest < minLength)) return undefined;
    if (fan === source.end) return !matcher || matcher.accepts(state) ? graph.end : undefined;
    const known = remember(seen, `${length} ${state} ${initial}`, () => new Map<number, Fan | null>());
    if (!known.has(fan.id)) known.set(fan.id, split(fan, length, state, initial) ?? null);
    return known.get(fan.id) ?? undefined;
  };

  graph.root = visit(source.root, 0, 0, rules.initial);
  return graph;
}
