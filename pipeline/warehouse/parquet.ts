/** Parquet in the types that Spark, Trino and pandas all take. */
import type { DuckDBConnection, DuckDBType } from '@duckdb/node-api';
import { NamemillError, quote } from '../../src/errors.js';
import { loadDuckDB, sqlName, sqlText } from '../engine/database.js';
import type { Answer } from './answer.js';

const PORTABLE = new Set(
  'BOOLEAN TINYINT SMALLINT INTEGER BIGINT FLOAT DOUBLE DECIMAL VARCHAR BLOB DATE TIMESTAMP TIMESTAMP_TZ'.split(' '),
);

const WIDENED = new Map([
  ['UTINYINT', 'INTEGER'],
  ['USMALLINT', 'INTEGER'],
  ['UINTEGER', 'BIGINT'],
  ['UBIGINT', 'BIGINT'],
  // DuckDB's sums have 128 bits, and it would write them as rounded doubles.
  ['HUGEINT', 'BIGINT'],
  ['UHUGEINT', 'BIGINT'],
  ['BIGNUM', 'BIGINT'],
  ['TIMESTAMP_S', 'TIMESTAMP'],
  ['TIMESTAMP_MS', 'TIMESTAMP'],
  ['TIMESTAMP_NS', 'TIMESTAMP'],
]);

async function portableTypes(types: readonly DuckDBType[]): Promise<string[]> {
  const { DuckDBTypeId } = await loadDuckDB();
  const portable = (type: DuckDBType): string => {
    switch (type.typeId) {
      case DuckDBTypeId.LIST:
      case DuckDBTypeId.ARRAY:
        return `${portable(type.valueType)}[]`;
      case DuckDBTypeId.MAP:
        return `MAP(${portable(type.keyType)}, ${portable(type.valueType)})`;
      case DuckDBTypeId.STRUCT:
        return `STRUCT(${type.entryTypes.map((entry, i) => `${sqlName(type.entryNames[i]!)} ${portable(entry)}`)})`;
      default: {
        const name = DuckDBTypeId[type.typeId]!;
        return PORTABLE.has(name) ? String(type) : (WIDENED.get(name) ?? 'VARCHAR');
      }
    }
  };
  return types.map(portable);
}

/** Writes an answer through a temporary table, as not every statement can stand inside COPY. Returns its rows. */
export async function writeParquet(connection: DuckDBConnection, answer: Answer, file: string): Promise<number> {
  await connection.run(`create temp table answer (${answer.types.map((type, i) => `c${i} ${type}`)})`);
  const appender = await connection.createAppender('answer', 'main', 'temp');
  for await (const chunk of answer.chunks) appender.appendDataChunk(chunk);
  appender.closeSync();
  const types = await portableTypes(answer.types);
  const columns = answer.names.map((name, i) => `c${i}::${types[i]} as ${sqlName(name)}`);
  const copy = `copy (select ${columns} from answer) to ${sqlText(file)} (format parquet, use_tmp_file false)`;
  const { rowsChanged } = await connection.run(copy).catch((error: Error) => {
    if (!error.message.startsWith('Conversion Error')) throw error;
    const [, column] = /source column c(\d+)/.exec(error.message) ?? [];
    throw new NamemillError(
      'bad-data',
      `${column ? `The column ${quote(answer.names[Number(column)])}` : 'A column'} has a value beyond Parquet's ` +
        '64 bits. Cast it to DECIMAL(38), DOUBLE or VARCHAR.',
    );
  });
  return rowsChanged;
}
