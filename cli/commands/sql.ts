import { randomUUID } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import { isatty } from 'node:tty';
import { type Command, Option } from 'commander';
import type { Warehouse } from '../../pipeline/warehouse/open.js';
import { NamemillError } from '../../src/errors.js';
import { tell } from '../output.js';
import { withDraft, writeOutput } from '../output-file.js';
import { readText } from '../read-text.js';
import { addWarehouseOptions, type WarehouseFlags, withWarehouse } from '../warehouse.js';

const FORMATS = ['table', 'csv', 'json', 'parquet'] as const;

type Format = (typeof FORMATS)[number];
type Flags = WarehouseFlags & { readonly format?: Format };

const EXAMPLES = `
Examples:
  namemill sql "from contents"                                     what there is to query
  namemill sql "from name_trend('Emma') where year >= 2020"
  namemill sql "select shared_name_chance(1985, 30) as chance" --format json
  namemill sql "select id, person_for(id) from 'users.parquet'"    a name for each key
  namemill sql - -o names.parquet < query.sql

Without a build, the tables come from the shipped packs. Those that they lack say so.`;

function formatOf({ format, out }: Flags): Format {
  if (/\.(xlsx?|ods)$/i.test(out ?? ''))
    throw new NamemillError('usage', 'sql writes no workbooks. End -o in .csv, which spreadsheets open.');
  const chosen = format ?? FORMATS.find((name) => `.${name}` === extname(out ?? '').toLowerCase()) ?? 'table';
  if (chosen === 'parquet' && (out ?? '-') === '-' && isatty(1)) {
    throw new NamemillError('usage', 'Parquet is binary and cannot go to a terminal. Add -o FILE.parquet.');
  }
  return chosen;
}

async function* asText(warehouse: Warehouse, sql: string, format: Exclude<Format, 'parquet'>): AsyncIterable<string> {
  const { formatAnswer } = await import('../../analysis/sql/formats.js');
  yield* formatAnswer(await warehouse.queryAsText(sql), format);
}

/** DuckDB writes Parquet only to a file, which is then copied to wherever the output goes. */
function saveParquet(warehouse: Warehouse, sql: string, output: string | undefined): Promise<void> {
  const draft = join(tmpdir(), `namemill-${randomUUID()}.parquet`);
  async function* bytes(): AsyncIterable<Uint8Array> {
    await warehouse.toParquet(sql, draft);
    yield* createReadStream(draft);
  }
  return withDraft(draft, () => writeOutput(output, bytes()));
}

export function register(program: Command): void {
  const command = program
    .command('sql')
    .description('query the warehouse of names and words, read-only (needs DuckDB)')
    .argument('<query>', "DuckDB's SQL, or - to read it from stdin")
    .addOption(new Option('--format <format>', 'default: as the ending of -o says, or else table').choices(FORMATS))
    .option('-o, --out <file>', 'write the result to a file');
  addWarehouseOptions(command)
    .addHelpText('after', EXAMPLES)
    .action(async (query: string, flags: Flags) => {
      const format = formatOf(flags);
      const sql = query === '-' ? await readText('-') : query;
      if (/^\S+\.sql$/i.test(query))
        throw new NamemillError('usage', `To run a file, give it on stdin: namemill sql - < ${query}`);
      if (/\bsex\s*(=|in\s*\()\s*'[FM]'/i.test(sql))
        tell("In namemill's tables, sex is 'female' or 'male', so 'F' and 'M' match nothing.");
      await withWarehouse({ ...flags, isStdinSpent: query === '-' }, async (warehouse) => {
        const { nameFunctions } = await import('../../analysis/sql/name-functions.js');
        await warehouse.define(await nameFunctions());
        if (format === 'parquet') await saveParquet(warehouse, sql, flags.out);
        else await writeOutput(flags.out, asText(warehouse, sql, format));
      });
    });
}
