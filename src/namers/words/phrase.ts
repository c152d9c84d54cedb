/** A row of words between separators, which `petname` and `slug` both make. */
import type { Checked } from '../../options/declare.js';
import type { Shared } from '../../options/rules.js';
import type { PETNAME, PHRASE } from '../../options/words.js';
import { list, type Space, sequence, text } from '../../space/space.js';
import type { WordList } from '../../space/word-list.js';
import { JOINERS } from '../../text/case.js';
import type { Blueprint } from '../constraints.js';
import type { Screens } from './screens.js';
import { PETNAME_SLOTS, type PetnameSlot } from './words.js';

export type PetnameSettings = Checked<typeof PETNAME> & Shared;

export function petnameSlots(words = 2): PetnameSlot[] {
  return Array.from({ length: words }, (_, i) => PETNAME_SLOTS[Math.max(0, i - words + 3)]!);
}

export function phrase(
  slots: readonly (readonly [slot: string, words: WordList])[],
  options: Checked<typeof PHRASE> & Shared,
): Space {
  const fixed = (word?: string): Space[] => (word ? [text(word)] : []);
  const spaced = options.case !== undefined && JOINERS[options.case] === undefined && options.fit === undefined;
  const joiner = spaced ? ' ' : options.fit === 'identifier' ? '_' : '-';
  const separator = options.separator === undefined ? text(joiner) : text(options.separator, true);
  return sequence(
    [...fixed(options.prefix), ...slots.map(([slot, words]) => list(slot, words)), ...fixed(options.suffix)],
    separator,
  );
}

/** The screens that a separator calls for. Where the user chose none, the case style decides whether words are joined. */
export function joined(screens: Screens, separator: string | undefined): Omit<Blueprint, 'space'> {
  return separator ? { blockedPairs: screens.blockedPairs } : { ...screens, isJoined: separator === '' };
}
