/** Reads raw-data/tuning.json, the figures that the next edition trains and smooths by. */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import * as v from 'valibot';
import { MAX_ORDER } from '../../../src/models/model.js';
import { isSoundSmoothing } from '../../../src/models/read.js';
import { FIRST_TUNING, type Tuning } from '../../../src/models/tuning.js';
import { readJson } from '../../engine/files.js';

const WHOLE = v.pipe(v.number(), v.integer(), v.minValue(0));
const POSITIVE = v.pipe(v.number(), v.gtValue(0));
const ORDER = v.pipe(WHOLE, v.maxValue(MAX_ORDER));
const DISCOUNTS = v.array(v.number());
const FITTING = v.strictObject({ names: WHOLE, sweeps: v.pipe(WHOLE, v.maxValue(100)), prior: POSITIVE });

const TUNING = v.strictObject({
  smoothing: v.pipe(
    v.strictObject({
      openings: DISCOUNTS,
      occurrences: DISCOUNTS,
      kinds: DISCOUNTS,
      evenShare: v.number(),
      longestOpening: WHOLE,
    }),
    v.check(isSoundSmoothing, 'expected figures above 0: up to 1, 2, 3 and 100 in each list, and an evenShare up to 1'),
  ),
  bySize: v.pipe(
    v.array(v.strictObject({ names: WHOLE, order: ORDER, floor: ORDER })),
    v.check((sizes) => sizes.at(-1)?.names === 0, 'expected a last entry for 0 names'),
  ),
  largeAlphabet: POSITIVE,
  outliers: v.pipe(v.number(), v.minValue(0), v.maxValue(0.25)),
  endings: FITTING,
  tilts: FITTING,
  corrections: v.optional(FITTING),
  traits: v.optional(
    v.strictObject({ names: WHOLE, memory: v.array(WHOLE), longest: v.pipe(POSITIVE, v.minValue(0.6), v.maxValue(1)) }),
  ),
});

export function readTuning(rawData: string): Tuning {
  const file = join(rawData, 'tuning.json');
  return existsSync(file) ? readJson(file, TUNING) : FIRST_TUNING;
}
