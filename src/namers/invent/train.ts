import { MODEL_OPTIONS, type ModelOptions } from '../../models/model.js';
import { trainGroups } from '../../models/train-groups.js';
import { encodePack } from '../../pack/write.js';
import { knownOptions, lineOfText } from '../../validate.js';
import type { TrainingData } from './options.js';
import { groupSources } from './source.js';

export interface TrainOptions extends ModelOptions {
  /** The pack's name. */
  readonly name?: string | undefined;
  /** The names' language, for their capitals and their profanity. */
  readonly language?: string | undefined;
  /** The default lengths of invented names. By default, those of all but the outliers of the list. */
  readonly minLength?: number | undefined;
  readonly maxLength?: number | undefined;
}

/** The bytes of a pack with the names and their model. Once opened, it can be `invent`'s option `from`. */
export function train(from: TrainingData, options: TrainOptions = {}): Uint8Array {
  knownOptions('train', options, [...MODEL_OPTIONS, 'name', 'language', 'minLength', 'maxLength']);
  const { name = 'model', language } = options;
  if (language !== undefined) lineOfText('language', language);
  const sources = groupSources(from).map(([group, source]) => [group, { ...options, ...source }]);
  const { meta, tables } = trainGroups(Object.fromEntries(sources), language);
  const header = { name: lineOfText('name', name), edition: 1, kind: 'model', sources: [] };
  return encodePack({ ...header, meta: { language, ...meta }, tables });
}
