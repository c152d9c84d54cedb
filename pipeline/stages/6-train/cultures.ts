/** The train stage: each culture's names and the models trained on them, as a pack that loads alone. */
import { writeFileSync } from 'node:fs';
import { profanityTable } from '../../../src/models/profanity.js';
import { CULTURE_PREFIX, type CultureMeta, DEFAULT_CULTURE } from '../../../src/namers/people/culture.js';
import type { PackSource } from '../../../src/pack/format.js';
import { encodePack } from '../../../src/pack/write.js';
import { parquet, sqlText } from '../../engine/database.js';
import type { Step, StepContext } from '../../engine/step.js';
import { kilobytes, someOf } from '../../engine/wording.js';
import { findSource, type Source } from '../1-fetch/sources.js';
import { badCulture, type CultureDescription } from '../2-ingest/culture-description.js';
import { MODEL_WRITTEN } from '../4-dedupe/culture-entries.js';
import { modelsOf } from './group-models.js';
import { PATTERN_TABLES, patternsFor } from './profanity.js';
import { languagesOf, unsafeTest } from './unsafe.js';

interface Named {
  readonly name_group: string;
  readonly name: string;
  readonly origin: string;
}

function checkNames(culture: CultureDescription, group: string, names: readonly string[]): void {
  const { sources, weights = {} } = culture.groups[group]!;
  if (sources.length > 0 && names.length === 0) throw badCulture(culture.id, `has no fit name in ${group}`);
  const strangers = Object.keys(weights).filter((name) => !names.includes(name));
  if (strangers.length > 0) throw badCulture(culture.id, `weighs names that ${group} lacks: ${someOf(strangers)}`);
}

function sourcesOf(culture: CultureDescription, rows: readonly Named[], pinned: readonly Source[]): PackSource[] {
  const origins = new Set(rows.map(({ origin }) => origin));
  const ownData = Object.values(culture.groups).some(({ rules, weights }) => rules || weights);
  const ours = {
    name: MODEL_WRITTEN,
    version: String(culture.edition),
    licence: 'MIT',
    credit: "namemill's model-written lists and rules",
  };
  const isOurs = origins.delete(MODEL_WRITTEN) || ownData || culture.profanity.length > 0;
  const taken = [...[...origins].sort(), 'cuss', 'naughty-words'].map((name) => findSource(pinned, name));
  return isOurs ? [ours, ...taken] : taken;
}

function frequenciesOf({ id, groups }: CultureDescription): CultureMeta['frequencies'] {
  if (id === DEFAULT_CULTURE) return 'counted';
  return Object.values(groups).some(({ weights }) => weights) ? 'estimated' : 'none';
}

async function packOf(
  context: StepContext,
  culture: CultureDescription,
  pinned: readonly Source[],
): Promise<Uint8Array> {
  const { id, kind, label, description, language, aliases, fullName, middle } = culture;
  const rows = await context.database.rows<Named>(
    `select name_group, name, origin from ${parquet(context.fileOf('culture_names'))}
     where culture = ${sqlText(id)} order by name`,
  );
  const namesOf = (group: string): string[] => rows.filter((row) => row.name_group === group).map(({ name }) => name);
  const groups = Object.keys(culture.groups);
  for (const group of groups) checkNames(culture, group, namesOf(group));
  const models = modelsOf(culture, namesOf);
  const tables = new Map(Object.entries(models.tables));
  const isUnsafe = await unsafeTest(context, culture);
  for (const group of groups.filter((name) => tables.has(name))) {
    const values = namesOf(group).map((name) => Number(isUnsafe(name)));
    tables.set(group, { ...tables.get(group), unsafe: { type: 'uint', values } });
  }
  tables.set('profanity', profanityTable(await patternsFor(context, languagesOf(culture), culture)));
  const frequencies = frequenciesOf(culture);
  const meta = { id, kind, label, description, language, aliases, fullName, middle, frequencies, ...models.meta };
  return encodePack({
    name: CULTURE_PREFIX + id,
    edition: culture.edition,
    kind: 'culture',
    sources: sourcesOf(culture, rows, pinned),
    meta: meta satisfies CultureMeta,
    tables: Object.fromEntries(tables),
  });
}

export function trainStep(culture: CultureDescription, pinned: readonly Source[]): Step {
  return {
    name: `${CULTURE_PREFIX}${culture.id}.${culture.edition}`,
    stage: 'train',
    extension: 'msgpack',
    needs: ['culture_names', ...PATTERN_TABLES],
    code: ['pipeline/stages/6-train/cultures.ts'],
    inputs: [culture, pinned],
    async run(context): Promise<string> {
      const bytes = await packOf(context, culture, pinned);
      writeFileSync(context.output, bytes);
      return kilobytes(bytes.length);
    },
  };
}
