import { distance } from 'fastest-levenshtein';
import type { Pack } from '../pack/pack.js';
import { remember } from '../remember.js';
import { knownOptions } from '../validate.js';
import { faultsOf, type ListFault } from './list-faults.js';
import { soundsOf } from './sounds.js';
import { keyOf, loosened, slips } from './spelling.js';
import { type WordSource, wordsOf } from './word-source.js';

/** A list of a million numbers has tens of millions of close pairs, and nobody reads that far. */
const MAX_PAIRS = 100_000;

export interface ConfusablePair {
  readonly words: readonly [string, string];
  /** From 1. */
  readonly positions: readonly [number, number];
  readonly reasons: readonly ('same sound' | 'same letters' | 'similar sound' | 'similar spelling')[];
}

export interface WordsReport {
  readonly size: number;
  /** How many of the words have a known pronunciation. The others are compared by spelling alone. */
  readonly pronounced: number;
  /** Codecs refuse a list that has any. */
  readonly faults: readonly ListFault[];
  readonly confusable: readonly ConfusablePair[];
  /** Whether the search stopped at 100,000 pairs. */
  readonly truncated: boolean;
}

export interface CheckWordsOptions {
  /** The pack `pronunciations`. Without it, only spellings are compared. */
  readonly pronunciations?: Pack | undefined;
}

type Reason = ConfusablePair['reasons'][number];
type Close = [first: number, second: number, gap: number];

/** The words with forms at most one step apart. Such forms are equal once a character is left out of one or both. */
function* closePairs(forms: readonly (readonly string[])[], gap: (a: string, b: string) => number): Generator<Close> {
  const holders = new Map<string, number[]>();
  for (const [index, own] of forms.entries()) {
    const shortened = own.flatMap((form) =>
      // Any two symbols are one step apart, and no more alike for it.
      /^.\p{M}*$|[\p{Extended_Pictographic}\p{Regional_Indicator}]/u.test(form)
        ? []
        : Array.from({ length: form.length }, (_, i) => form.slice(0, i) + form.slice(i + 1)),
    );
    const lists = [...new Set([...own, ...shortened])].map((variant) => remember(holders, variant, () => []));
    for (const other of new Set(lists.flat())) {
      const least = Math.min(...own.flatMap((a) => forms[other]!.map((b) => gap(a, b))));
      if (least <= 1) yield [other, index, least];
    }
    for (const list of lists) list.push(index);
  }
}

/** The duplicates of a list, and the pairs that are one letter or one phoneme apart at most. */
export function checkWords(list: WordSource, options: CheckWordsOptions = {}): WordsReport {
  knownOptions('checkWords', options, ['pronunciations']);
  const words = wordsOf(list);
  const keys = words.map(keyOf);
  const faults = [...faultsOf(words, keys)];
  const faulty = new Set(faults.flatMap(({ kind, positions }) => (kind === 'ambiguous' ? [] : positions.at(-1)! - 1)));
  const sounds = options.pronunciations && soundsOf(options.pronunciations);
  const spelt = keys.map((key, index) => (faulty.has(index) ? [] : [loosened(key).normalize('NFC')]));
  const said = spelt.map((forms) => forms.flatMap((form) => sounds?.get(form) ?? []));
  const searches: [Iterable<Close>, Reason, Reason][] = [
    [closePairs(said, distance), 'same sound', 'similar sound'],
    [closePairs(spelt, slips), 'same letters', 'similar spelling'],
  ];
  const pairs = new Map<number, ConfusablePair & { reasons: Reason[] }>();
  let truncated = false;
  for (const [found, same, similar] of searches) {
    for (const [first, second, gap] of found) {
      const id = first * words.length + second;
      truncated ||= pairs.size === MAX_PAIRS && !pairs.has(id);
      if (truncated) break;
      remember(pairs, id, (): ConfusablePair & { reasons: Reason[] } => ({
        words: [words[first]!, words[second]!],
        positions: [first + 1, second + 1],
        reasons: [],
      })).reasons.push(gap === 0 ? same : similar);
    }
  }
  const confusable = [...pairs].sort(([a], [b]) => a - b).map(([, pair]) => pair);
  const pronounced = said.filter((forms) => forms.length > 0).length;
  return { size: words.length, pronounced, faults, confusable, truncated };
}
