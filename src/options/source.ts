import type { Pack } from '../pack/read.js';
import type { Key } from '../random/seed.js';
import { shaped, whole } from './declare.js';

/** Where every namer takes its data and its randomness from. */
export const SOURCE = {
  /** The same seed gives the same names, on every platform and in every release. */
  seed: shaped<Key>('text'),
  /** Your own source of numbers from 0 up to 1, in place of a seed. */
  random: shaped<() => number>('code'),
  /** The edition of the data. By default 1 with a seed, key or index, and else the newest. */
  edition: whole(1),
  /** Packs to draw on, from `namemill/packs/NAME` or your own. They stand in for the shipped packs of the same names. */
  packs: shaped<Iterable<Pack>>('code'),
};
