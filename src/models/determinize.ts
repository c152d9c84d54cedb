/**
 * Turns a weighted automaton into a chain that spells each text in one way. A state of the chain is a belief: how much
 * chance rests on each state of the automaton after the text so far. Where one length has too many beliefs, similar
 * ones are added together. That keeps the set of texts, and the chance of each character at each place.
 */
import { NamemillError } from '../errors.js';
import { remember } from '../remember.js';
import type { Chain, Moves } from '../space/space.js';
import { cumulativeOf, MAX_NAME_LENGTH, SCALE } from './model.js';

/** In how many steps beliefs are told apart, finest first. With none, only which states are possible matters. */
const RESOLUTIONS = [1e9, 16, 2, 0];
const BELIEFS_PER_LENGTH = 64;
const MAX_WORK = 20_000_000;

type Belief = Map<number, number>;

/** For each next character, or '' for the end, the chance of going on in each state. */
export type Steps = Map<string, Belief>;

export interface Automaton {
  readonly start: number;
  steps(state: number): Steps;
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

export function determinize(automaton: Automaton): Pick<Chain, 'scale' | 'moves'> {
  const moves: Moves[] = [];
  let beliefs: Belief[] = [new Map([[automaton.start, 1]])];
  let level = 0;
  let work = 0;
  for (let length = 0; beliefs.length > 0 && length <= MAX_NAME_LENGTH; length++) {
    const ways = beliefs.map((belief) => {
      const steps: Steps = new Map();
      for (const [state, chance] of belief) {
        addTo(steps, automaton.steps(state), chance);
        work += automaton.steps(state).size;
      }
      if (work > MAX_WORK) {
        throw new NamemillError('limit', 'These syllable rules are too intricate. Use fewer syllables or brackets.');
      }
      return [...steps].sort(([a], [b]) => (a < b ? -1 : 1));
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
      const cumulative = cumulativeOf(own.map(([, belief]) => totalOf(belief)));
      moves.push({ tokens: own.map(([character]) => character), cumulative, next });
    });
  }
  return { scale: SCALE, moves: (state) => moves[state]! };
}
