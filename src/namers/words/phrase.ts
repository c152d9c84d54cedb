import { list, type Space, sequence, text } from '../../space/space.js';
import type { WordList } from '../../space/word-list.js';
import { JOINERS } from '../../text/case.js';
import { lineOfText, wholeNumber } from '../../validate.js';
import type { NamerOptions } from '../options.js';
import type { AnyTier, Tier } from './words.js';

export const MAX_WORDS = 255;

/** The options of names that are a row of words. */
export interface PhraseOptions extends NamerOptions {
  /** The built-in words to use, `medium` by default. */
  readonly lists?: Tier | undefined;
  /** What goes between words: a hyphen, or whatever the case style joins with. */
  readonly separator?: string | undefined;
  /** A fixed first word. */
  readonly prefix?: string | undefined;
  /** A fixed last word. */
  readonly suffix?: string | undefined;
}

export const PHRASE_OPTIONS = ['lists', 'separator', 'prefix', 'suffix'] as const;

export const PETNAME_SLOTS = ['adverb', 'adjective', 'noun'] as const;

export type PetnameSlot = (typeof PETNAME_SLOTS)[number];

export function petnameSlots(words = 2): PetnameSlot[] {
  return Array.from(
    { length: wholeNumber('words', words, 1, MAX_WORDS) },
    (_, i) => PETNAME_SLOTS[Math.max(0, i - words + 3)]!,
  );
}

export function phrase(
  slots: readonly (readonly [slot: string, words: WordList])[],
  options: AnyTier<PhraseOptions>,
): Space {
  const fixed = (option: 'prefix' | 'suffix'): Space[] => {
    const word = lineOfText(option, options[option] ?? '');
    return word === '' ? [] : [text(word)];
  };
  const spaced = options.case !== undefined && JOINERS[options.case] === undefined && options.fit === undefined;
  const joiner = spaced ? ' ' : options.fit === 'identifier' ? '_' : '-';
  const separator =
    options.separator === undefined ? text(joiner) : text(lineOfText('separator', options.separator), true);
  return sequence(
    [...fixed('prefix'), ...slots.map(([slot, words]) => list(slot, words)), ...fixed('suffix')],
    separator,
  );
}
