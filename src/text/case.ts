/** Case styles such as kebab and camel, by rules that are the same on every platform. */
import { fold } from './length.js';

export const CASE_STYLES = ['kebab', 'snake', 'camel', 'pascal', 'title', 'sentence', 'lower', 'upper'] as const;

export type CaseStyle = (typeof CASE_STYLES)[number];

/** `flat` runs lower-case words together, for a target that takes no separator. */
export type Style = CaseStyle | 'flat';

/** Where a text stands: before any word of the name, at the start of a later word, or inside a word. */
export type Position = 'first' | 'next' | 'inside';

export const POSITIONS: readonly Position[] = ['first', 'next', 'inside'];

/** These styles also replace what stands between words. The others change letters only. */
export const JOINERS: Partial<Record<Style, string>> = { kebab: '-', snake: '_', camel: '', pascal: '', flat: '' };

const GAPS = /([\s\p{P}]+)/u;
const APOSTROPHES = /^['’]+$/;

/** Turkish and Azerbaijani pair i with İ and ı with I. Spelt out, so that no platform's locale data decides a name. */
export function hasDotlessI(language: string | undefined): boolean {
  return language !== undefined && /^(tr|az)(-|$)/.test(language);
}

export function lower(text: string, language?: string): string {
  return (hasDotlessI(language) ? text.replaceAll('I', 'ı') : text).replaceAll('İ', 'i').toLowerCase();
}

export function upper(text: string, language?: string): string {
  return (hasDotlessI(language) ? text.replaceAll('i', 'İ') : text).toUpperCase();
}

/**
 * The form in which the user's rules compare texts without case. Going by way of the capital makes ß and ss alike,
 * and ς and σ. U+0307 is the dot that other programs leave when they lower İ. Pieces can be folded one by one.
 */
export function caseless(text: string, language?: string): string {
  return fold(lower(text, language).replace(/[^ -~ı]/gu, (letter) => (letter === '\u0307' ? '' : upper(letter))));
}

/** Raises the first letter and leaves the rest. Georgian has capitals in Unicode but never starts a word with one. */
export function capitalize(text: string, language?: string): string {
  return text.replace(/^[^\u10d0-\u10ff]/u, (first) => upper(first, language));
}

function styleWord(word: string, style: Style, position: Position, language: string | undefined): string {
  if (style === 'upper') return upper(word, language);
  const keepsCapitals = style === 'title' || style === 'pascal' || (style === 'camel' && position !== 'first');
  // McDonald keeps its inner capital; OTTER becomes Otter.
  const shouted = position !== 'inside' && word === upper(word, language);
  const base = keepsCapitals && !shouted ? word : lower(word, language);
  const raised = keepsCapitals ? position !== 'inside' : style === 'sentence' && position === 'first';
  return raised ? capitalize(base, language) : base;
}

/** The position that follows a text which stood at the given one. */
export function positionAfter(text: string, position: Position): Position {
  return text.split(GAPS).reduce((at: Position, piece, i) => {
    if (i % 2 === 0) return piece === '' ? at : 'inside';
    return at === 'first' || APOSTROPHES.test(piece) ? at : 'next';
  }, position);
}

/** Styles a piece of a name. With `trim`, a joining style drops a gap at the end rather than leaving a joiner there. */
export function styleText(text: string, style: Style, start: Position, trim: boolean, language?: string): string {
  const joiner = JOINERS[style];
  const pieces = text.split(GAPS);
  let position = start;
  let styled = '';
  pieces.forEach((piece, i) => {
    if (i % 2 === 0) styled += styleWord(piece, style, position, language);
    else if (joiner === undefined) styled += piece;
    else if (position !== 'first' && !APOSTROPHES.test(piece) && !(trim && !pieces[i + 1])) styled += joiner;
    position = positionAfter(piece, position);
  });
  return styled;
}
