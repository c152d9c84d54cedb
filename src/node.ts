/** `namemill`: the functions of `namemill/core`, with the shipped packs loaded from disk when they are first needed. */
import type * as core from './core.js';
import { requirePetnameLists } from './importers/petname-directory.js';
import { type Culture, listCultures } from './namers/culture.js';
import { createId, normalizedId } from './namers/id.js';
import { createInvent } from './namers/invent.js';
import type { Namer } from './namers/namer.js';
import { createPattern } from './namers/pattern.js';
import { createPerson } from './namers/person.js';
import { createPetname, type PetnameOptions } from './namers/petname.js';
import { findShortestPetname } from './namers/shortest.js';
import { createSlug } from './namers/slug.js';
import { shippedShelf } from './node/packs.js';
import { readPetnameLists } from './node/petname-directory.js';

export type { Culture } from './namers/culture.js';
export { loadPack } from './node/packs.js';
export * from './shared-exports.js';

/** Real names, as often as real people have them. */
export const person: typeof core.person = (options = {}) => createPerson(shippedShelf(), options);

/** The cultures of `person` and `invent`, in order of id. */
export function cultures(): Culture[] {
  return listCultures(shippedShelf());
}

/** Names like `gently-calm-otter`. `dir` is a directory of your own adjectives.txt, adverbs.txt and nouns.txt. */
export function petname(options: PetnameOptions & { readonly dir?: string | undefined } = {}): Namer {
  if (!Object.hasOwn(options ?? {}, 'dir')) return createPetname(shippedShelf(), options);
  const { dir, ...rest } = options;
  const lists = dir === undefined ? {} : readPetnameLists(dir);
  if (dir !== undefined) requirePetnameLists(lists, options.words, dir);
  return createPetname(shippedShelf(), { ...rest, dictionaries: { ...lists, ...rest.dictionaries } });
}

/** The petname of the least length that keeps so many names under a risk of collision. */
export const shortestPetname: typeof core.shortestPetname = (options) => findShortestPetname(shippedShelf(), options);

/** Words of chosen parts of speech and categories, like `brave-purple-penguin`. */
export const slug: typeof core.slug = (options = {}) => createSlug(shippedShelf(), options);

/** Readable ids of an exact length. */
export const id: typeof core.id = (options = {}) => createId(shippedShelf(), options);

/** The id as it is generated, or undefined if the text is not one. Case, outer spaces and the separator are forgiven. */
export const normalizeId: typeof core.normalizeId = (text, options = {}) => normalizedId(shippedShelf(), text, options);

/** Whether `normalizeId` accepts the text. */
export const validateId: typeof core.validateId = (text, options) => normalizeId(text, options) !== undefined;

/** New names that sound like a culture, or like your own names. */
export const invent: typeof core.invent = (options = {}) => createInvent(shippedShelf(), options);

/** Names from one or more templates such as `{adjective}-{noun.animals}`, or from a recipe. */
export const pattern: typeof core.pattern = (templates, options = {}) =>
  createPattern(shippedShelf(), templates, options);
