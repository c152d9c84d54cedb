import type { PartOfSpeech } from '../namers/words/words.js';
import { shaped, whole } from './declare.js';
import { MAX_WORDS, PHRASE } from './words.js';

export const SLUG = {
  /** The number of words, from 1 to 255: 3 by default, or as many as there are parts of speech. */
  words: whole(1, MAX_WORDS),
  /** One for each word. By default, adjectives and then a noun. */
  partsOfSpeech: shaped<readonly PartOfSpeech[]>('parts of speech'),
  /** Keep the words that are in any of these categories. */
  categories: shaped<{ readonly adjective?: readonly string[]; readonly noun?: readonly string[] }>('categories'),
  ...PHRASE,
};
