/**
 * A space is a finite set of strings with a probability on each, described as a small tree. Rules narrow it: they
 * remove names and leave the odds among the rest as they were. NarrowedSpace draws from it and counts it.
 */
import { gcd } from '../stats/big.js';
import type { Position } from '../text/case.js';
import type { Matcher } from './matcher.js';
import type { WordList } from './word-list.js';

/** The ways out of a chain's state. The empty token ends the text. */
export interface Moves {
  readonly tokens: readonly string[];
  /** Rising strictly, to at most the chain's scale. Whatever is left over is the chance of a dead end. */
  readonly cumulative: ArrayLike<number>;
  readonly next: ArrayLike<number>;
}

/** A weighted automaton that starts in state 0. States are whole numbers below 2^26, and may be made on demand. */
export interface Chain {
  /** A move's probability is its weight over this integer, at most 2^32. */
  readonly scale: number;
  moves(state: number): Moves;
  /** Texts of other lengths, or that the filter refuses, are left out. Both see the tokens before they are styled. */
  readonly minLength: number;
  readonly maxLength: number;
  readonly filter?: Matcher | undefined;
  /** Set when all its texts are equally likely, which lets `unique` run in constant memory. */
  readonly even?: boolean;
  /** Set when each text weighs exactly 1 of about this many, which the weights of the moves can only come close to. */
  readonly texts?: bigint;
}

export interface TextSpace {
  readonly kind: 'text';
  readonly text: string;
  /** A separator that the user chose. A case style leaves it alone, and it parts two words even when empty. */
  readonly fixed: boolean;
}

export interface ListSpace {
  readonly kind: 'list';
  readonly slot: string;
  readonly list: WordList;
  /** In a mix, the language that decides how its letters change case. */
  readonly language?: string | undefined;
}

export interface ChainSpace {
  readonly kind: 'chain';
  readonly slot: string;
  readonly chain: Chain;
  /** Whether rules about words (length, alliteration) apply: true for an invented name, false for digits. */
  readonly isWord: boolean;
  readonly language?: string | undefined;
  /** How a token is written, given where in the chain's own text it stands. */
  readonly spell: (token: string, position: Position) => string;
  /** The cause and the remedy, should it turn out to have no text. */
  readonly whyEmpty?: (hasNames: (space: ChainSpace) => boolean) => string;
}

export interface SequenceSpace {
  readonly kind: 'sequence';
  readonly parts: readonly Space[];
}

export interface ChoiceSpace {
  readonly kind: 'choice';
  readonly options: readonly Space[];
  readonly weights: readonly bigint[];
}

export type Leaf = TextSpace | ListSpace | ChainSpace;
export type Space = Leaf | SequenceSpace | ChoiceSpace;

export function text(value: string, fixed = false): TextSpace {
  return { kind: 'text', text: value, fixed };
}

export function list(slot: string, words: WordList): ListSpace {
  return { kind: 'list', slot, list: words };
}

export function asItIs(token: string): string {
  return token;
}

export function chain(
  slot: string,
  automaton: Chain,
  isWord: boolean,
  spell: ChainSpace['spell'] = asItIs,
): ChainSpace {
  return { kind: 'chain', slot, chain: automaton, isWord, spell };
}

export function sequence(parts: readonly Space[], separator?: TextSpace): Space {
  const joined = parts
    .flatMap((part, i) => (separator && i > 0 ? [separator, part] : [part]))
    .flatMap((part) => (part.kind === 'sequence' ? part.parts : [part]))
    .filter((part) => part.kind !== 'text' || part.text !== '' || part.fixed);
  return joined.length === 1 ? joined[0]! : { kind: 'sequence', parts: joined };
}

/** Picks an option by weight, evenly if none are given, however many names each holds. Empty options take no part. */
export function choice(options: readonly Space[], weights?: readonly (number | bigint)[]): Space {
  const live = [...options.keys()].filter((i) => (weights?.[i] ?? 1) > 0 && !isEmpty(options[i]!));
  if (live.length === 1) return options[live[0]!]!;
  const whole = live.map((i) => BigInt(weights?.[i] ?? 1));
  const divisor = whole.reduce(gcd, 0n);
  return { kind: 'choice', options: live.map((i) => options[i]!), weights: whole.map((weight) => weight / divisor) };
}

export function isEmpty(space: Space): boolean {
  if (space.kind === 'sequence') return space.parts.some(isEmpty);
  if (space.kind === 'choice') return space.options.length === 0;
  return space.kind === 'list' && space.list.size === 0;
}

/** Rules aside, and with a chain as one way. */
export function waysThrough(space: Space): bigint {
  if (space.kind === 'sequence') return space.parts.reduce((ways, part) => ways * waysThrough(part), 1n);
  if (space.kind === 'choice') return space.options.reduce((ways, option) => ways + waysThrough(option), 0n);
  return space.kind === 'list' ? BigInt(space.list.size) : 1n;
}

export function leavesOf(space: Space): Leaf[] {
  if (space.kind === 'sequence') return space.parts.flatMap(leavesOf);
  return space.kind === 'choice' ? space.options.flatMap(leavesOf) : [space];
}

export function mapLeaves(space: Space, change: (leaf: Leaf) => Space): Space {
  const inner = (child: Space): Space => mapLeaves(child, change);
  if (space.kind === 'sequence') return sequence(space.parts.map(inner));
  return space.kind === 'choice' ? choice(space.options.map(inner), space.weights) : change(space);
}

/** Narrows the automaton of each invented word, and leaves the other parts as they are. */
export function narrowInvented(space: Space, change: (chain: Chain) => Partial<Chain>): Space {
  return mapLeaves(space, (leaf) => {
    if (leaf.kind !== 'chain' || !leaf.isWord) return leaf;
    const { chain: automaton } = leaf;
    return { ...leaf, chain: { ...automaton, moves: (state) => automaton.moves(state), ...change(automaton) } };
  });
}

export function clampInvented(space: Space, [shortest, longest]: readonly [number, number]): Space {
  return narrowInvented(space, ({ minLength, maxLength }) => ({
    minLength: Math.max(minLength, shortest),
    maxLength: Math.min(maxLength, longest),
  }));
}
