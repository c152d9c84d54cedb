import words from '#embedded/words-medium';
import type { Namer } from '../namers/namer.js';
import { createId, type IdCheckOptions, type IdOptions, normalizedId } from '../namers/words/id.js';
import type { AnyTier } from '../namers/words/words.js';
import { shelfWith } from './shelf.js';

const PACKS = [words];

/** Readable ids of an exact length. */
export function id(options: AnyTier<IdOptions> = {}): Namer {
  return createId(shelfWith(PACKS), options);
}

/** The id as it is generated, or undefined if the text is not one. Case, outer spaces and the separator are forgiven. */
export function normalizeId(text: string, options: AnyTier<IdCheckOptions> = {}): string | undefined {
  return normalizedId(shelfWith(PACKS), text, options);
}

/** Whether `normalizeId` accepts the text. */
export function validateId(text: string, options: AnyTier<IdCheckOptions> = {}): boolean {
  return normalizeId(text, options) !== undefined;
}
