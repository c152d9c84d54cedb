import editions from '#embedded/petname-editions';
import words from '#embedded/petname-words';
import type { Namer } from '../namers/namer.js';
import { createPetname, type PetnameOptions } from '../namers/words/petname.js';
import { requirePetnameLists } from '../namers/words/petname-directory.js';
import { findShortestPetname, type ShortestOptions, type ShortestPetname } from '../namers/words/shortest.js';
import type { AnyTier } from '../namers/words/words.js';
import { readPetnameLists } from '../node/disk.js';
import type { Shelf } from '../pack/shelf.js';
import { shelfListing } from './shelf.js';

const PACKS = [words];

function shelf(): Shelf {
  return shelfListing(editions, PACKS);
}

/** Names like `gently-calm-otter`. `dir` is a directory of your own adjectives.txt, adverbs.txt and nouns.txt. */
export function petname(options: AnyTier<PetnameOptions> & { readonly dir?: string | undefined } = {}): Namer {
  if (!Object.hasOwn(options ?? {}, 'dir')) return createPetname(shelf(), options);
  const { dir, ...rest } = options;
  const lists = dir === undefined ? {} : readPetnameLists(dir);
  if (dir !== undefined) requirePetnameLists(lists, options.words, dir);
  return createPetname(shelf(), { ...rest, dictionaries: { ...lists, ...rest.dictionaries } });
}

/** The petname of the least length that keeps so many names under a risk of collision. */
export function shortestPetname(options: AnyTier<ShortestOptions>): ShortestPetname {
  return findShortestPetname(shelf(), options);
}
