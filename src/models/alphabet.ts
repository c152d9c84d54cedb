/** How names become symbols. Models see lower case only, and the capitals are put back by rules learnt from the list. */
import { capitalize, lower, upper } from '../text/case.js';
import { characters } from '../text/length.js';

/** Symbol 0 is the boundary: the start of a name, and its end. */
export const BOUNDARY = 0;

const MAX_HEADS = 32;
const NOT_PLAIN = /[^\p{L}\p{M}]|.\p{Lu}/u;
const AFTER_SIGN = /([^\p{L}\p{M}])(?=(\p{L}))/gu;
const PARTICLE = /(?<![^ ])\p{L}+[ '’-](?=\p{L})/gu;
const BEFORE_CAPITAL = /^\p{Lu}\p{Ll}{1,3}(?=\p{Lu})/u;

export interface Casing {
  /** Beginnings of words that are one symbol and keep their own case, such as `van ` and `Mc`. A capital follows. */
  readonly heads: readonly string[];
  /** The signs that a capital follows. */
  readonly openers: readonly string[];
  /** Set when symbols keep the case they were written in, and no capital is added. */
  readonly verbatim?: true;
}

export interface Alphabet extends Casing {
  readonly symbols: readonly string[];
}

export const VERBATIM: Casing = { heads: [], openers: [], verbatim: true };

function vote(votes: Map<string, number>, key: string, inFavour: boolean): void {
  votes.set(key, (votes.get(key) ?? 0) + (inFavour ? 1 : -1));
}

function winners(votes: Map<string, number>): string[] {
  const ahead = [...votes].filter(([, margin]) => margin > 0).sort(([a, m], [b, n]) => n - m || (a < b ? -1 : 1));
  return ahead.slice(0, MAX_HEADS).map(([key]) => key);
}

/** Goes by the majority of the names that have both cases. */
export function casingOf(names: readonly string[], language?: string): Casing {
  const openers = new Map([['-', 0.5]]);
  const heads = new Map<string, number>();
  const prefixes = new Set<string>();
  for (const name of names) {
    if (!NOT_PLAIN.test(name) || name === lower(name, language) || name === upper(name, language)) continue;
    for (const [, sign, letter] of name.matchAll(AFTER_SIGN)) vote(openers, sign!, letter !== lower(letter!, language));
    for (const [word] of name.matchAll(PARTICLE)) vote(heads, lower(word, language), word === lower(word, language));
    const prefix = BEFORE_CAPITAL.exec(name)?.[0];
    if (prefix) prefixes.add(prefix);
  }
  for (const name of prefixes.size > 0 ? names : []) {
    for (let length = 2; length <= 4 && length < name.length; length++) {
      const prefix = name.slice(0, length);
      if (prefixes.has(prefix)) vote(heads, prefix, name[length] !== lower(name[length]!, language));
    }
  }
  openers.set(' ', names.length);
  return { heads: winners(heads), openers: winners(openers) };
}

/** Matches the longest of the texts. */
export function anyOf(texts: readonly string[]): string {
  const longestFirst = [...texts].sort((a, b) => b.length - a.length);
  return longestFirst.map((text) => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')).join('|');
}

/** Cuts names into symbols: their heads, and what `cut` makes of the rest. */
export function splitter(casing: Casing, language?: string, cut = characters): (name: string) => string[] {
  if (casing.verbatim) return cut;
  if (casing.heads.length === 0) return (name) => cut(lower(name, language));
  const written = new Map(casing.heads.map((head) => [lower(head, language), head]));
  const head = new RegExp(`(?<![^ -])(${anyOf([...written.keys()])})(?=.)`, 'u');
  return (name) => {
    const pieces = lower(name, language).split(head);
    return pieces.length === 1
      ? cut(pieces[0]!)
      : pieces.flatMap((text, i) => (i % 2 ? written.get(text)! : cut(text)));
  };
}

/** Cuts a text into runs of vowels and runs of consonants. Any other sign stands alone. */
export function runCutter(isVowel: (letter: string) => boolean): (text: string) => string[] {
  const kinds = new Map<string, string>();
  return (text) => {
    const runs: string[] = [];
    let previous = '';
    for (const letter of characters(text)) {
      if (!kinds.has(letter))
        kinds.set(letter, isVowel(lower(letter)) ? 'vowel' : /\p{L}/u.test(letter) ? 'other' : '');
      const kind = kinds.get(letter)!;
      if (kind !== '' && kind === previous) runs[runs.length - 1] += letter;
      else runs.push(letter);
      previous = kind;
    }
    return runs;
  };
}

/** A symbol's capital, unless another symbol has the same one, as σ has that of ς. */
export function capitalOf(symbol: string, language?: string): string | undefined {
  const capital = capitalize(symbol, language);
  return capital === symbol || lower(capital, language) === symbol ? capital : undefined;
}
