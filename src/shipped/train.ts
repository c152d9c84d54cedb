import tuning from '#embedded/tuning';
import { type TrainOptions, trainPack } from '../namers/invent/train.js';
import type { TrainingData } from '../options/invent.js';
import { shelfWith } from './shelf.js';

const PACKS = [tuning];

/** The bytes of a pack with the names and their model. Once opened, it can be `invent`'s option `from`. */
export function train(from: TrainingData, options: TrainOptions = {}): Uint8Array {
  return trainPack(shelfWith(PACKS), from, options);
}
