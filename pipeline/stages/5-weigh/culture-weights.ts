/** Gives each culture's names their weights, their Latin spellings and their communities. */
import { remember } from '../../../src/remember.js';
import { wholeWeights } from '../../../src/space/weights.js';
import type { Frequencies } from '../../../src/stats/stats.js';
import { latinSpeller } from '../../../src/text/latin.js';
import { parquet } from '../../engine/database.js';
import type { Step } from '../../engine/step.js';
import { type Row, spool, writeQuery } from '../../engine/tables.js';
import { someOf } from '../../engine/wording.js';
import {
  badCulture,
  type CultureDescription,
  type Curve,
  isDerived,
  parentOf,
} from '../2-ingest/culture-description.js';
import { latinRules, PLAIN_NAME } from '../3-normalize/latin.js';
import { communityMasks } from './communities.js';
import { impossibleRank, weightsOn } from './curve.js';
import { frequenciesOf } from './frequencies.js';

const KEY = ['culture', 'name_group', 'name'];

const COLUMNS = {
  culture: 'VARCHAR',
  name_group: 'VARCHAR',
  name: 'VARCHAR',
  weight: 'BIGINT',
  frequencies: 'VARCHAR',
  latin: 'VARCHAR',
  communities: 'INTEGER',
} as const;

export interface Merged {
  readonly culture: string;
  readonly name_group: string;
  readonly name: string;
  readonly weight: number | null;
  readonly basis: Frequencies;
  readonly latin: string | null;
  readonly communities: string | null;
}

/** A group that is made from another follows that one's curve. */
function curveOf(culture: CultureDescription, group: string): Curve | undefined {
  const { curve, sources } = culture.groups[group]!;
  const derived = sources.find(isDerived);
  return curve ?? (derived && curveOf(culture, parentOf(derived)));
}

/** `names` are in the order of their sources. Those from a list in no order share their ranks evenly. */
function weighed(
  culture: CultureDescription,
  group: string,
  names: readonly Merged[],
): [weights: number[], Frequencies] {
  const curve = curveOf(culture, group);
  if (!curve) {
    const weights = Array.from(
      wholeWeights(
        names.map(({ weight }) => weight ?? 1),
        (i) => names[i]!.name,
      ),
    );
    return [weights, frequenciesOf(names.flatMap(({ weight, basis }) => (weight === null ? [] : basis)))];
  }
  const rank = impossibleRank(curve);
  if (rank)
    throw badCulture(
      culture.id,
      `has a curve for ${group} on which the names up to rank ${rank} are not rarer than those before`,
    );
  const weights = weightsOn(curve, names.length);
  const unordered = weights.filter((_, i) => names[i]!.basis === 'none');
  const mean = Math.round(unordered.reduce((sum, weight) => sum + weight, 0) / unordered.length);
  const isReal = ['counted', 'ranked'].includes(names[0]!.basis);
  return [weights.map((weight, i) => (names[i]!.basis === 'none' ? mean : weight)), isReal ? 'ranked' : 'estimated'];
}

function latinOf(culture: CultureDescription, group: string, names: readonly Merged[]): (string | null)[] {
  if (culture.kind !== 'real') return names.map(() => null);
  const rules = latinRules(
    culture,
    names.map(({ name }) => name),
  );
  const spell = latinSpeller(rules, culture.language);
  const spelt = names.map(({ name, latin }) => latin ?? spell(name) ?? '');
  const lacking = names.filter((_, i) => !PLAIN_NAME.test(spelt[i]!)).map(({ name }) => name);
  if (lacking.length === 0) return spelt;
  throw badCulture(
    culture.id,
    `has no plain Latin spelling, as in "Name = Latin", for these of ${group}: ${someOf(lacking, 20)}`,
  );
}

function rowsOf(culture: CultureDescription, all: readonly Merged[]): Row[] {
  const maskOf = communityMasks(culture, all);
  return Object.keys(culture.groups).flatMap((group) => {
    const names = all.filter(({ name_group }) => name_group === group);
    if (names.length === 0) return [];
    const [weights, basis] = weighed(culture, group, names);
    const latin = latinOf(culture, group, names);
    return names.map((row, i) => [culture.id, group, row.name, weights[i]!, basis, latin[i]!, maskOf(row)]);
  });
}

export function cultureWeightsStep(cultures: readonly CultureDescription[]): Step {
  return {
    name: 'culture_weights',
    stage: 'weigh',
    extension: 'parquet',
    needs: ['culture_merged'],
    code: ['pipeline/stages/5-weigh/culture-weights.ts'],
    inputs: cultures,
    table: {
      description: 'One row per name of one group of one culture, with its weight and what that rests on.',
      key: KEY,
    },
    async run(context): Promise<string> {
      const merged = await context.database.rows<Merged>(
        `select culture, name_group, name, weight::varchar::double as weight, basis, latin, communities
         from ${parquet(context.fileOf('culture_merged'))} order by position`,
      );
      const byCulture = new Map<string, Merged[]>();
      for (const row of merged) remember(byCulture, row.culture, () => []).push(row);
      const rows = cultures.flatMap((culture) => rowsOf(culture, byCulture.get(culture.id) ?? []));
      return writeQuery(context, 'culture_weights', KEY, spool(context, COLUMNS, rows));
    },
  };
}
