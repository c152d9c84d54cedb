/**
 * Format 2: an edition stored as changes to an earlier one, so that it costs about what changed. It lists only the
 * tables that differ, and each of their columns holds edits: copy so many bytes from there in the base's column, then add
 * these. A column is put together when it is first read.
 */
import { quote } from '../errors.js';
import { damaged } from './damaged.js';
import type { StoredTable } from './format.js';
import { type Document, Pack } from './pack.js';

type Column = StoredTable['columns'][string];

/** Edits that copy the base over and over could fill the memory from a small file. */
export const MAX_COPIES = 2;

function edited(base: Uint8Array, edits: Uint8Array): Uint8Array | undefined {
  const result = new Uint8Array(MAX_COPIES * base.length + edits.length);
  let [at, length] = [0, 0];
  const number = (): number => {
    for (let value = 0, scale = 1; at < edits.length; scale *= 128) {
      value += (edits[at]! & 0x7f) * scale;
      if (edits[at++]! < 0x80) return value;
    }
    return Number.NaN;
  };
  const append = (source: Uint8Array, from: number, count: number): boolean => {
    if (!(from + count <= source.length && length + count <= result.length)) return false;
    result.set(source.subarray(from, from + count), length);
    length += count;
    return true;
  };
  while (at < edits.length) {
    const [from, copied, added] = [number(), number(), number()];
    if (!append(base, from, copied) || !append(edits, at, added)) return undefined;
    at += added;
  }
  return result.slice(0, length);
}

/** The edition that a document of changes makes of its base. */
export function withChanges(base: Pack, changes: Document): Pack {
  const tables = new Map(base.stored);
  for (const table of changes.base!.dropped) tables.delete(table);
  for (const [table, { rows, columns }] of Object.entries(changes.tables)) {
    const columnOf = ([name, edits]: [string, Column]): [string, Column] => {
      let data: Uint8Array | undefined;
      const read = (): Uint8Array => {
        const old = base.has(table, name) ? base.stored.get(table)!.columns[name]!.data : new Uint8Array();
        const made = edited(old, edits.data);
        if (made && made.length >= rows) return made;
        throw damaged(`The pack ${quote(changes.name)}`, `its changes to the table ${quote(table)} do not fit`);
      };
      const column = {
        type: edits.type,
        get data(): Uint8Array {
          data ??= read();
          return data;
        },
      };
      return [name, column];
    };
    tables.set(table, { rows, columns: Object.fromEntries(Object.entries(columns).map(columnOf)) });
  }
  const kept = Object.fromEntries(changes.base!.kept.map((field) => [field, base[field]]));
  const pack = new Pack({ ...changes, ...kept, tables: Object.fromEntries(tables) });
  return Object.assign(pack, { base, isShipped: base.isShipped });
}
