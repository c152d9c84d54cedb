/**
 * The SQL steps. pipeline/stages/STAGE/NAME.sql is one select that makes the table NAME, under a header:
 *
 *   -- One row per ...               what a row means
 *   -- key: name, year               checked on each build
 *   -- accounts for: raw_births      optional: see ledger.ts
 *   -- published: yes                optional: copied into namemill.duckdb
 *
 * `{{ ref('table') }}` reads another step's table, and `{{ name }}` stands for the text of fragments/name.sql.
 * A file with `-- remedy: ...` in place of a key is a check: each row of its column `fault` stops the build.
 */
import { existsSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { NamemillError } from '../../src/errors.js';
import { parquet } from './database.js';
import { readText } from './files.js';
import { STAGES, type Stage, type Step, type StepContext } from './step.js';
import { writeQuery } from './tables.js';
import { someOf } from './wording.js';

const REFERENCE = /\{\{ ref\('(\w+)'\) \}\}/g;
const FRAGMENT = /\{\{ (\w+) \}\}/g;
const PROPERTY = /^(key|accounts for|published|remedy): (.+)$/;

function readHeader(sql: string): { description: string; properties: Map<string, string> } {
  const lines = (/^(--.*\n)*/.exec(sql)?.[0] ?? '').split('\n').map((line) => line.slice(2).trim());
  const properties = lines.map((line) => PROPERTY.exec(line)).filter((match) => match !== null);
  return {
    description: lines.filter((line) => line !== '' && !PROPERTY.test(line)).join(' '),
    properties: new Map(properties.map(([, name, value]) => [name!, value!])),
  };
}

async function runCheck(
  context: StepContext,
  name: string,
  query: string,
  problem: string,
  remedy: string,
): Promise<string> {
  await writeQuery(context, name, ['fault'], `select distinct fault from (\n${query}\n)`);
  const [faults = []] = await context.database.columns(`select fault from ${parquet(context.output)} order by 1`);
  if (faults.length === 0) return 'passed';
  throw new NamemillError('bad-data', `${problem.replace(/\.$/, '')}: ${someOf(faults.map(String))}. ${remedy}`);
}

function sqlStep(file: string, stage: Stage): Step {
  const name = basename(file, '.sql');
  const sql = readText(file).replace(FRAGMENT, (_, part: string) =>
    readText(join(file, '../fragments', `${part}.sql`)),
  );
  const { description, properties } = readHeader(sql);
  const key = properties.get('key')?.split(', ');
  const remedy = properties.get('remedy');
  if (description === '' || !(key ?? remedy)) {
    throw new NamemillError('build', `${file} must start with what a row means and "-- key: COLUMNS". Add both.`);
  }
  const needs = [...new Set(Array.from(sql.matchAll(REFERENCE), ([, table]) => table!))];
  return {
    name,
    stage,
    extension: 'parquet',
    needs,
    code: ['pipeline/engine/sql-steps.ts'],
    inputs: sql,
    table: key && {
      description,
      key,
      accountsFor: properties.get('accounts for'),
      published: properties.has('published'),
    },
    async run(context): Promise<string> {
      await context.database.run('create schema if not exists refs');
      for (const table of needs) {
        await context.database.run(`create or replace view refs.${table} as from ${parquet(context.fileOf(table))}`);
      }
      const query = sql.replace(REFERENCE, 'refs.$1');
      return key ? writeQuery(context, name, key, query) : runCheck(context, name, query, description, remedy!);
    },
  };
}

/** `stagesFolder` has a folder for each stage, by its place and name: 4-dedupe. */
export function sqlSteps(stagesFolder: string): Step[] {
  return STAGES.flatMap((stage, i) => {
    const folder = join(stagesFolder, `${i + 1}-${stage}`);
    const files = (existsSync(folder) ? readdirSync(folder) : []).filter((file) => file.endsWith('.sql'));
    return files.sort().map((file) => sqlStep(join(folder, file), stage));
  });
}
