import type { Shelf } from '../../pack/shelf.js';
import type { WordList } from '../../space/word-list.js';
import { type Dictionary, wordListOf } from '../../templates/dictionary.js';
import { knownOptions } from '../../validate.js';
import { Namer } from '../namer.js';
import { NAMER_OPTIONS } from '../options.js';
import { PETNAME_SLOTS, type PetnameSlot, PHRASE_OPTIONS, type PhraseOptions, petnameSlots, phrase } from './phrase.js';
import { type AnyTier, Words } from './words.js';

export interface PetnameOptions extends PhraseOptions {
  /** From 1 to 255, 2 by default: a noun, an adjective before it, and adverbs before that. */
  readonly words?: number | undefined;
  /** Your own words for any of the three slots. */
  readonly dictionaries?: Readonly<Partial<Record<PetnameSlot, Dictionary>>> | undefined;
}

export function createPetname(shelf: Shelf, options: AnyTier<PetnameOptions>): Namer {
  knownOptions('petname', options, ['words', 'dictionaries', ...PHRASE_OPTIONS, ...NAMER_OPTIONS]);
  const { dictionaries = {} } = options;
  knownOptions('The option dictionaries', dictionaries, PETNAME_SLOTS);
  const slots = petnameSlots(options.words);
  const own = new Map<PetnameSlot, WordList>();
  for (const slot of new Set(slots)) if (dictionaries[slot]) own.set(slot, wordListOf(dictionaries[slot], slot));
  return new Namer(shelf, options, (data) => {
    const words = new Words(data, options.lists);
    const space = phrase(
      slots.map((slot) => [slot, own.get(slot) ?? words.list(slot)]),
      options,
    );
    return { space, blockedPairs: words.blockedPairs };
  });
}
