/**
 * Profanity as patterns on each word of a name: `abc` anywhere, `^abc` at the start, `abc$` at the end, and `^abc$` as
 * the whole word. Case, accents and apostrophes do not count.
 */
import type { Table } from '../pack/write.js';
import { avoiding, END, type Matcher, START } from '../space/matcher.js';
import { lower } from '../text/case.js';
import { fold, lengthOf } from '../text/length.js';
import { reading } from './filters.js';

export const PROFANITY_PACK = 'profanity-en';

/** A shorter term turns up inside too many innocent names to be refused there. */
const LEAST_TO_SEEK = { letters: 5, syllables: 2 };
const SYLLABIC = /^[\p{Script=Han}\p{Script=Hangul}]+$/u;

function plain(text: string): string {
  if (/^[a-z^$]*$/.test(text)) return text;
  const bare = fold(lower(text)).normalize('NFD');
  return bare
    .replace(/[\u0300-\u036f'’‘\u200c]/g, '')
    .replaceAll('ı', 'i')
    .replaceAll('ł', 'l')
    .normalize('NFC');
}

/**
 * Patterns from a list's terms, rated 1 (maybe profane) or 2 (likely), and from patterns that were written as such.
 * A long, likely term is refused anywhere, and any other as a whole word. `ordinary` lowers a term's rating by one.
 */
export function profanityPatterns(
  terms: Iterable<readonly [term: string, rating: number]>,
  written: Iterable<string> = [],
  ordinary: ReadonlySet<string> = new Set(),
): string[] {
  const patterns = new Set(Array.from(written, plain));
  for (const [term, listed] of terms) {
    const rating = listed - Number(ordinary.has(term));
    const word = plain(term);
    if (rating < 1 || !/^[\p{L}\p{M}]+$/u.test(word)) continue;
    const isLong = lengthOf(word) >= LEAST_TO_SEEK[SYLLABIC.test(word) ? 'syllables' : 'letters'];
    patterns.add(rating > 1 && isLong ? word : `^${word}$`);
  }
  const holdsAnother = (pattern: string): boolean => {
    for (let from = 0; from < pattern.length; from++) {
      for (let to = pattern.length - Number(from === 0); to > from; to--) {
        if (patterns.has(pattern.slice(from, to))) return true;
      }
    }
    return false;
  };
  return [...patterns].filter((pattern) => !holdsAnother(pattern)).sort();
}

/** The table `profanity` of a pack. */
export function profanityTable(patterns: readonly string[]): Table {
  return { pattern: { type: 'text', values: patterns } };
}

export function withoutProfanity(patterns: readonly string[]): Matcher {
  const matcher = avoiding(patterns.map((pattern) => pattern.replace('^', START).replace('$', END)));
  return reading(matcher, (token) => plain(token).replace(/[^\p{L}\p{M}]/gu, END + START));
}
