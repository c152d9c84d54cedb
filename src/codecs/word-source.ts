/** The forms in which a codec takes its list, each turned into an array of words. */
import { NamemillError, quote } from '../errors.js';
import type { Pack } from '../pack/pack.js';
import { usage } from '../validate.js';

/** A codec's words, in order: an array, a `list-*` pack, or a `words-*` pack. */
export type WordSource = readonly string[] | Pack;

export interface ListOptions {
  readonly words: WordSource;
}

const MAX_LIST_WORDS = 1 << 20;
export const MAX_WORD_LENGTH = 200;

const PARTS_OF_SPEECH = ['adjective', 'adverb', 'noun', 'verb'];

function packWords(pack: Pack): readonly string[] {
  if (pack.kind !== 'words') return pack.text('list', 'word');
  return [...new Set(PARTS_OF_SPEECH.flatMap((part) => pack.text(part, 'word')))].sort();
}

export function wordsOf(source: WordSource, option = 'words'): readonly string[] {
  const isPack = typeof (source as Pack | undefined)?.text === 'function';
  const words = isPack ? packWords(source as Pack) : source;
  if (!Array.isArray(words)) {
    throw usage(`The option ${option} must be an array of words, or a pack from 'namemill/packs/list-*'.`);
  }
  if (words.length > MAX_LIST_WORDS) {
    throw new NamemillError('limit', `A list can have up to ${MAX_LIST_WORDS} words, not ${words.length}. Shorten it.`);
  }
  const bad = words.findIndex((word) => typeof word !== 'string' || word.length > MAX_WORD_LENGTH);
  if (bad < 0) return [...words];
  throw new NamemillError(
    'bad-data',
    `Word ${bad + 1} of the list, ${quote(words[bad])}, is not text of up to ${MAX_WORD_LENGTH} characters. Correct it.`,
  );
}
