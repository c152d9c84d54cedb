/**
 * `person_for` and its kin, as DuckDB's scalar functions. DuckDB hands them a chunk of rows at a time, on Node's own thread
 * whichever of its threads asks.
 */
import type { DuckDBDataChunk, DuckDBScalarFunction, DuckDBVector } from '@duckdb/node-api';
import { type DuckDB, loadDuckDB } from '../../pipeline/engine/database.js';
import type { NameOrder } from '../../src/namers/order.js';
import type { Key } from '../../src/random/seed.js';
import { remember } from '../../src/remember.js';
import { usage } from '../../src/validate.js';
import { type Call, callReader, type Family, type Pick } from './name-calls.js';

/** The parameters before the options. */
const PARAMETERS = { for: ['key'], at: ['index', 'shuffle'] };

type Row = readonly Key[];

/** A column as the library's keys. Other types have more than one text, so the query must choose. */
function keysOf(duckdb: DuckDB, vector: DuckDBVector, what: string): (Key | null)[] {
  return vector.toArray().map((value) => {
    if (value === null || typeof value === 'string' || typeof value === 'bigint') return value;
    if (Number.isSafeInteger(value)) return value as number;
    if (value instanceof duckdb.DuckDBDecimalValue && value.scale === 0) return value.value;
    if (what !== 'index' && value instanceof duckdb.DuckDBUUIDValue) return String(value);
    if (what !== 'index' && value instanceof duckdb.DuckDBBlobValue) return value.bytes;
    const [kinds, cast] =
      what === 'index' ? ['an integer', 'HUGEINT'] : ['text, an integer, a UUID or a BLOB', 'VARCHAR'];
    throw usage(`The ${what} must be ${kinds}, not the ${vector.type} ${value}. Cast it to ${cast}.`);
  });
}

function picker({ namer, salt }: Call, pick: Pick): (row: Row) => string {
  if (pick === 'for') return ([key]) => namer.for(key!, { salt });
  const orders = new Map<Key, NameOrder>();
  return ([index, shuffle]) => remember(orders, shuffle!, () => namer.shuffled(shuffle!)).at(index as bigint);
}

/** Rows are taken by their options, so that even with more namers than are kept, a chunk makes each only once. */
function namesOf(duckdb: DuckDB, input: DuckDBDataChunk, pick: Pick, read: (text: string) => Call): (string | null)[] {
  const columns = PARAMETERS[pick].map((what, i) => keysOf(duckdb, input.getColumnVector(i), what));
  const options = input.columnCount > columns.length ? input.getColumnValues(columns.length) : undefined;
  const places = new Map<string, number[]>();
  for (let place = 0; place < input.rowCount; place++) {
    const text = (options ? options[place] : '{}') as string | null;
    if (text !== null && columns.every((column) => column[place] !== null))
      remember(places, text, () => []).push(place);
  }
  const names = new Array<string | null>(input.rowCount).fill(null);
  for (const [text, own] of places) {
    const call = read(text);
    const nameOf = picker(call, pick);
    for (const place of own) names[place] = call.view(nameOf(columns.map((column) => column[place]!)));
  }
  return names;
}

/** A function without options, and the same with them. */
function overloads(duckdb: DuckDB, family: Family, pick: Pick): DuckDBScalarFunction[] {
  const name = `${family}_${pick}`;
  const read = callReader(family, pick);
  const parameters = PARAMETERS[pick].map(() => duckdb.ANY);
  return [parameters, [...parameters, duckdb.VARCHAR]].map((parameterTypes) =>
    duckdb.DuckDBScalarFunction.create({
      name,
      parameterTypes,
      returnType: duckdb.VARCHAR,
      mainFunction(info, input, output) {
        try {
          for (const [place, text] of namesOf(duckdb, input, pick, read).entries()) output.setItem(place, text);
          output.flush();
        } catch (error) {
          info.setError(`${name}: ${(error as Error).message}`);
        }
      },
    }),
  );
}

export async function nameFunctions(): Promise<DuckDBScalarFunction[]> {
  const duckdb = await loadDuckDB();
  return (['person', 'petname'] as const).flatMap((family) =>
    (['for', 'at'] as const).flatMap((pick) => overloads(duckdb, family, pick)),
  );
}
