import { type Checked, check, type Given } from '../../options/declare.js';
import { EVERY_NAMER, type NamerOptions } from '../../options/rules.js';
import { SLUG } from '../../options/slug.js';
import { MAX_WORDS } from '../../options/words.js';
import type { Edition, Shelf } from '../../pack/shelf.js';
import { collection, knownOptions, oneOf, usage, wholeNumber } from '../../validate.js';
import type { Blueprint } from '../constraints.js';
import { Namer } from '../namer.js';
import type { AdjectiveCategory, NounCategory } from './categories.js';
import { joined, phrase } from './phrase.js';
import { joinsIn } from './screens.js';
import { type AnyTier, PARTS_OF_SPEECH, type PartOfSpeech, Words } from './words.js';

/** As declared, with types that let the compiler count the words and check the categories. */
export interface SlugOptions<Count extends number = number> extends NamerOptions, Given<typeof SLUG> {
  readonly words?: Count | undefined;
  readonly partsOfSpeech?:
    | (readonly [PartOfSpeech, ...PartOfSpeech[]] & { readonly length: NoInfer<Count> })
    | undefined;
  readonly categories?:
    | { readonly adjective?: readonly AdjectiveCategory[]; readonly noun?: readonly NounCategory[] }
    | undefined;
}

function slotsOf({ words, partsOfSpeech }: Checked<typeof SLUG>): PartOfSpeech[] {
  const slots = partsOfSpeech && collection('partsOfSpeech', partsOfSpeech);
  const count = words ?? wholeNumber('words', slots?.length ?? 3, 1, MAX_WORDS);
  if (!slots) return Array.from({ length: count }, (_, i) => (i < count - 1 ? 'adjective' : 'noun'));
  if (slots.length !== count) throw usage(`The option partsOfSpeech has ${slots.length} entries for ${count} words.`);
  return slots.map((slot) => oneOf('partsOfSpeech', slot, PARTS_OF_SPEECH));
}

const OPTIONS = { ...SLUG, ...EVERY_NAMER };

export function createSlug(shelf: Shelf, given: AnyTier<SlugOptions>): Namer {
  const options = check('slug', OPTIONS, given);
  const { categories = {} } = options;
  knownOptions('The option categories', categories, ['adjective', 'noun']);
  const slots = slotsOf(options);
  const build = (data: Edition): Blueprint => {
    const words = new Words(data, options.lists);
    const lists = slots.map((slot) => {
      const wanted =
        slot === 'adjective' || slot === 'noun' ? collection<string>('categories', categories[slot] ?? []) : [];
      return [
        slot,
        wanted.length > 0 ? words.union(wanted.map((name) => `${slot}.${name}`)) : words.list(slot),
      ] as const;
    });
    // Only a slug has verbs, or a word after a noun, which can spell more.
    const { blockedPairs, joinedFilter } = words.screens;
    const screens = { blockedPairs, joinedFilter: joinedFilter && joinsIn(words.pack, ['joins', 'joins.other']) };
    return { space: phrase(lists, options), ...joined(screens, options.separator) };
  };
  return new Namer(shelf, options, build, 'slug');
}
