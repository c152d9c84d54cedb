import words from '#embedded/words-medium';
import type { Namer } from '../namers/namer.js';
import { createSlug, type SlugOptions } from '../namers/words/slug.js';
import type { AnyTier } from '../namers/words/words.js';
import { shelfWith } from './shelf.js';

const PACKS = [words];

/** Words of chosen parts of speech and categories, like `brave-purple-penguin`. */
export function slug<const Count extends number = number>(options: AnyTier<SlugOptions<Count>> = {}): Namer {
  return createSlug(shelfWith(PACKS), options);
}
