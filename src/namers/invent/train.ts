import { trainGroups } from '../../models/train-groups.js';
import { check, type Given, line } from '../../options/declare.js';
import { TRAIN, type TrainingData } from '../../options/invent.js';
import { encodePack } from '../../pack/write.js';
import { groupSources } from './source.js';

export interface TrainOptions extends Given<typeof TRAIN> {
  /** The pack's name. */
  readonly name?: string | undefined;
}

/** The bytes of a pack with the names and their model. Once opened, it can be `invent`'s option `from`. */
export function train(from: TrainingData, given: TrainOptions = {}): Uint8Array {
  const { name = 'model', ...options } = check('train', { ...TRAIN, name: line() }, given);
  const { language } = options;
  const sources = groupSources(from).map(([group, source]) => [group, { ...options, ...source }]);
  const { meta, tables } = trainGroups(Object.fromEntries(sources), language);
  const header = { name, edition: 1, kind: 'model', sources: [] };
  return encodePack({ ...header, meta: { language, ...meta }, tables });
}
