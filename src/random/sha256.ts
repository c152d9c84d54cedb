/** A package is compiled into each file that imports it, so those that hash share this one. */
export { sha256 } from '@noble/hashes/sha2.js';
