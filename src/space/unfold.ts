/** Turns the tree of a space into a graph, with all probabilities over one common denominator. */
import { remember } from '../remember.js';
import { gcd } from '../stats/big.js';
import { POSITIONS, positionAfter } from '../text/case.js';
import { lengthOf } from '../text/length.js';
import { type Fan, Graph, type Place } from './graph.js';
import { REJECT } from './matcher.js';
import type { ChainSpace, ChoiceSpace, ListSpace, Space } from './space.js';
import { Tokens } from './tokens.js';
import type { WordList } from './word-list.js';

/** The sum of the weights of all the paths of a space, dead ends included. */
function denominator(space: Space): bigint {
  switch (space.kind) {
    case 'text':
      return 1n;
    case 'list':
      return BigInt(space.list.total) || 1n;
    case 'chain':
      return space.chain.texts || BigInt(space.chain.scale) ** BigInt(space.chain.maxLength + 1);
    case 'sequence':
      return space.parts.reduce((product, part) => product * denominator(part), 1n);
    case 'choice':
      return (
        space.weights.reduce((sum, weight) => sum + weight, 0n) * commonMultiple(space.options.map(denominator)) || 1n
      );
  }
}

function commonMultiple(values: readonly bigint[]): bigint {
  return values.reduce((multiple, value) => (multiple / gcd(multiple, value)) * value, 1n);
}

/** What each option's paths are multiplied by, so that the options stand to one another as their weights do. */
function factorsOf({ options, weights }: ChoiceSpace): bigint[] {
  const denominators = options.map(denominator);
  const multiple = commonMultiple(denominators);
  return weights.map((weight, i) => weight * (multiple / denominators[i]!));
}

/** The lists of a choice among nothing but lists, each with its factor. */
function listsOf(space: Space, factor: bigint): [ListSpace, bigint][] | undefined {
  if (space.kind === 'list') return [[space, factor]];
  if (space.kind !== 'choice') return undefined;
  const nested = factorsOf(space).map((own, i) => listsOf(space.options[i]!, factor * own));
  return nested.includes(undefined) ? undefined : nested.flatMap((lists) => lists!);
}

/** One list from several, so that a word they share is one name and not two. */
function mergedPlace(lists: readonly [ListSpace, bigint][]): Place {
  const rowOf = new Map<string, number>();
  const [texts, keys, sources, slots]: [string[], string[], string[], string[]] = [[], [], [], []];
  const weights: bigint[] = [];
  for (const [{ list, slot }, factor] of lists) {
    list.words.forEach((word, i) => {
      const row = remember(rowOf, `${word}\n${list.key(i)}`, () => {
        texts.push(word);
        keys.push(list.key(i));
        sources.push(list.source(i));
        slots.push(slot);
        return weights.push(0n) - 1;
      });
      weights[row]! += factor * BigInt(list.weight(i));
    });
  }
  return { tokens: new Tokens(texts, weights, keys), role: 'word', sources, slots };
}

const listTokens = new WeakMap<WordList, Tokens>();
const oneGroup = new WeakMap<Tokens, Int32Array>();

function listPlace({ list, slot }: ListSpace): Place {
  const tokens = remember(listTokens, list, () => {
    const weights = list.words.map((_, i) => (list.cumulative ? BigInt(list.weight(i)) : 1n));
    return new Tokens(
      list.words,
      weights,
      list.words.map((_, i) => list.key(i)),
    );
  });
  return { tokens, role: 'word', sources: list.sources, slots: [slot] };
}

function addWords(graph: Graph, place: Place, next: Fan): Fan | undefined {
  const groupOf = remember(oneGroup, place.tokens, () => new Int32Array(place.tokens.size));
  return graph.add(place, [next], groupOf);
}

function addGlue(graph: Graph, text: string, weight: bigint, next: Fan): Fan | undefined {
  return graph.add({ tokens: new Tokens([text], [weight]), role: 'glue' }, [next]);
}

/** A fan for each state, length and filter state. Each character, and each one short of the longest, costs one scale. */
function addChain(graph: Graph, { chain, slot, isWord, spell }: ChainSpace, next: Fan): Fan | undefined {
  const { filter, minLength, maxLength } = chain;
  const scale = chain.texts ? 1n : BigInt(chain.scale);
  const exits = new Map<number, Fan | undefined>();
  const seen = Array.from({ length: maxLength + 1 }, () => POSITIONS.map(() => new Map<number, Fan | null>()));
  const layouts = new Map<number, { place: Place; lengths: number[]; after: number[] }>();
  const afterCache = POSITIONS.map(() => new Map<string, number>());

  const layoutOf = (state: number, position: number, opens: boolean): NonNullable<ReturnType<typeof layouts.get>> =>
    remember(layouts, opens ? -1 : state * 3 + position, () => {
      const { tokens, cumulative } = chain.moves(state);
      const at = POSITIONS[position]!;
      const lengths = tokens.map(lengthOf);
      const weights = lengths.map((length, i) => {
        const weight = chain.texts ? 1n : BigInt(cumulative[i]! - (i > 0 ? cumulative[i - 1]! : 0));
        return length > 1 ? weight * scale ** BigInt(length - 1) : weight;
      });
      const texts = tokens.map((token) => token && spell(token, at));
      const place: Place = {
        tokens: new Tokens(texts, weights),
        role: opens && isWord ? 'initial' : 'letter',
        sources: tokens,
        slots: opens ? [slot] : undefined,
      };
      const after = tokens.map((token) =>
        remember(afterCache[position]!, token, () => POSITIONS.indexOf(positionAfter(token, at))),
      );
      return { place, lengths, after };
    });

  const visit = (state: number, length: number, position: number, filterState: number): Fan | undefined => {
    const key = filterState * 67108864 + state;
    const known = seen[length]![position]!.get(key);
    if (known !== undefined) return known ?? undefined;
    const moves = chain.moves(state);
    const { place, lengths, after } = layoutOf(state, position, length === 0);
    const targets = moves.tokens.map((token, i) => {
      if (token === '') {
        if (length < minLength || (filter && !filter.accepts(filterState))) return undefined;
        return remember(exits, length, () => addGlue(graph, '', scale ** BigInt(maxLength - length), next));
      }
      if (length + lengths[i]! > maxLength) return undefined;
      const filtered = filter ? filter.step(filterState, token) : 0;
      return filtered === REJECT ? undefined : visit(moves.next[i]!, length + lengths[i]!, after[i]!, filtered);
    });
    const fan = graph.add(place, targets);
    seen[length]![position]!.set(key, fan ?? null);
    return fan;
  };

  return visit(0, 0, 0, 0);
}

function add(graph: Graph, space: Space, next: Fan | undefined): Fan | undefined {
  if (!next) return undefined;
  switch (space.kind) {
    case 'text':
      return addGlue(graph, space.text, 1n, next);
    case 'list':
      return addWords(graph, listPlace(space), next);
    case 'chain':
      return addChain(graph, space, next);
    case 'sequence':
      return space.parts.reduceRight((rest: Fan | undefined, part) => add(graph, part, rest), next);
    case 'choice': {
      const lists = listsOf(space, 1n);
      if (lists) return addWords(graph, mergedPlace(lists), next);
      const targets = space.options.map((option) => add(graph, option, next));
      const tokens = new Tokens(
        targets.map(() => ''),
        factorsOf(space),
      );
      return graph.add({ tokens, role: 'glue' }, targets);
    }
  }
}

export function unfold(space: Space): Graph {
  const graph = new Graph();
  graph.root = add(graph, space, graph.end);
  return graph;
}
