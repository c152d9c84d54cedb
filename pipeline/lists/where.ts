/** `--where COL=VALUE`: which rows of a table are read. */
import { NamemillError, quote } from '../../src/errors.js';
import { findColumn, type Table } from './columns.js';
import { headingKey } from './headings.js';
import type { Cell, Row } from './types.js';

/** Offices write sex as F and M or, like INSEE, as 2 and 1. In such a column, each spelling finds the others. */
export const SEX_HEADING = /^(sex[eo]?|sesso|gender|geschlecht)$/;
const SEXES = [
  ['female', 'f', '2'],
  ['male', 'm', '1'],
];

function fold(value: Cell): string {
  return String(value).trim().normalize('NFC').toLowerCase();
}

/** The values, in lower case, that `--where` allows in each column. `year` is that of the whole file, if it has one. */
export function wantedValues(
  table: Table,
  conditions: readonly string[],
  year?: string,
): Map<number | 'year', string[]> {
  const wanted = new Map<number | 'year', string[]>();
  for (const condition of conditions) {
    const [, name, text] = /^([^=]+)=(.*)$/s.exec(condition) ?? [];
    if (name === undefined)
      throw new NamemillError('usage', `--where takes COLUMN=VALUE, such as sex=F, not ${quote(condition)}.`);
    const value = fold(text!);
    const column = year && fold(name) === 'year' ? undefined : findColumn(table, name.trim(), '--where');
    const isSex = column && SEX_HEADING.test(headingKey(column.heading));
    const spellings = isSex && !/\d/.test(value) ? SEXES.find((sex) => sex.includes(value)) : undefined;
    // Only French files are known to number the sexes this way round.
    const usable = spellings?.filter((spelling) => !/\d/.test(spelling) || headingKey(column!.heading) === 'sexe');
    const key = column?.index ?? 'year';
    wanted.set(key, [...(wanted.get(key) ?? []), ...(usable ?? [value])]);
  }
  return wanted;
}

/** The test that `--where` sets for a row. */
export function rowFilter(
  table: Table,
  conditions: readonly string[],
  year: string | undefined,
): (row: Row) => boolean {
  const tests = [...wantedValues(table, conditions, year)];
  return (row) => tests.every(([key, values]) => values.includes(fold(key === 'year' ? year! : (row[key] ?? ''))));
}
