import type { ColumnType, PackHeader } from './format.js';
import { Pack } from './pack.js';

/** A table's name, its rows, and each column with its text, or else its bytes as one character each. */
export type EmbeddedTable = readonly [
  name: string,
  rows: number,
  columns: readonly (readonly [string, ColumnType, string])[],
];

/** A pack from a module of `namemill/packs`. It was decoded and checked at compile time, so bundles carry no decoder. */
export function embeddedPack(header: PackHeader, tables: readonly EmbeddedTable[]): Pack {
  const bytesOf = (type: ColumnType, data: string): Uint8Array =>
    type === 'text' ? new TextEncoder().encode(data) : new Uint8Array(data.length).map((_, i) => data.charCodeAt(i));
  const stored = tables.map(([table, rows, columns]) => [
    table,
    {
      rows,
      columns: Object.fromEntries(columns.map(([name, type, data]) => [name, { type, data: bytesOf(type, data) }])),
    },
  ]);
  return new Pack({ ...header, tables: Object.fromEntries(stored) });
}
