import { check, type Given } from '../../options/declare.js';
import { EVERY_NAMER, type NamerOptions } from '../../options/rules.js';
import { PETNAME, PETNAME_LISTS } from '../../options/words.js';
import type { Edition, Shelf } from '../../pack/shelf.js';
import type { WordList } from '../../space/word-list.js';
import { wordListOf } from '../../templates/dictionary.js';
import { latinSpeller } from '../../text/latin.js';
import { knownOptions } from '../../validate.js';
import type { Blueprint } from '../constraints.js';
import { Namer } from '../namer.js';
import { petnameBlueprint } from './petname-blueprint.js';
import { petnameSlots } from './phrase.js';
import { type AnyTier, PETNAME_SLOTS, type PetnameSlot } from './words.js';

export interface PetnameOptions extends NamerOptions, Given<typeof PETNAME & typeof PETNAME_LISTS> {}

const OPTIONS = { ...PETNAME, ...PETNAME_LISTS, ...EVERY_NAMER };

export function createPetname(shelf: Shelf, given: AnyTier<PetnameOptions>): Namer {
  const options = check('petname', OPTIONS, given);
  const { dictionaries = {} } = options;
  knownOptions('The option dictionaries', dictionaries, PETNAME_SLOTS);
  const slots = petnameSlots(options.words);
  const own = new Map<PetnameSlot, WordList>();
  for (const slot of new Set(slots)) if (dictionaries[slot]) own.set(slot, wordListOf(dictionaries[slot], slot));
  const build = (data: Edition): Blueprint => {
    const { latinRules, ...blueprint } = petnameBlueprint(data, options, own);
    return { ...blueprint, latin: latinRules && latinSpeller(latinRules, blueprint.language) };
  };
  return new Namer(shelf, options, build, 'petname');
}
