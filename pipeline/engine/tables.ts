/** How a step writes its table: a query, or rows made in TypeScript, into Parquet with a checked key. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { NamemillError } from '../../src/errors.js';
import { parquet, sqlName, sqlPath, sqlText } from './database.js';
import type { StepContext } from './step.js';
import { counted, someOf } from './wording.js';

export type Row = readonly (string | number | boolean | null)[];

/** Single rows, or many at once as finished CSV lines. */
export type Rows = Iterable<Row | string>;

export type Columns = Readonly<Record<string, 'VARCHAR' | 'INTEGER' | 'BIGINT' | 'BOOLEAN'>>;

const BATCH_CHARACTERS = 1 << 20;
const EXAMPLES = 5;

async function checkKey({ database, output }: StepContext, name: string, key: readonly string[]): Promise<void> {
  const columns = key.map(sqlName);
  const [faults = []] = await database.columns(
    `select concat_ws(' ', ${columns.map((column) => `coalesce(${column}::varchar, 'NULL')`)}) from ${parquet(output)}
     group by ${columns} having count(*) > 1 or ${columns.map((column) => `${column} is null`).join(' or ')}
     order by 1 limit ${EXAMPLES}`,
  );
  if (faults.length === 0) return;
  throw new NamemillError(
    'bad-data',
    `The key (${key.join(', ')}) of ${name} is repeated or missing, as in: ${someOf(faults.map(String))}. ` +
      'Correct those rows where they come from.',
  );
}

/** Writes a query's result as the step's Parquet file, and checks its key. */
export async function writeQuery(
  context: StepContext,
  name: string,
  key: readonly string[],
  query: string,
): Promise<string> {
  const rows = await context.database.number(`copy (\n${query}\n) to ${sqlText(context.output)} (format parquet)`);
  await checkKey(context, name, key);
  return counted(rows, 'row');
}

/** Text is always quoted, and only an unquoted empty field is NULL: Null and Nan are names. */
function csvLine(row: Row): string {
  return `${row.map((value) => (typeof value === 'string' ? `"${value.replaceAll('"', '""')}"` : (value ?? '')))}\n`;
}

/** Spools rows to disk, and returns the query that reads them back with the declared types. */
export function spool({ scratch }: StepContext, columns: Columns, rows: Rows): string {
  const file = join(scratch, 'rows.csv');
  let batch = '';
  const append = (): void => writeFileSync(file, batch, { flag: 'a' });
  for (const row of rows) {
    batch += typeof row === 'string' ? row : csvLine(row);
    if (batch.length < BATCH_CHARACTERS) continue;
    append();
    batch = '';
  }
  append();
  const types = Object.entries(columns).map(([column, type]) => `${sqlText(column)}: '${type}'`);
  return `select * from read_csv(${sqlPath(file)}, columns = {${types}}, auto_detect = false, header = false,
    delim = ',', quote = '"', escape = '"', new_line = '\\n', allow_quoted_nulls = false, hive_partitioning = false)`;
}
