/** What the page and its worker say to each other. */

import type { CodecName } from '../../src/node/codec-by-name.js';
import type { Stats } from '../../src/stats/stats.js';
import type { EncodeOptions } from '../codecs.js';
import type { NamerName } from '../namers.js';

/** The options are the library's, and also make the command and the code that the page offers. */
export interface NamesOrder {
  readonly namer: NamerName;
  readonly options: Readonly<Record<string, unknown>>;
  readonly picking: Picking;
  /** Those to show as a table, if any. */
  readonly fields: readonly string[];
}

/** Which of a namer's names: so many draws, the name of a key, or so many from an index on. */
export type Picking =
  | { readonly seed: string; readonly count: number }
  | { readonly for: string }
  | { readonly at: string; readonly shuffle?: string; readonly count: number };

export interface CodecOrder {
  readonly action: 'encode' | 'decode';
  readonly codec: CodecName;
  readonly options: EncodeOptions;
}

export type Order = (NamesOrder | CodecOrder) & { readonly draws: number | undefined };

export interface Odds {
  readonly stats: Stats;
  /** The chance of a collision, from one draw to a power of ten at which it is nearly certain. */
  readonly curve: readonly (readonly [draws: number, chance: number])[];
}

export type PackId = readonly [name: string, edition: number];

export interface Table {
  /** That of the data which the names and their fields are from. */
  readonly edition: number;
  readonly fields: readonly string[];
  readonly rows: readonly (readonly string[])[];
}

export interface Made {
  readonly names: readonly string[];
  readonly table?: Table | undefined;
  /** The fields that the names have. */
  readonly known?: readonly string[];
  /** The packs that they came from. */
  readonly packs: readonly PackId[];
  /** The data that a codec encoded, after any hash. */
  readonly hex?: string;
  readonly note?: string | undefined;
  /** The order as it was carried out, with a pasted list read into its entries. */
  readonly order: NamesOrder | CodecOrder;
}

/** Names come first, since counting can take far longer. The odds or an error end the work. */
export type Progress = Made | { readonly odds: Odds } | { readonly error: string };
