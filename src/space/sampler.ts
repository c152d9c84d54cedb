/**
 * Draws a name by walking the tree from left to right, and gives up as soon as a rule is broken. Starting again from
 * the top after each failure gives exactly the narrowed distribution, with no counting. How many random words each
 * step takes, and when an attempt stops, is part of the stability promise.
 */
import type { Random } from '../random/random.js';
import { remember } from '../remember.js';
import { type Position, positionAfter } from '../text/case.js';
import { lengthOf } from '../text/length.js';
import type { Role } from './graph.js';
import { REJECT } from './matcher.js';
import type { Rules } from './rules.js';
import { countWhile, entryAt } from './search.js';
import type { ChainSpace, ChoiceSpace, ListSpace, Space } from './space.js';

/** Only a stuck source of randomness fails this often in a row. */
export const MAX_ATTEMPTS = 100_000;

/** Appends to the attempt, and says whether it is still within the rules. */
type Step = (random: Random) => boolean;

interface Spelling {
  readonly rawLength: number;
  readonly text: string;
  readonly length: number;
  readonly after: Position;
}

/** Draws the number of one of the weights. */
export function picker(weights: readonly bigint[]): (random: Random) => number {
  let total = 0n;
  const cumulative = weights.map((weight) => {
    total += weight;
    return total;
  });
  if (total <= Number.MAX_SAFE_INTEGER) {
    const small = Float64Array.from(cumulative, Number);
    const bound = Number(total);
    return (random) => entryAt(small, random.below(bound));
  }
  return (random) => {
    const point = random.belowBig(total);
    return countWhile(cumulative.length, (i) => cumulative[i]! <= point);
  };
}

export class Sampler {
  private readonly rules: Rules;
  private readonly maxLength: number;
  private readonly countsLength: boolean;
  private readonly root: Step;
  private text = '';
  private length = 0;
  private state = 0;
  private wordState = 0;
  private previous: string | undefined;

  constructor(space: Space, rules: Rules) {
    this.rules = rules;
    this.maxLength = rules.maxLength ?? Number.POSITIVE_INFINITY;
    this.countsLength = rules.minLength !== undefined || rules.maxLength !== undefined || rules.words !== undefined;
    this.root = this.compile(space);
  }

  /** One try. It knows every rule but the excluded names and the late matcher. */
  attempt(random: Random): string | undefined {
    const { minLength, matcher } = this.rules;
    this.text = '';
    this.length = 0;
    this.state = 0;
    this.wordState = 0;
    this.previous = undefined;
    const kept = this.root(random) && this.length >= (minLength ?? 0) && (!matcher || matcher.accepts(this.state));
    return kept ? this.text : undefined;
  }

  private append(text: string, length: number): boolean {
    this.text += text;
    this.length += length;
    if (this.rules.matcher) this.state = this.rules.matcher.step(this.state, text);
    return this.length <= this.maxLength && this.state !== REJECT;
  }

  private read(role: Role, source: string, text: string, length: number): boolean {
    this.wordState = this.rules.words!.step(this.wordState, { role, source, text, length });
    return this.wordState !== REJECT;
  }

  private compile(space: Space): Step {
    switch (space.kind) {
      case 'text': {
        const length = lengthOf(space.text);
        return () => this.append(space.text, length);
      }
      case 'sequence': {
        const steps = space.parts.map((part) => this.compile(part));
        return (random) => {
          for (const step of steps) if (!step(random)) return false;
          return true;
        };
      }
      case 'list':
        return this.compileList(space);
      case 'choice':
        return this.compileChoice(space);
      case 'chain':
        return this.compileChain(space);
    }
  }

  private compileList({ list }: ListSpace): Step {
    const { words, neighbours } = this.rules;
    if (list.size === 0) return () => false;
    return (random) => {
      const index = list.draw(random);
      const key = list.key(index);
      const length = this.countsLength ? list.length(index) : 0;
      const text = list.word(index);
      if (words && !this.read('word', list.source(index), text, length)) return false;
      if (this.previous !== undefined && neighbours?.forbids(this.previous, key)) return false;
      this.previous = key;
      return this.append(text, length);
    };
  }

  private compileChoice({ options, weights }: ChoiceSpace): Step {
    if (options.length === 0) return () => false;
    const steps = options.map((option) => this.compile(option));
    const pick = picker(weights);
    return (random) => steps[pick(random)]!(random);
  }

  private compileChain({ chain, isWord, spell }: ChainSpace): Step {
    const { filter, scale, minLength, maxLength } = chain;
    const spellings: Record<Position, Map<string, Spelling>> = { first: new Map(), next: new Map(), inside: new Map() };
    const spelling = (token: string, position: Position): Spelling =>
      remember(spellings[position], token, () => {
        const text = token && spell(token, position);
        return { rawLength: lengthOf(token), text, length: lengthOf(text), after: positionAfter(token, position) };
      });
    const { words } = this.rules;
    return (random) => {
      this.previous = undefined;
      let position: Position = 'first';
      for (let state = 0, length = 0, filterState = 0; ; ) {
        const moves = chain.moves(state);
        const move = entryAt(moves.cumulative, random.below(scale));
        const token = moves.tokens[move];
        if (token === undefined) return false;
        const spelt: Spelling = spellings[position].get(token) ?? spelling(token, position);
        if (words && !this.read(isWord && length === 0 ? 'initial' : 'letter', token, spelt.text, spelt.length))
          return false;
        if (token === '') return length >= minLength && (!filter || filter.accepts(filterState));
        length += spelt.rawLength;
        if (filter) filterState = filter.step(filterState, token);
        if (length > maxLength || filterState === REJECT || !this.append(spelt.text, spelt.length)) return false;
        state = moves.next[move]!;
        position = spelt.after;
      }
    };
  }
}
