/** A culture's groups as a pack holds them: the names with their weights and flags, and a model of each. */
import { type GroupSource, namesTable, type TrainedGroups, trainGroups } from '../../../src/models/train-groups.js';
import { FIRST_TUNING, type Tuning } from '../../../src/models/tuning.js';
import type { CultureMeta } from '../../../src/namers/people/culture.js';
import type { Table } from '../../../src/pack/write.js';
import { WordList } from '../../../src/space/word-list.js';
import { lengthOf } from '../../../src/text/length.js';
import type { Entry } from '../../lists/types.js';

/** Percentiles of a list's lengths. Below the first, a model gives mostly stubs. */
const USUAL_LENGTHS = { shortest: 10, longest: 98 };

/** A fantasy group has 5,000 new names, and some more that are profane. */
const FANTASY_ROOM = 5800;

/** Fewer names than this give too few new ones to draw those alone. */
const LEAST_FOR_NEW = 40;

export type Training = Pick<GroupSource, 'model' | 'order' | 'weighted' | 'minLength' | 'maxLength' | 'blending'>;

/** `columns` are further ones of the table of names, in its order. */
export type GroupDraft = Training &
  ({ readonly names: readonly Entry[]; readonly columns?: Table } | { readonly rules: unknown });

function withUsualLengths(group: GroupDraft): GroupDraft {
  if (!('names' in group)) return group;
  const written = group.blending?.parts?.flatMap(({ heads, tails }) =>
    heads.flatMap((head) => tails.map((tail) => head + tail)),
  );
  const lengths = (written ?? group.names.map(([name]) => name)).map(lengthOf).sort((a, b) => a - b);
  // Names that were written to be drawn have no stubs among them.
  const { shortest, longest } = written || group.blending?.closed ? { shortest: 0, longest: 100 } : USUAL_LENGTHS;
  const percentile = (percent: number): number =>
    lengths[Math.floor((lengths.length * percent) / 100)] ?? lengths.at(-1)!;
  const minLength = group.minLength ?? Math.min(percentile(shortest), group.maxLength ?? Infinity);
  return { ...group, minLength, maxLength: group.maxLength ?? Math.max(percentile(longest), minLength) };
}

/** A culture's invented names are new ones. Blends are so by themselves. */
function sourceOf(draft: GroupDraft, kind: CultureMeta['kind'], tuning: Tuning): GroupSource {
  const group = withUsualLengths(draft);
  const { minLength = 1, maxLength = 1 } = group;
  const hasRoom = 'names' in group && group.names.length >= LEAST_FOR_NEW;
  // Edition 1's tuning is for recipes that are based on that edition.
  const alwaysNovel = (tuning !== FIRST_TUNING && hasRoom && group.model === 'letter') || undefined;
  if (group.model !== 'blend') return { ...group, tuning, alwaysNovel };
  if (!hasRoom && !group.blending?.parts && !group.blending?.closed) return { ...group, tuning, model: 'letter' };
  const room = { minLength, maxLength, names: kind === 'fantasy' ? FANTASY_ROOM : undefined };
  return { ...group, tuning, room, weighted: true };
}

export function trainCulture(
  groups: ReadonlyMap<string, GroupDraft>,
  { kind, language }: Pick<CultureMeta, 'kind' | 'language'>,
  tuning: Tuning,
  isUnsafe: (name: string) => boolean,
): TrainedGroups {
  const sources = Array.from(groups, ([name, group]) => [name, sourceOf(group, kind, tuning)]);
  const { meta, tables } = trainGroups(Object.fromEntries(sources), language);
  for (const [group, draft] of groups) {
    if (!('names' in draft)) continue;
    // `person` draws by the weights, even where the model counted every name alike.
    const list = WordList.of(draft.names, group);
    const values = list.words.map((name) => Number(isUnsafe(name)));
    tables[group] = { ...namesTable(list), unsafe: { type: 'uint', values }, ...draft.columns };
  }
  return { meta, tables };
}
