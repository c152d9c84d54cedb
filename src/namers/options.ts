import type { Pack } from '../pack/read.js';
import type { Key } from '../random/seed.js';
import type { CaseStyle } from '../text/case.js';
import type { Range } from '../validate.js';
import type { Fit } from './fit.js';

/** The options that every namer takes. Lengths count user-perceived characters. */
export interface NamerOptions {
  /** The same seed gives the same names on every platform and in every release. */
  readonly seed?: Key | undefined;
  /** Your own source of numbers from 0 up to 1, in place of a seed. */
  readonly random?: (() => number) | undefined;
  /** The edition of the data. By default 1 for seeds, keys and indexes, and the newest for plain random draws. */
  readonly edition?: number | undefined;
  /** Packs to draw on, from `namemill/packs/NAME` or your own. They stand in for the shipped packs of the same names. */
  readonly packs?: Iterable<Pack> | undefined;
  readonly minLength?: number | undefined;
  readonly maxLength?: number | undefined;
  /** Matched in any case. */
  readonly startsWith?: string | undefined;
  /** Names to leave out, in any case. An entry that is not a name but a word leaves out every name with that word. */
  readonly exclude?: Iterable<string> | undefined;
  readonly case?: CaseStyle | undefined;
  /** Keeps the names that a system accepts. */
  readonly fit?: Fit | undefined;
  /** The length of each word: a number, or a range as `[3, 6]` or `'3-6'`. */
  readonly wordLength?: Range | undefined;
  /** `true` makes all words begin with the same letter; a letter says which. */
  readonly alliterate?: boolean | string | undefined;
  /** Lets a word follow itself. */
  readonly allowRepeats?: boolean | undefined;
  /** Pairs of words, of which the first may not stand directly before the second. */
  readonly blockedPairs?: Iterable<readonly [first: string, second: string]> | undefined;
  /** Fails at once if some name can be read in two ways, rather than when an index is first asked for. */
  readonly reversible?: boolean | undefined;
}

export const NAMER_OPTIONS: readonly (keyof NamerOptions)[] = [
  'seed',
  'random',
  'edition',
  'packs',
  'minLength',
  'maxLength',
  'startsWith',
  'exclude',
  'case',
  'fit',
  'wordLength',
  'alliterate',
  'allowRepeats',
  'blockedPairs',
  'reversible',
];
