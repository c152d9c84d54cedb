import type { Pack } from '../pack/read.js';
import type { Key } from '../random/seed.js';
import { wholeNumber } from '../validate.js';
import { type Option, shaped } from './declare.js';

export type EditionName = number | 'latest';

export function editionName(): Option<EditionName> {
  return { shape: 'edition', check: (name, value) => (value === 'latest' ? value : wholeNumber(name, value, 1)) };
}

/** Where every namer takes its data and its randomness from. */
export const SOURCE = {
  /** The same seed gives the same names, on every platform and in every release. */
  seed: shaped<Key>('text'),
  /** Your own source of numbers from 0 up to 1, in place of a seed. */
  random: shaped<() => number>('code'),
  /** The edition of the data, or `latest`. By default the first that serves a seed, key or index, and else the newest. */
  edition: editionName(),
  /** Packs to draw on, from `namemill/packs/NAME` or your own. They stand in for the shipped packs of the same names. */
  packs: shaped<Iterable<Pack>>('code'),
};

/** For what lists the data, and draws nothing. */
export const EDITION = {
  /** The edition of the data, or `latest`, which is the default. */
  edition: editionName(),
};
