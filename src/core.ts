/** `namemill/core`: every namer and no data, for a bundle that holds only the packs given in the option `packs`. */

import { type Maskable, type Masked, type MaskOptions, maskValues } from './mask/mask.js';
import type { PersonFields } from './namers/fields/person-fields.js';
import { createInvent } from './namers/invent/invent.js';
import { type TrainOptions, trainPack } from './namers/invent/train.js';
import type { Namer } from './namers/namer.js';
import { createPattern, type PatternOptions, type TemplateFile } from './namers/pattern/pattern.js';
import { createPerson, type PersonOptions } from './namers/people/person.js';
import { createId, type IdCheckOptions, type IdOptions, normalizedId } from './namers/words/id.js';
import { createPetname, type PetnameOptions } from './namers/words/petname.js';
import { findShortestPetname, type ShortestOptions, type ShortestPetname } from './namers/words/shortest.js';
import { createSlug, type SlugOptions } from './namers/words/slug.js';
import type { AnyTier } from './namers/words/words.js';
import type { InventOptions, TrainingData } from './options/invent.js';
import { EMPTY_SHELF } from './pack/shelf.js';

export * from './shared-exports.js';

/** Real names, as often as real people have them. */
export function person(options: PersonOptions = {}): Namer<PersonFields> {
  return createPerson(EMPTY_SHELF, options);
}

/** A pseudonym for each value, in their order. One value always gets one, and two values never share one. */
export function mask<Value extends Maskable>(values: Iterable<Value>, options: MaskOptions): Masked<Value>[] {
  return maskValues(EMPTY_SHELF, values, options);
}

/** Names like `gently-calm-otter`. */
export function petname(options: AnyTier<PetnameOptions> = {}): Namer {
  return createPetname(EMPTY_SHELF, options);
}

/** The petname of the least length that keeps so many names under a risk of collision. */
export function shortestPetname(options: AnyTier<ShortestOptions>): ShortestPetname {
  return findShortestPetname(EMPTY_SHELF, options);
}

/** Words of chosen parts of speech and categories, like `brave-purple-penguin`. */
export function slug<const Count extends number = number>(options: AnyTier<SlugOptions<Count>> = {}): Namer {
  return createSlug(EMPTY_SHELF, options);
}

/** Readable ids of an exact length. */
export function id(options: AnyTier<IdOptions> = {}): Namer {
  return createId(EMPTY_SHELF, options);
}

/** The id as it is generated, or undefined if the text is not one. Case, outer spaces and the separator are forgiven. */
export function normalizeId(text: string, options: AnyTier<IdCheckOptions> = {}): string | undefined {
  return normalizedId(EMPTY_SHELF, text, options);
}

/** Whether `normalizeId` accepts the text. */
export function validateId(text: string, options: AnyTier<IdCheckOptions> = {}): boolean {
  return normalizeId(text, options) !== undefined;
}

/** New names that sound like a culture, or like your own names. Those need the pack `profanity-en`, or `unsafe`. */
export function invent(options: InventOptions = {}): Namer {
  return createInvent(EMPTY_SHELF, options);
}

/** Names from one or more templates such as `{adjective}-{noun.animals}`, or from a template file. */
/** The bytes of a pack with the names and their model. Once opened, it can be `invent`'s option `from`. */
export function train(from: TrainingData, options: TrainOptions = {}): Uint8Array {
  return trainPack(EMPTY_SHELF, from, options);
}

export function pattern(
  templates: string | readonly string[] | TemplateFile,
  options: AnyTier<PatternOptions> = {},
): Namer {
  return createPattern(EMPTY_SHELF, templates, options);
}
