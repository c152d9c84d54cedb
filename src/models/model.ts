/** What a trained model is: a little plain data, and for the Markov models some tables of integers. */
import type { Table } from '../pack/write.js';
import type { Alphabet } from './alphabet.js';
import type { SyllableRules } from './syllable-rules.js';

import type { Fitting, Smoothing } from './tuning.js';

export const MODEL_KINDS = ['letter', 'run', 'syllable', 'traits', 'blend'] as const;

export type ModelKind = (typeof MODEL_KINDS)[number];

export const MAX_ORDER = 6;

/** The most characters in a training name, or in an invented one. */
export const MAX_NAME_LENGTH = 100;

/** Every model's chain weighs its moves out of this. */
export const SCALE = 16777216;

/** The lengths that names have unless others are asked for. */
export interface Lengths {
  readonly minLength: number;
  readonly maxLength: number;
}

export interface MarkovMeta extends Lengths {
  readonly model: 'letter' | 'run';
  readonly order: number;
  /** A symbol is drawn only if some training name has it after the same so many symbols. */
  readonly floor: number;
  /** Whether drawing mixes in the shorter contexts, or follows the counts of the longest alone. */
  readonly smoothed: boolean;
  /** Absent where it is that of edition 1. */
  readonly smoothing?: Smoothing | undefined;
  /** Whether some training name has three equal letters in a row. */
  readonly triples: boolean;
  /** In 256ths, the factor on the chance of the end after so many symbols. The last holds from there on. */
  readonly endings?: readonly number[] | undefined;
  /** Set when scores are corrected: how the factors are fitted, where no table holds them. */
  readonly corrections?: Fitting | undefined;
  /** Set where training names are left out unless they are asked for. */
  readonly novel?: boolean | undefined;
  readonly alphabet: Alphabet;
  readonly vowels?: readonly string[] | undefined;
}

export interface SyllableMeta extends Lengths {
  readonly model: 'syllable';
  /** Each is followed as often as any other. */
  readonly rules: readonly SyllableRules[];
  /** Whether few enough states give each name the very chance that the rules do. Otherwise states are merged. */
  readonly exact: boolean;
}

export interface Traits {
  readonly sounds: readonly string[];
  readonly vowels: readonly string[];
  /** For each sound, the sounds that can follow it, by their places in `sounds`. */
  readonly followers: readonly (readonly number[])[];
  /** The places of the sounds that can begin a name, and end one. Without them any letter can. */
  readonly openings?: readonly number[] | undefined;
  readonly closings?: readonly number[] | undefined;
  readonly soundCount: readonly [least: number, most: number];
  readonly vowelCount: readonly [least: number, most: number];
  readonly longestRun: readonly [consonants: number, vowels: number];
}

export interface TraitsMeta extends Lengths, Traits {
  readonly model: 'traits';
}

export type Parts = readonly { readonly heads: readonly string[]; readonly tails: readonly string[] }[];

/** What a culture's description, or the pooling of two sexes, tells the blend model. */
export interface Blending {
  /** Written parts, in place of those that the names give. Each head goes with each tail beside it. */
  readonly parts?: Parts | undefined;
  /** The same for names in ASCII. */
  readonly latinParts?: Parts | undefined;
  /** Set for a group that has no room for new names, and gives its own. */
  readonly closed?: boolean | undefined;
  /** So many names at the start of the list blend only with one another. */
  readonly women?: number | undefined;
  /** Set when weights do not choose the names to cut up. */
  readonly even?: boolean | undefined;
}

export interface BlendMeta extends Lengths, Blending {
  readonly model: 'blend';
  /** Whether blends that break the rhythm are among them. */
  readonly loose: boolean;
  /** The lowest score that is kept, and the highest that counts. */
  readonly least: number;
  readonly most: number;
  /** For each way that its names open, in order, the square root of how often that is drawn. */
  readonly shares: readonly number[];
}

export type ModelMeta = MarkovMeta | SyllableMeta | TraitsMeta | BlendMeta;

export interface TrainedModel {
  readonly meta: ModelMeta;
  /** By the last part of their names in a pack. */
  readonly tables: Readonly<Record<string, Table>>;
}

/** A column of one of a model's tables, if it has that column. */
export type Columns = (table: string, column: string) => ArrayLike<number> | undefined;

export function columnsOf({ tables }: TrainedModel): Columns {
  return (table, column) => tables[table]?.[column]?.values as ArrayLike<number> | undefined;
}

/** Whole weights out of SCALE for chances in any unit. None is rounded away. */
export function cumulativeOf(chances: readonly number[], scale = SCALE): number[] {
  const unit = (scale - chances.length) / chances.reduce((sum, chance) => sum + chance, 0);
  let total = 0;
  return chances.map((chance) => {
    total += Math.floor(chance * unit) + 1;
    return Math.min(total, scale);
  });
}
