import type { NounCategory } from '../namers/words/categories.js';
import { type PetnameSlot, TIERS } from '../namers/words/words.js';
import type { Dictionary } from '../templates/dictionary.js';
import type { Suggested } from '../validate.js';
import { choice, line, shaped, whole } from './declare.js';

export const MAX_WORDS = 255;

export const TIER = {
  /**
   * The built-in words to use, `medium` by default.
   * @flag --lists <tier>
   */
  lists: choice(TIERS),
};

/** For names that are a row of words. */
export const PHRASE = {
  ...TIER,
  /**
   * What goes between words: by default a hyphen, or what the case style joins with.
   * @flag -s, --separator <text>
   */
  separator: line(),
  /** A fixed first word. */
  prefix: line(),
  /** A fixed last word. */
  suffix: line(),
};

export const NOUNS = {
  /**
   * Only the nouns of this category, such as `animals`.
   * @flag --nouns <category>
   */
  nouns: line<Suggested<NounCategory>>(),
};

export const PETNAME = {
  /**
   * The number of words, from 1 to 255 and 2 by default: a noun, an adjective before it, and adverbs before that.
   * @flag -w, --words <n>
   */
  words: whole(1, MAX_WORDS),
  /**
   * The language of the words, in its own order: `en` by default, or `de`, `es`, `fr`, `it`, `pt` or `tr`.
   * @flag --language <tag>
   */
  language: line(),
  ...NOUNS,
  ...PHRASE,
};

export const PETNAME_LISTS = {
  /** Your own words for any of the three slots. */
  dictionaries: shaped<Readonly<Partial<Record<PetnameSlot, Dictionary>>>>('petname lists'),
};
