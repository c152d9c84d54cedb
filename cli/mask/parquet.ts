/** Parquet, through DuckDB. The masked columns pass through a function of ours, and the rows stream in their order. */
import { createReadStream, writeFileSync } from 'node:fs';
import type { DuckDBConnection, DuckDBDataChunk } from '@duckdb/node-api';
import { loadDuckDB, MEMORY_LIMIT, parquet, sqlName, sqlPath, sqlText } from '../../pipeline/engine/database.js';
import { NamemillError, quote } from '../../src/errors.js';
import { tell } from '../output.js';
import { withDraft } from '../output-file.js';
import { findColumn, refuseRepeats } from './columns.js';
import { type Input, scratchPath } from './input.js';
import type { Cells, Replace, Table, Wanted } from './table.js';

const CODECS = ['UNCOMPRESSED', 'SNAPPY', 'GZIP', 'ZSTD', 'BROTLI', 'LZ4_RAW'];

function* rowsOf(chunk: DuckDBDataChunk): Generator<Cells, void> {
  const columns = chunk.getColumns() as string[][];
  for (let row = 0; row < chunk.rowCount; row++) yield columns.map((column) => column[row]!);
}

async function textsOf(connection: DuckDBConnection, sql: string): Promise<string[][]> {
  return (await connection.runAndReadAll(sql)).getRows() as string[][];
}

/** The compression, and the metadata in which pandas and Arrow keep their own types. */
async function copyOptions(connection: DuckDBConnection, path: string): Promise<string> {
  const [[codec] = []] = await textsOf(
    connection,
    `select compression from parquet_metadata(${sqlPath(path)}) limit 1`,
  );
  const pairs = await textsOf(
    connection,
    `select decode(key), hex(any_value(value)) from parquet_kv_metadata(${sqlPath(path)}) group by key order by key`,
  );
  const metadata = pairs.map(([key, value]) => `${sqlText(key!)}: unhex('${value ?? ''}')`);
  return [
    'format parquet, use_tmp_file false',
    ...(CODECS.includes(codec!) ? [`compression ${codec}`] : []),
    ...(pairs.length > 0 ? [`kv_metadata {${metadata}}`] : []),
  ].join(', ');
}

/** DuckDB has no type for a few of Parquet's, and writes the nearest. A decimal is the same however it is stored. */
async function reportRetyped(connection: DuckDBConnection, { path, label }: Input, written: string): Promise<void> {
  const stored = (file: string): string => `
    select name, type, regexp_extract(concat(logical_type, converted_type), '(MILLIS|MICROS|NANOS)(=[MN]|$)', 1) as unit
    from parquet_schema(${sqlPath(file)}) where type notnull and coalesce(precision, 0) = 0`;
  const retyped = await textsOf(
    connection,
    `select distinct name from (${stored(path)} except ${stored(written)}) order by 1`,
  );
  if (retyped.length === 0) return;
  tell(
    `${label}: DuckDB lacks the type of ${retyped.flat().map(quote).join(', ')}, and wrote the nearest that it has.`,
  );
}

/** DuckDB reads these as doubles, and not even as the nearest ones. */
async function refuseWideDecimals(connection: DuckDBConnection, { path, label }: Input): Promise<void> {
  const [wide] = await textsOf(connection, `select name from parquet_schema(${sqlPath(path)}) where precision > 38`);
  if (!wide) return;
  throw new NamemillError(
    'limit',
    `The column ${quote(wide[0])} of ${label} has decimals of over 38 digits, which DuckDB would change. Export it as text.`,
  );
}

async function parquetTable(connection: DuckDBConnection, input: Input, wanted: Wanted, draft: string): Promise<Table> {
  const { DuckDBScalarFunction, VARCHAR } = await loadDuckDB();
  const source = parquet(input.path);
  const schema = await textsOf(connection, `describe from ${source}`);
  await refuseWideDecimals(connection, input);
  const headings = schema.map(([name]) => name!);
  const places = wanted.columns.map((column) => findColumn(column, headings, input.label));
  refuseRepeats(places, wanted.columns, wanted.masked);
  const masked = new Map<number, string>();
  for (const [column, place] of places.slice(0, wanted.masked).entries()) {
    const [name, type] = schema[place] as [string, string];
    if (type === 'VARCHAR') masked.set(column, sqlName(name));
    // A column of nothing but nulls can have any type.
    else if ((await textsOf(connection, `select 1 from ${source} where ${sqlName(name)} notnull limit 1`)).length > 0) {
      throw new NamemillError(
        'bad-data',
        `The column ${quote(name)} of ${input.label} holds ${type}, and a pseudonym is text. Name a column of text.`,
      );
    }
  }
  const cells = places.map((place) => `coalesce(${sqlName(headings[place]!)}::varchar, '')`).join(', ');
  return {
    async scan(visit) {
      for await (const chunk of await connection.stream(`select ${cells} from ${source}`))
        for (const row of rowsOf(chunk)) visit(row);
    },
    requireWritable() {},
    async *rewrite(replace: Replace) {
      masked.forEach((_, column) => {
        const pseudonym = DuckDBScalarFunction.create({
          name: `pseudonym_${column}`,
          parameterTypes: places.map(() => VARCHAR),
          returnType: VARCHAR,
          mainFunction(_info, chunk, output) {
            let row = 0;
            for (const cells of rowsOf(chunk)) output.setItem(row++, replace(cells)[column] ?? null);
            output.flush();
          },
        });
        connection.registerScalarFunction(pseudonym);
      });
      const replaced = [...masked].map(
        ([column, name]) => `coalesce(pseudonym_${column}(${cells}), ${name}) as ${name}`,
      );
      const selected = masked.size > 0 ? `* replace (${replaced})` : '*';
      const options = await copyOptions(connection, input.path);
      writeFileSync(draft, '', { mode: 0o600, flag: 'wx' });
      await connection.run(`copy (select ${selected} from ${source}) to ${sqlText(draft)} (${options})`);
      await reportRetyped(connection, input, draft);
      yield* createReadStream(draft);
    },
  };
}

export async function withParquet(input: Input, wanted: Wanted, use: (table: Table) => Promise<void>): Promise<void> {
  const instance = await (await loadDuckDB()).DuckDBInstance.create(':memory:', {
    autoinstall_known_extensions: 'false',
    memory_limit: MEMORY_LIMIT,
    // Our function runs on one thread anyway, and nothing with real names in it may spill to disk.
    threads: '1',
    temp_directory: '',
  });
  const connection = await instance.connect();
  const draft = scratchPath();
  try {
    await connection.run('set enable_geoparquet_conversion = false');
    const table = await parquetTable(connection, input, wanted, draft).catch((error: Error) => {
      if (error instanceof NamemillError) throw error;
      const [cause] = error.message.split('\n');
      throw new NamemillError('bad-data', `Cannot read ${input.label} as Parquet (${cause}). Export it again.`);
    });
    await withDraft(draft, () => use(table));
  } finally {
    connection.closeSync();
    instance.closeSync();
  }
}
