import { trainGroups } from '../../models/train-groups.js';
import { tuningOf } from '../../models/tuning.js';
import { check, type Given, line } from '../../options/declare.js';
import { TRAIN, type TrainingData } from '../../options/invent.js';
import { SOURCE } from '../../options/source.js';
import type { Pack } from '../../pack/read.js';
import { Edition, type Shelf, withPacks } from '../../pack/shelf.js';
import { encodePack } from '../../pack/write.js';
import { editionNumber } from '../editions.js';
import { groupSources } from './source.js';

export interface TrainOptions extends Given<typeof TRAIN> {
  /** The pack's name. */
  readonly name?: string | undefined;
  /** With `namemill/core`, the pack `tuning` of a later edition. */
  readonly packs?: Iterable<Pack> | undefined;
}

const OPTIONS = { ...TRAIN, name: line(), packs: SOURCE.packs };

export function trainPack(shelf: Shelf, from: TrainingData, given: TrainOptions): Uint8Array {
  const { name = 'model', edition = 1, packs, ...options } = check('train', OPTIONS, given);
  const own = withPacks(shelf, packs);
  const tuning = tuningOf(new Edition(own, editionNumber(own, edition)));
  const { language } = options;
  const sources = groupSources(from).map(([group, source]) => [group, { ...options, ...source, tuning }]);
  const { meta, tables } = trainGroups(Object.fromEntries(sources), language);
  const header = { name, edition: 1, kind: 'model', sources: [] };
  return encodePack({ ...header, meta: { language, ...meta }, tables });
}
