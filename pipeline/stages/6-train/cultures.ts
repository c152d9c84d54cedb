/** The train stage: each culture's names and the models trained on them, as a pack that loads alone. */
import { writeFileSync } from 'node:fs';
import { NamemillError } from '../../../src/errors.js';
import { profanityTable } from '../../../src/models/profanity.js';
import type { TrainedGroups } from '../../../src/models/train-groups.js';
import type { Tuning } from '../../../src/models/tuning.js';
import { CULTURE_PREFIX, type CultureMeta, DEFAULT_CULTURE } from '../../../src/namers/people/culture.js';
import type { PackSource } from '../../../src/pack/format.js';
import { encodePack, type Table } from '../../../src/pack/write.js';
import type { Frequencies } from '../../../src/stats/stats.js';
import { fold } from '../../../src/text/length.js';
import { parquet, sqlText } from '../../engine/database.js';
import type { Step, StepContext } from '../../engine/step.js';
import { kilobytes } from '../../engine/wording.js';
import { packStepName, UNNUMBERED } from '../../release/unnumbered.js';
import { findSource } from '../1-fetch/sources.js';
import { badCulture, type CultureDescription, OURS } from '../2-ingest/culture-description.js';
import { frequenciesOf } from '../5-weigh/frequencies.js';
import { storedCustoms } from './customs.js';
import { type GroupDraft, trainCulture } from './group-models.js';
import { PATTERN_TABLES, patternsFor } from './profanity.js';
import { languagesOf, unsafeTest } from './unsafe.js';
import { writtenParts } from './written-parts.js';

interface Named {
  readonly name_group: string;
  readonly name: string;
  readonly origins: readonly string[];
  readonly weight: number;
  readonly frequencies: Frequencies;
  readonly latin: string | null;
  readonly reading: string | null;
  readonly communities: number | null;
}

/** Only the columns that say something. A Latin spelling that is the name itself is left empty. */
function columnsOf(rows: readonly Named[]): Table {
  const latin = rows.map((row) => (row.latin === row.name ? '' : (row.latin ?? '')));
  const reading = rows.map((row) => row.reading ?? '');
  return {
    ...(rows[0]!.latin !== null && { latin: { type: 'text', values: latin } }),
    ...(reading.some(Boolean) && { reading: { type: 'text', values: reading } }),
    ...(rows[0]!.communities !== null && {
      communities: { type: 'uint', values: rows.map((row) => row.communities!) },
    }),
  };
}

function draftOf(culture: CultureDescription, group: string, rows: readonly Named[]): GroupDraft {
  const { sources: _, curve: __, rules, parts, closed, ...training } = culture.groups[group]!;
  if (rules) return { ...training, rules: JSON.parse(culture.files[rules]!) };
  const blending = { closed, ...(parts !== undefined && writtenParts(culture.files[parts]!, parts)) };
  return { ...training, blending, names: rows.map(({ name, weight }) => [name, weight]), columns: columnsOf(rows) };
}

/** The table of the pairs that its names could make, of the culture's own and those of every culture. */
async function blockedTable(
  { database, fileOf }: StepContext,
  culture: CultureDescription,
  rows: readonly Named[],
): Promise<Record<string, Table>> {
  if (culture.kind !== 'real' || culture.id === DEFAULT_CULTURE) return {};
  const shared = await database.rows<{ given: string; surname: string }>(
    `from ${parquet(fileOf('label_blocked_names'))}`,
  );
  const keys = new Set(rows.map(({ name }) => fold(name)));
  const pairs = [...culture.blocked, ...shared.map(({ given, surname }) => [given, surname])].map((pair) =>
    pair.map((name) => fold(name.normalize('NFC'))),
  );
  const made = [
    ...new Set(pairs.filter((pair) => pair.every((key) => keys.has(key))).map((pair) => pair.join('\t'))),
  ].sort();
  const side = (i: number): Table[string] => ({ type: 'text', values: made.map((pair) => pair.split('\t')[i]!) });
  return made.length > 0 ? { blocked: { given: side(0), surname: side(1) } } : {};
}

function sourcesOf(culture: CultureDescription, rows: readonly Named[], credits: readonly PackSource[]): PackSource[] {
  const origins = new Set(rows.flatMap(({ origins }) => origins));
  const ownData = Object.values(culture.groups).some(({ rules, parts, curve }) => rules || parts || curve);
  const isOurs = origins.delete(OURS.name) || ownData || culture.profanity.length > 0;
  const taken = [...[...origins].sort(), 'cuss', 'naughty-words'].map((name) => findSource(credits, name));
  return isOurs ? [OURS, ...taken] : taken;
}

/**
 * gzip looks only 32 kB back, so what is alike stays close: the lists before the models, and first the profanity, with which
 * the file of the first edition ends.
 */
function inPackingOrder(tables: Record<string, Table>): Record<string, Table> {
  const isModel = ([name]: [string, Table]): number => Number(name.includes('.'));
  return Object.fromEntries(Object.entries(tables).sort((a, b) => isModel(a) - isModel(b)));
}

async function packOf(
  context: StepContext,
  culture: CultureDescription,
  credits: readonly PackSource[],
  tuning: Tuning,
): Promise<Uint8Array> {
  const { id, kind, label, description, language, aliases, fullName, middle } = culture;
  const rows = await context.database.rows<Named>(
    `select name_group, name, origins, weight::double as weight, frequencies, latin, reading, communities
     from ${parquet(context.fileOf('culture_names'))} where culture = ${sqlText(id)} order by name`,
  );
  const groups = Object.keys(culture.groups).map(
    (group) => [group, rows.filter((row) => row.name_group === group)] as const,
  );
  const isUnsafe = await unsafeTest(context, culture);
  const empty = groups.find(([group, own]) => own.length === 0 && !culture.groups[group]!.rules);
  if (empty) throw badCulture(id, `has no fit name in ${empty[0]}`);
  let models: TrainedGroups;
  try {
    const drafts = new Map(groups.map(([group, own]) => [group, draftOf(culture, group, own)]));
    models = trainCulture(drafts, culture, tuning, isUnsafe);
  } catch (error) {
    if (!(error instanceof NamemillError || error instanceof SyntaxError)) throw error;
    throw badCulture(id, `cannot be trained (${error.message.replace(/\.$/, '')})`);
  }
  // For the default culture, `person` draws from the US packs.
  const frequencies =
    id === DEFAULT_CULTURE ? 'counted' : frequenciesOf(groups.map(([, own]) => own[0]?.frequencies ?? 'none'));
  const ofPeople = kind === 'real' &&
    id !== DEFAULT_CULTURE && {
      bases: Object.fromEntries(groups.map(([group, own]) => [group, own[0]?.frequencies ?? 'none'])),
      customs: storedCustoms(
        culture,
        rows.map(({ name }) => name),
      ),
    };
  const meta = {
    id,
    kind,
    label,
    description,
    language,
    aliases,
    fullName,
    middle,
    frequencies,
    ...ofPeople,
    ...models.meta,
  };
  const profanity = profanityTable(await patternsFor(context, languagesOf(culture), culture));
  return encodePack({
    name: CULTURE_PREFIX + id,
    edition: UNNUMBERED,
    kind: 'culture',
    sources: sourcesOf(culture, rows, credits),
    meta: meta satisfies CultureMeta,
    tables: inPackingOrder({ profanity, ...models.tables, ...(await blockedTable(context, culture, rows)) }),
  });
}

export function trainStep(culture: CultureDescription, credits: readonly PackSource[], tuning: Tuning): Step {
  return {
    name: packStepName(CULTURE_PREFIX + culture.id),
    stage: 'train',
    extension: 'msgpack',
    needs: ['culture_names', 'label_blocked_names', ...PATTERN_TABLES],
    code: ['pipeline/stages/6-train/cultures.ts'],
    inputs: [culture, credits, tuning],
    async run(context): Promise<string> {
      const bytes = await packOf(context, culture, credits, tuning);
      writeFileSync(context.output, bytes);
      return kilobytes(bytes.length);
    },
  };
}
