/** `namemill`: the functions of `namemill/core`, with the shipped packs. It only passes exports on, so bundlers can skip any. */
// biome-ignore-all assist/source/organizeImports: with `id` first, a bundle begins with any words and gzips smaller.
export { id, normalizeId, validateId } from './shipped/id.js';
export type { Culture } from './namers/people/culture.js';
export { loadPack } from './node/disk.js';
export * from './shared-exports.js';
export { cultures } from './shipped/cultures.js';
export { invent } from './shipped/invent.js';
export { mask } from './shipped/mask.js';
export { pattern } from './shipped/pattern.js';
export { person } from './shipped/person.js';
export { petname, shortestPetname } from './shipped/petname.js';
export { slug } from './shipped/slug.js';
export { train } from './shipped/train.js';
