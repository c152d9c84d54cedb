/** How a name is printed: alone, as JSON, as a row of fields or by a template. */
import { extname } from 'node:path';
import { csvCell } from '../../analysis/sql/csv-cell.js';
import { quote } from '../../src/errors.js';
import type { FieldReader } from '../../src/namers/fields/fields.js';
import { printer } from '../../src/namers/fields/print.js';
import type { Names } from '../../src/namers/names.js';
import { composed } from '../../src/namers/order.js';
import { usage } from '../../src/validate.js';
import { type ActionFlags, TABLE_FORMATS, type TableFormat } from './action-flags.js';

/** What a name was asked for by, such as its key or its index. */
export type Origin = Readonly<Record<string, string | number>>;

export interface Rows {
  readonly header: readonly string[];
  line(name: string, origin?: Origin): string;
  /** The row of an empty line of input. */
  readonly blank: string;
}

export function isPlain(flags: ActionFlags): boolean {
  return !flags.json && !flags.fields && flags.print === undefined;
}

export function parseFields(text: string): string[] {
  const fields = text.split(',').map((field) => field.trim().normalize('NFC'));
  if (fields.includes('')) throw usage(`--fields takes names with commas between them, such as name,sex,email.`);
  const twice = fields.find((field, i) => fields.indexOf(field) < i);
  if (twice) throw usage(`--fields has ${quote(twice)} twice. Give each field once.`);
  return fields;
}

export function formatOf({ fields, format, json, out = '' }: ActionFlags): TableFormat | undefined {
  const ending = extname(out).toLowerCase().slice(1);
  if (/^(xlsx?|ods)$/.test(ending))
    throw usage('namemill writes no workbooks. End -o in .csv, which spreadsheets open.');
  if (!fields) {
    if (format || ending === 'parquet') throw usage('A table needs its columns. Add --fields, such as --fields name.');
    return undefined;
  }
  const byEnding = /^(nd)?jsonl?$/.test(ending) ? 'json' : TABLE_FORMATS.find((name) => name === ending);
  return (json ? 'json' : format) ?? byEnding ?? 'csv';
}

/** The key or the index is a field too, unless a slot has its name. */
function withOrigin(fields: FieldReader, own: string | undefined, value: () => string): Pick<FieldReader, 'reader'> {
  return {
    reader(wanted) {
      const isOrigin = wanted.map((field) => field === own && !fields.known.includes(field));
      const lacking = wanted.find(
        (field) => /^(key|index)$/.test(field) && field !== own && !fields.known.includes(field),
      );
      if (lacking) throw usage(`The field ${lacking} goes with ${lacking === 'key' ? '--for' : '--at or --shuffle'}.`);
      const read = fields.reader(wanted.map((field, i) => (isOrigin[i] ? 'name' : field)));
      return isOrigin.includes(true) ? (name) => read(name).map((text, i) => (isOrigin[i] ? value() : text)) : read;
    },
  };
}

function tableRows(fields: readonly string[], format: TableFormat, read: (name: string) => string[]): Rows {
  if (format === 'json' || format === 'parquet') {
    const keys = fields.map((field) => `${JSON.stringify(field)}:`);
    const object = (values: readonly unknown[]): string => `{${values.map((own, i) => keys[i] + JSON.stringify(own))}}`;
    return { header: [], line: (name) => object(read(name)), blank: object(fields.map(() => null)) };
  }
  const cell = (text: string): string => {
    const inert = text && csvCell(text);
    return format === 'tsv' && !/["\t]/.test(text) ? inert.replaceAll('"', '') : inert;
  };
  // A lone empty cell would be a blank line, which readers skip.
  const row = (values: readonly string[]): string => values.map(cell).join(format === 'tsv' ? '\t' : ',') || '""';
  return { header: [row(fields)], line: (name) => row(read(name)), blank: row(fields.map(() => '')) };
}

function jsonRows(names: Names): Rows {
  const sexOf = names.blueprint.fields && names.fields.reader(['sex']);
  return {
    header: [],
    line: (name, origin) =>
      JSON.stringify({
        ...origin,
        name,
        parts: names.partsOf(name) ?? names.partsOf(composed(name)),
        sex: sexOf?.(name)[0],
      }),
    blank: JSON.stringify({ index: null, name: null }),
  };
}

/** `own` names the part of each row's origin that can be asked for as a field. */
export function rowsOf(names: Names, flags: ActionFlags, own?: 'key' | 'index'): Rows {
  if (!flags.fields && flags.print === undefined)
    return flags.json ? jsonRows(names) : { header: [], line: (name) => name, blank: '' };
  let current: Origin | undefined;
  const fields = withOrigin(names.fields, own, () => String(current![own!]));
  const rows = flags.fields
    ? tableRows(flags.fields, formatOf(flags)!, fields.reader(flags.fields))
    : { header: [], line: printer(flags.print!, fields, names.blueprint.language), blank: '' };
  return {
    ...rows,
    line(name, origin) {
      current = origin;
      return rows.line(name);
    },
  };
}
