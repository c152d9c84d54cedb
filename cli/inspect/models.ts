/** The models of a pack, in words. */
import { counted } from '../../pipeline/engine/wording.js';
import type { ModelMeta } from '../../src/models/model.js';
import { storedGroup, storedModels, storedNames } from '../../src/models/read.js';
import type { Pack } from '../../src/pack/read.js';

function shapeOf(pack: Pack, group: string, meta: ModelMeta): string[] {
  if (meta.model === 'syllable') {
    return meta.rules.map(
      ({ syllable, length }) =>
        `${length[0] < length[1] ? `${length[0]} to ` : ''}${counted(length[1], 'syllable')} of ${syllable}`,
    );
  }
  if (meta.model === 'traits') {
    return [counted(meta.sounds.length, 'sound'), counted(meta.followers.flat().length, 'pair')];
  }
  if (meta.model === 'blend') {
    if (meta.closed) return ['closed'];
    return meta.parts
      ? [counted(meta.parts.flatMap(({ heads, tails }) => [...heads, ...tails]).length, 'written part')]
      : [];
  }
  return [
    `order ${meta.order}`,
    ...(pack.has(`${group}.grams`, 'weight') ? ['weighted'] : []),
    counted(meta.alphabet.symbols.length - 1, meta.model),
    counted(pack.rows(`${group}.grams`) - 1, 'n-gram'),
  ];
}

function describeModel(pack: Pack, group: string, meta: ModelMeta): string {
  const names = storedNames(pack, group);
  const kind = `${meta.model} model${names ? ` of ${counted(names.size, 'name')}` : ''}`;
  return [kind, ...shapeOf(pack, group, meta), `${meta.minLength} to ${meta.maxLength} characters`].join(', ');
}

/** A row for each model. A damaged one is refused here as it would be by `invent`. */
export function modelRows(pack: Pack): string[][] {
  return [...storedModels(pack).keys()].map((group) => [
    'model',
    `${group}: ${describeModel(pack, group, storedGroup(pack, group).meta)}`,
  ]);
}
