/**
 * Builds a recipe from 6.5 million rows and from ten times as many, with ten times as many names. Run `npm run build`
 * first. It needs 2 GB of disk. An argument sets the smaller number of rows.
 */
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { Database, sqlText } from '../pipeline/engine/database.js';
import { measureBuild } from './support/build-usage.js';

const ROWS = Number(process.argv[2] ?? 6_500_000);
const ROWS_A_NAME = 40;

/** Births laid out like SSA's state files, in no order, with names of six letters in capitals. */
async function writeBirths(file: string, rows: number): Promise<void> {
  const letters = [0, 1, 2, 3, 4, 5].map((place) => `chr(65 + (id * 191 // ${26 ** place} % 26)::integer)`);
  const database = await Database.open(':memory:');
  await database.run(`copy (
    select 'S' || i % 51 as state, if(id % 2 = 0, 'F', 'M') as sex, 1910 + i % 114 as year,
      concat(${letters}) as name, 5 + hash(i, 1) % 200 as births
    from (select i, (hash(i) % ${rows / ROWS_A_NAME})::bigint as id from range(${rows}) as numbers(i))
  ) to ${sqlText(file)} (format csv)`);
  database.close();
}

async function measure(folder: string, rows: number): Promise<ReturnType<typeof measureBuild>> {
  mkdirSync(folder);
  await writeBirths(join(folder, 'births.csv'), rows);
  const recipe = { version: 1, packs: [{ name: 'given-us', sources: [{ csv: 'births.csv' }] }] };
  writeFileSync(join(folder, 'recipe.json'), JSON.stringify(recipe));
  const folders = ['--work', join(folder, 'work'), '--out', join(folder, 'out')];
  return measureBuild([join(folder, 'recipe.json'), ...folders, '--threads', '2']);
}

const folder = mkdtempSync(join(tmpdir(), 'namemill-bench-'));
try {
  const usual = await measure(join(folder, 'usual'), ROWS);
  const tenfold = await measure(join(folder, 'tenfold'), ROWS * 10);
  console.log(`2 threads on ${availableParallelism()} cores, Node ${process.version}`);
  console.table([
    { rows: ROWS, names: ROWS / ROWS_A_NAME, ...usual },
    { rows: ROWS * 10, names: (ROWS * 10) / ROWS_A_NAME, ...tenfold },
  ]);
  const ratio = (figure: 'wall s' | 'CPU s'): string => (tenfold[figure] / usual[figure]).toFixed(1);
  console.log(`${ratio('wall s')} times the time and ${ratio('CPU s')} times the CPU. Target: 12 times, and 2 GB.`);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
