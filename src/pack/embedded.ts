/**
 * Packs as JavaScript, which is how data gets into a bundle. scripts/compile/embed.ts writes this form from packs that
 * it has checked, so a bundle needs no MessagePack decoder. It is internal, and may change in any release.
 */
import { toUtf8 } from '../text/utf8.js';
import type { BaseReference, ColumnType, PackHeader, StoredTable } from './format.js';
import { type Document, Pack } from './pack.js';

/** `data` is as `plainText` or deflated.ts has it. `length` is that of the column's own bytes, where decoding needs it. */
export type EmbeddedColumn = readonly [name: string, type: ColumnType, data: string, length: number];

export type EmbeddedTable = readonly [name: string, rows: number, columns: readonly EmbeddedColumn[]];

export interface EmbeddedPack extends PackHeader {
  readonly tables: readonly EmbeddedTable[];
  readonly base?: BaseReference | undefined;
}

export type Decode = (column: EmbeddedColumn, table: string) => Uint8Array;

/**
 * Each word starts with a digit: how many of its first characters are those of the word before. A word is a line, unless
 * the text ends with a semicolon. Then those end the lines, and spaces part their words.
 */
export function expanded(text: string): string {
  const gap = text.endsWith(';') ? ' ' : '\n';
  let word = '';
  return text.replace(/(\d)([^\d;]*)(;?)/g, (_, shared, rest, end) => {
    word = word.slice(0, shared) + rest;
    return word + (end ? '\n' : gap);
  });
}

export const plainText: Decode = ([, , text]) => toUtf8(expanded(text));

function decodedOnUse(column: EmbeddedColumn, decode: () => Uint8Array): StoredTable['columns'][string] {
  let bytes: Uint8Array | undefined;
  return {
    type: column[1],
    get data(): Uint8Array {
      bytes ??= decode();
      return bytes;
    },
  };
}

export function embeddedDocument({ tables, ...header }: EmbeddedPack, decode: Decode): Document {
  const stored = tables.map(([table, rows, columns]) => [
    table,
    {
      rows,
      columns: Object.fromEntries(
        columns.map((column) => [column[0], decodedOnUse(column, () => decode(column, table))]),
      ),
    },
  ]);
  return { ...header, tables: Object.fromEntries(stored) };
}

export function embeddedPack(embedded: EmbeddedPack, decode: Decode): Pack {
  const pack = new Pack(embeddedDocument(embedded, decode));
  pack.isShipped = true;
  return pack;
}

/** Adds tables to a pack that was just made. */
export function withTables(pack: Pack, tables: readonly EmbeddedTable[], decode: Decode): Pack {
  const added = embeddedDocument({ ...pack, base: undefined, tables }, decode);
  for (const entry of Object.entries(added.tables)) (pack.stored as Map<string, StoredTable>).set(...entry);
  return pack;
}
