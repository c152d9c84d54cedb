import type { ColumnType, PackHeader } from './format.js';
import { Pack } from './pack.js';

/** A table's name, its rows, and each column with its bytes as one character each. */
export type EmbeddedTable = readonly [
  name: string,
  rows: number,
  columns: readonly (readonly [string, ColumnType, string])[],
];

/** A pack from a module of `namemill/packs`. It was decoded and checked at compile time, so bundles carry no decoder. */
export function embeddedPack(header: PackHeader, tables: readonly EmbeddedTable[]): Pack {
  const bytesOf = (text: string): Uint8Array => new Uint8Array(text.length).map((_, i) => text.charCodeAt(i));
  const stored = tables.map(([table, rows, columns]) => [
    table,
    { rows, columns: Object.fromEntries(columns.map(([name, type, data]) => [name, { type, data: bytesOf(data) }])) },
  ]);
  return new Pack({ ...header, tables: Object.fromEntries(stored) });
}
