/** Rules about words, as automata over the pieces of a name, so that one rule serves both drawing and counting. */
import { remember } from '../remember.js';
import { caseless } from '../text/case.js';
import { type Matcher, REJECT } from './matcher.js';
import type { Piece } from './rules.js';
import { countWhile } from './search.js';
import type { TextIndex } from './text-index.js';

function wordRule(step: Matcher<Piece>['step']): Matcher<Piece> {
  return { step, accepts: () => true };
}

/** An entry of a list can be several words, as da Silva is. */
export function innerWords(entry: string): string[] {
  return entry.includes(' ') ? entry.split(' ') : [];
}

/** The words of lists must have one of these lengths, and not be excluded. */
export function keepingListed(lengths: readonly [number, number] | undefined, excluded?: TextIndex): Matcher<Piece> {
  const [shortest, longest] = lengths ?? [0, Number.POSITIVE_INFINITY];
  const isExcluded = (source: string, text: string): boolean =>
    excluded !== undefined &&
    (excluded.has(text) || excluded.has(source) || innerWords(source).some((word) => excluded.has(word)));
  return wordRule((_, { role, source, text, length }) =>
    role === 'word' && (length < shortest || length > longest || isExcluded(source, text)) ? REJECT : 0,
  );
}

/** All words begin with the letter or, if that is empty, with any one. The state is its code point, once known. */
export function alliterating(letter: string, language?: string): Matcher<Piece> {
  const known = new Map<number, number>();
  const initialOf = (text: string): number => {
    const first = text.codePointAt(0) ?? 0;
    return (
      known.get(first) ??
      remember(known, first, () => caseless(String.fromCodePoint(first), language).codePointAt(0) ?? 0)
    );
  };
  const wanted = initialOf(letter);
  const rule = wordRule((state, { role, source }) => {
    if (role === 'letter') return state;
    const initial = initialOf(source);
    return initial === (state || wanted || initial) ? initial : REJECT;
  });
  return { ...rule, readsInitials: true };
}

/** The entries that the last word was and that begin a pair. Within an invented word, its text so far by each fold. */
type Progress = readonly [previous: readonly string[], beginnings?: readonly (string | null)[]];

/**
 * No invented word is excluded, and no blocked pair stands together. `Neighbours` cannot see to that, since it knows
 * words by their rows in a list. A word is followed only while some entry begins with it, and judged when it ends.
 */
export function withoutInvented(
  entries: TextIndex,
  isExcluded: (entry: string) => boolean,
  pairs: readonly (readonly [first: string, second: string])[],
): Matcher<Piece> {
  const { tables } = entries;
  const sorted = tables.map(([, table]) => [...table.keys()].sort());
  const blockedAfter = new Map<string, Set<string>>();
  for (const [first, second] of pairs) remember(blockedAfter, first, () => new Set<string>()).add(second);
  const states: Progress[] = [];
  const ids = new Map<string, number>();
  const stateOf = (...progress: Progress): number =>
    remember(ids, JSON.stringify(progress), () => states.push(progress) - 1);
  stateOf([]);

  const afterWord = (previous: readonly string[], found: readonly string[]): number =>
    found.some((entry) => isExcluded(entry) || previous.some((first) => blockedAfter.get(first)!.has(entry)))
      ? REJECT
      : stateOf(found.filter((entry) => blockedAfter.has(entry)));

  const longer = (beginning: string | null, i: number, text: string): string | null => {
    if (beginning === null) return null;
    const read = beginning + tables[i]![0](text);
    const texts = sorted[i]!;
    return texts[countWhile(texts.length, (at) => texts[at]! < read)]?.startsWith(read) ? read : null;
  };

  const unknownWord = stateOf([], []);
  return wordRule((state, { role, source, text }) => {
    if (state === unknownWord) return source === '' ? 0 : state;
    const [previous, begun] = states[state]!;
    if (role === 'word') return afterWord(previous, [...entries.find(source), ...entries.find(text)]);
    const beginnings = role === 'initial' ? tables.map(() => '') : begun;
    // Digits part the words around them.
    if (!beginnings) return 0;
    if (source === '') {
      const found = beginnings.flatMap((word, i) => (word === null ? [] : (tables[i]![1].get(word) ?? [])));
      return afterWord(previous, found);
    }
    const next = beginnings.map((beginning, i) => longer(beginning, i, text));
    return next.some((beginning) => beginning !== null) ? stateOf(previous, next) : unknownWord;
  });
}
