/**
 * `namemill/lite`: for the smallest bundles. It gives the same names as `namemill/core` for the same seed or key, and
 * leaves out everything that counts: constraints, indexes, unique names and statistics.
 */
import { inventBlueprint } from './namers/invent/blueprint.js';
import type { InventOptions } from './namers/invent/options.js';
import { type LiteNamer, type LiteOptions, liteNamer } from './namers/lite-namer.js';
import { PERSON_OPTIONS, type PersonOptions, realPeopleBlueprint } from './namers/people/real-people.js';
import type { PetnameOptions } from './namers/words/petname.js';
import { petnameSlots, phrase } from './namers/words/phrase.js';
import { type AnyTier, Words } from './namers/words/words.js';

export type { LiteNamer };

const PETNAME = ['words', 'separator', 'prefix', 'suffix', 'lists'] as const;
const INVENT = ['culture', 'group', 'sex', 'full', 'layout', 'novel', 'unsafe', 'temperature'] as const;

/** Names like `gently-calm-otter`, from a pack of words. */
export function petname(options: LiteOptions<AnyTier<PetnameOptions>, (typeof PETNAME)[number]>): LiteNamer {
  return liteNamer(options, PETNAME, (data) => {
    const words = new Words(data, options.lists);
    const slots = petnameSlots(options.words).map((slot) => [slot, words.list(slot)] as const);
    return { space: phrase(slots, options), blockedPairs: words.blockedPairs };
  });
}

/** The names of a real culture. For a fantasy culture, use `invent` with `full`. */
export function person(options: LiteOptions<PersonOptions, (typeof PERSON_OPTIONS)[number]>): LiteNamer {
  return liteNamer(options, PERSON_OPTIONS, (data) => realPeopleBlueprint(data, options));
}

/** New names that sound like a culture. */
export function invent(options: LiteOptions<InventOptions, (typeof INVENT)[number]>): LiteNamer {
  return liteNamer(options, INVENT, (data) => inventBlueprint(data, options));
}
