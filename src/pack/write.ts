import { Packr } from 'msgpackr/pack';
import { NamemillError, quote } from '../errors.js';
import { toUtf8 } from '../text/utf8.js';
import { crc32 } from './crc32.js';
import { SIZE_OFFSET } from './envelope.js';
import {
  CHANGES_VERSION,
  FIELD_BYTES,
  FORMAT_NAME,
  type PackHeader,
  type StoredTable,
  WHOLE_VERSION,
} from './format.js';
import { encodeIntegers } from './integers.js';
import type { Document } from './pack.js';

export type Column =
  | { readonly type: 'text'; readonly values: readonly string[] }
  | { readonly type: 'uint' | 'rising'; readonly values: ArrayLike<number> };

export type Table = Readonly<Record<string, Column>>;

export interface PackContent extends PackHeader {
  readonly tables: Readonly<Record<string, Table>>;
}

function unstorable(place: string, cause: string): NamemillError {
  return new NamemillError('bad-data', `Cannot write ${place}: ${cause}.`);
}

export function encodeColumn(column: Column, place: string): Uint8Array {
  if (column.type === 'text') {
    const bad = column.values.find((value) => /[\n\p{Surrogate}]/u.test(value));
    if (bad !== undefined) throw unstorable(place, `${quote(bad)} holds a line break or half a character`);
    return toUtf8(column.values.map((value) => `${value}\n`).join(''));
  }
  for (let row = 0; row < column.values.length; row++) {
    const value = column.values[row]!;
    const floor = column.type === 'rising' && row > 0 ? column.values[row - 1]! : 0;
    if (!Number.isSafeInteger(value) || value < floor) {
      throw unstorable(place, `row ${row} is ${value}, not a whole number from ${floor} to 2^53 - 1`);
    }
  }
  return encodeIntegers(column.values, column.type === 'rising');
}

function encodeTable(table: Table, name: string): StoredTable {
  const rows = Object.values(table)[0]?.values.length ?? 0;
  const columns = Object.entries(table).map(([key, column]) => {
    const place = `column ${quote(key)} of table ${quote(name)}`;
    if (column.values.length !== rows) throw unstorable(place, `it has ${column.values.length} rows, not ${rows}`);
    return [key, { type: column.type, data: encodeColumn(column, place) }];
  });
  return { rows, columns: Object.fromEntries(columns) };
}

/** The bytes of a pack. The same content, in the same key order, gives the same bytes. */
export function encodePack(content: PackContent): Uint8Array {
  const tables = Object.entries(content.tables).map(([name, table]) => [name, encodeTable(table, name)]);
  return encodeDocument({ ...content, tables: Object.fromEntries(tables) });
}

export function encodeDocument({ name, edition, kind, base, sources, meta, tables }: Document): Uint8Array {
  const packr = new Packr({ useRecords: false, variableMapSize: true, skipValues: [undefined] });
  const bytes = new Uint8Array(
    packr.pack({
      format: FORMAT_NAME,
      version: base ? CHANGES_VERSION : WHOLE_VERSION,
      size: new Uint8Array(FIELD_BYTES),
      ...{ name, edition, kind, base },
      sources: sources.map(({ name, version, licence, credit }) => ({ name, version, licence, credit })),
      meta,
      tables,
      checksum: new Uint8Array(FIELD_BYTES),
    }),
  );
  const view = new DataView(bytes.buffer);
  const checksumAt = bytes.length - FIELD_BYTES;
  view.setUint32(SIZE_OFFSET, bytes.length, true);
  view.setUint32(checksumAt, crc32(bytes.subarray(0, checksumAt)), true);
  return bytes;
}
