/**
 * The figures that training and smoothing go by. They decide names, so each edition has its own, in the pack `tuning`,
 * from raw-data/tuning.json. docs/reference/pipeline.md says what each does.
 */
import type { Edition } from '../pack/shelf.js';

export const TUNING_PACK = 'tuning';

/** Those of edition 1, and of every stored model that states none. They never change. */
export const FIRST_TUNING = {
  smoothing: {
    openings: [0.65, 0.85, 1, 1.5],
    occurrences: [0.95, 1.45, 1.6, 1.3],
    kinds: [0.8, 1.15, 1.3, 0.2],
    evenShare: 0.05,
    longestOpening: 4,
  },
  bySize: [
    { names: 10_000, order: 6, floor: 3 },
    { names: 3000, order: 4, floor: 3 },
    { names: 150, order: 3, floor: 2 },
    { names: 40, order: 2, floor: 2 },
    { names: 0, order: 2, floor: 1 },
  ],
  largeAlphabet: 50,
  outliers: 0.01,
  endings: { names: 20, sweeps: 12, prior: 0.5 },
  tilts: { names: 10_000, sweeps: 2, prior: 25 },
};

export type Tuning = typeof FIRST_TUNING & {
  /** Without it, a score knows no more of a name than drawing does. */
  readonly corrections?: Fitting | undefined;
  /** Without it, `traits` knows only pairs of sounds. */
  readonly traits?: TraitsTuning | undefined;
};

export type Fitting = (typeof FIRST_TUNING)['tilts'];

export interface TraitsTuning {
  /** From so many names up, a sound's place also takes in one more sound before it, for each entry. */
  readonly names: number;
  readonly memory: readonly number[];
  /** Names have no more sounds or vowels than this share of the list. */
  readonly longest: number;
}

export type Smoothing = Tuning['smoothing'];

export function tuningOf(data: Edition): Tuning {
  return data.of(TUNING_PACK) > 1 ? (data.pack(TUNING_PACK).meta as Tuning) : FIRST_TUNING;
}
