import type { Shelf } from '../../pack/shelf.js';
import { collection, knownOptions, oneOf, usage, wholeNumber } from '../../validate.js';
import { Namer } from '../namer.js';
import { NAMER_OPTIONS } from '../options.js';
import { MAX_WORDS, PHRASE_OPTIONS, type PhraseOptions, phrase } from './phrase.js';
import { type AnyTier, PARTS_OF_SPEECH, type PartOfSpeech, Words } from './words.js';

export type AdjectiveCategory =
  | 'appearance'
  | 'color'
  | 'condition'
  | 'personality'
  | 'quantity'
  | 'shapes'
  | 'size'
  | 'sounds'
  | 'taste'
  | 'time'
  | 'touch';

export type NounCategory =
  | 'animals'
  | 'business'
  | 'education'
  | 'family'
  | 'food'
  | 'health'
  | 'media'
  | 'nature'
  | 'people'
  | 'place'
  | 'plants'
  | 'profession'
  | 'religion'
  | 'science'
  | 'sports'
  | 'technology'
  | 'thing'
  | 'time'
  | 'transportation';

export interface SlugOptions<Count extends number = number> extends PhraseOptions {
  /** From 1 to 255: 3 by default, or as many as there are parts of speech. */
  readonly words?: Count | undefined;
  /** One for each word. By default, adjectives and then a noun. */
  readonly partsOfSpeech?:
    | (readonly [PartOfSpeech, ...PartOfSpeech[]] & { readonly length: NoInfer<Count> })
    | undefined;
  /** Keeps the words that are in any of these categories. */
  readonly categories?:
    | { readonly adjective?: readonly AdjectiveCategory[]; readonly noun?: readonly NounCategory[] }
    | undefined;
}

function slotsOf({ words, partsOfSpeech }: AnyTier<SlugOptions>): PartOfSpeech[] {
  const slots = partsOfSpeech && collection('partsOfSpeech', partsOfSpeech);
  const count = wholeNumber('words', words ?? slots?.length ?? 3, 1, MAX_WORDS);
  if (!slots) return Array.from({ length: count }, (_, i) => (i < count - 1 ? 'adjective' : 'noun'));
  if (slots.length !== count) throw usage(`The option partsOfSpeech has ${slots.length} entries for ${count} words.`);
  return slots.map((slot) => oneOf('partsOfSpeech', slot, PARTS_OF_SPEECH));
}

export function createSlug(shelf: Shelf, options: AnyTier<SlugOptions>): Namer {
  knownOptions('slug', options, ['words', 'partsOfSpeech', 'categories', ...PHRASE_OPTIONS, ...NAMER_OPTIONS]);
  const { categories = {} } = options;
  knownOptions('The option categories', categories, ['adjective', 'noun']);
  const slots = slotsOf(options);
  return new Namer(shelf, options, (data) => {
    const words = new Words(data, options.lists);
    const lists = slots.map((slot) => {
      const wanted =
        slot === 'adjective' || slot === 'noun' ? collection<string>('categories', categories[slot] ?? []) : [];
      return [
        slot,
        wanted.length > 0 ? words.union(wanted.map((name) => `${slot}.${name}`)) : words.list(slot),
      ] as const;
    });
    return { space: phrase(lists, options), blockedPairs: words.blockedPairs };
  });
}
