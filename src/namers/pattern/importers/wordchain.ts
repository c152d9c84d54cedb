import { isWords, malformed } from '../../../json.js';
import { remember } from '../../../remember.js';
import { lengthOf } from '../../../text/length.js';
import { collection, isObject } from '../../../validate.js';
import type { TemplateFile } from '../pattern.js';

/** wordchain's file: one list for each type of word and length. */
export interface WordchainLists {
  readonly lists: readonly { readonly type: string; readonly length: number; readonly words: readonly string[] }[];
}

/** Each type becomes a list. The template is an adjective and a noun where it has both, and else all its types. */
export function fromWordchain(file: unknown): TemplateFile {
  if (!isObject(file) || !Array.isArray(file.lists)) throw malformed('wordchain file', 'it has no array "lists"');
  const types = new Map<string, Set<string>>();
  for (const [i, entry] of file.lists.entries()) {
    if (!isObject(entry) || typeof entry.type !== 'string' || !isWords(entry.words)) {
      throw malformed('wordchain file', `list ${i + 1} needs a "type" and an array of "words"`);
    }
    const words = remember(types, entry.type, () => new Set<string>());
    for (const word of entry.words) words.add(word);
  }
  if (types.size === 0) throw malformed('wordchain file', '"lists" is empty');
  const slots = types.has('adjective') && types.has('noun') ? ['adjective', 'noun'] : [...types.keys()];
  return { templates: [slots.map((slot) => `{${slot}}`).join('-')], dictionaries: Object.fromEntries(types) };
}

/** Words by their type, in the form of wordchain's file. */
export function toWordchain(types: Readonly<Record<string, Iterable<string>>>): WordchainLists {
  const lists = Object.entries(types).flatMap(([type, all]) => {
    const byLength = new Map<number, string[]>();
    for (const word of collection(type, all)) remember(byLength, lengthOf(word), () => []).push(word);
    return [...byLength].sort(([a], [b]) => a - b).map(([length, words]) => ({ type, length, words }));
  });
  return { lists };
}
