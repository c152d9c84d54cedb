/**
 * Packs as JavaScript, which is how data gets into a bundle. scripts/compile/embed.ts writes this form from packs that
 * it has checked, so a bundle needs no MessagePack decoder. It is internal, and may change in any release.
 */
import { toUtf8 } from '../text/utf8.js';
import type { ColumnType, PackHeader, StoredTable } from './format.js';
import { Pack } from './pack.js';

/** `data` is plain text, or as deflated.ts has it. `length` is that of the column's own bytes, where decoding needs it. */
export type EmbeddedColumn = readonly [name: string, type: ColumnType, data: string, length: number];

export type EmbeddedTable = readonly [name: string, rows: number, columns: readonly EmbeddedColumn[]];

export interface EmbeddedPack extends PackHeader {
  readonly tables: readonly EmbeddedTable[];
}

type Decode = (column: EmbeddedColumn) => Uint8Array;

export const plainText: Decode = ([, , text]) => toUtf8(text);

function decodedOnUse(column: EmbeddedColumn, decode: Decode): StoredTable['columns'][string] {
  let bytes: Uint8Array | undefined;
  return {
    type: column[1],
    get data(): Uint8Array {
      bytes ??= decode(column);
      return bytes;
    },
  };
}

export function embeddedPack({ tables, ...header }: EmbeddedPack, decode: Decode): Pack {
  const stored = tables.map(([table, rows, columns]) => [
    table,
    { rows, columns: Object.fromEntries(columns.map((column) => [column[0], decodedOnUse(column, decode)])) },
  ]);
  return new Pack({ ...header, tables: Object.fromEntries(stored) });
}
