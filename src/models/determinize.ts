/**
 * Turns a weighted automaton into a chain that spells each text in one way. A state of the chain is a belief: how much
 * chance rests on each state of the automaton after the text so far.
 */
import { NamemillError } from '../errors.js';
import { remember } from '../remember.js';
import type { Chain, Moves } from '../space/space.js';
import { cumulativeOf, MAX_NAME_LENGTH, SCALE } from './model.js';

/** In how many steps beliefs are told apart, finest first. With none, only which states are possible matters. */
const RESOLUTIONS = [1e9, 16, 2, 0] as const;
const MAX_EXACT_BELIEFS = 5000;
const BELIEFS_PER_LENGTH = 64;
const MAX_WORK = 20_000_000;

type Belief = Map<number, number>;

/** For each next character, or '' for the end, the chance of going on in each state. */
export type Steps = Map<string, Belief>;

export interface Automaton {
  /** Its states must have the same numbers whichever are asked for first. */
  readonly start: number;
  steps(state: number): Steps;
}

export function tooIntricate(): NamemillError {
  return new NamemillError('limit', 'These syllable rules are too intricate. Use fewer syllables, brackets or sounds.');
}

function addBelief(sum: Belief, belief: Belief, factor: number): void {
  belief.forEach((chance, state) => {
    sum.set(state, (sum.get(state) ?? 0) + chance * factor);
  });
}

export function addTo(sum: Steps, steps: Steps, factor: number): void {
  steps.forEach((belief, character) => {
    addBelief(sum.get(character) ?? sum.set(character, new Map()).get(character)!, belief, factor);
  });
}

function totalOf(belief: Belief): number {
  let total = 0;
  for (const chance of belief.values()) total += chance;
  return total;
}

function keyOf(belief: Belief, resolution: number): string {
  const unit = resolution / totalOf(belief);
  let key = '';
  for (const state of Int32Array.from(belief.keys()).sort())
    key += `${state}:${Math.round(belief.get(state)! * unit)} `;
  return key;
}

function waysFrom(automaton: Automaton, belief: Belief): [character: string, belief: Belief][] {
  const steps: Steps = new Map();
  for (const [state, chance] of belief) addTo(steps, automaton.steps(state), chance);
  return [...steps].sort(([a], [b]) => (a < b ? -1 : 1));
}

function movesOf(ways: ReturnType<typeof waysFrom>, next: number[]): Moves {
  const cumulative = cumulativeOf(ways.map(([, belief]) => totalOf(belief)));
  return { tokens: ways.map(([character]) => character), cumulative, next };
}

/** States are made as they are reached. Each is read back from its key, so the order in which they are does not matter. */
export function exactChain(automaton: Automaton): Pick<Chain, 'scale' | 'moves'> {
  const keys = [`${automaton.start}:1 `];
  const ids = new Map<string, number>();
  const made: Moves[] = [];
  const make = (state: number): Moves => {
    const pairs = keys[state]!.trim()
      .split(' ')
      .map((pair) => pair.split(':').map(Number));
    const ways = waysFrom(automaton, new Map(pairs.map(([own, chance]) => [own!, chance || 1])));
    const next = ways.map(([character, belief]) => {
      const key = character && keyOf(belief, RESOLUTIONS[0]);
      return key === '' ? 0 : remember(ids, key, () => keys.push(key) - 1);
    });
    return movesOf(ways, next);
  };
  return { scale: SCALE, moves: (state) => (made[state] ??= make(state)) };
}

export function hasFewBeliefs(automaton: Automaton): boolean {
  const chain = exactChain(automaton);
  for (let state = 0, last = 0; state <= last; state++) {
    last = Array.from(chain.moves(state).next).reduce((most, next) => Math.max(most, next), last);
    if (last > MAX_EXACT_BELIEFS) return false;
  }
  return true;
}

/**
 * Where one length has too many beliefs, similar ones are added together. That keeps the set of texts, and the chance
 * of each character at each place.
 */
export function mergedChain(automaton: Automaton): Pick<Chain, 'scale' | 'moves'> {
  const moves: Moves[] = [];
  let beliefs: Belief[] = [new Map([[automaton.start, 1]])];
  let level = 0;
  let work = 0;
  for (let length = 0; beliefs.length > 0 && length <= MAX_NAME_LENGTH; length++) {
    const ways = beliefs.map((belief) => {
      for (const state of belief.keys()) work += automaton.steps(state).size;
      if (work > MAX_WORK) throw tooIntricate();
      return waysFrom(automaton, belief);
    });
    const keysAt = (resolution: number): string[][] =>
      ways.map((own) => own.map(([character, belief]) => character && keyOf(belief, resolution)));
    let keys = keysAt(RESOLUTIONS[level]!);
    while (RESOLUTIONS[level]! > 0 && new Set(keys.flat()).size > BELIEFS_PER_LENGTH)
      keys = keysAt(RESOLUTIONS[++level]!);

    const firstId = moves.length + beliefs.length;
    const ids = new Map<string, number>();
    beliefs = [];
    ways.forEach((own, i) => {
      const next = own.map(([character, belief], way) => {
        if (character === '') return 0;
        const id = remember(ids, keys[i]![way]!, () => beliefs.push(new Map()) - 1);
        addBelief(beliefs[id]!, belief, 1);
        return firstId + id;
      });
      moves.push(movesOf(own, next));
    });
  }
  return { scale: SCALE, moves: (state) => moves[state]! };
}
