/** Decides which column holds the names and which the weights, by flag, heading or content. */
import { NamemillError, quote } from '../../src/errors.js';
import { exactRole, headingKey, mayBeFrenchCount, type Role, roleOf } from './headings.js';
import { isNumeric, readNumber } from './numbers.js';
import { findChoice, listed } from './problems.js';
import type { Cell, ListOptions, Row } from './types.js';

export interface Column {
  readonly index: number;
  /** Empty where the file has none. */
  readonly heading: string;
  readonly role: Role | undefined;
  /** Its first cells that are not blank. */
  readonly sample: readonly Cell[];
  readonly numeric: boolean;
}

export interface Table {
  readonly source: string;
  readonly columns: readonly Column[];
}

const MAX_COLUMNS = 16_384;
const SEX = /^([fmwuh]|(fe)?male|boy|girl)$/i;

/** The columns under the headings, or as many as most rows have. */
export function describeTable(source: string, headings: Row | undefined, rows: readonly Row[]): Table {
  const widths = rows.map((row) => row.findLastIndex((cell) => cell !== '') + 1).sort((a, b) => a - b);
  const usual = widths[widths.length >> 1] || 1;
  // A header may leave its last columns unnamed, but only if it has a place for them.
  const width = headings ? headings.length : usual;
  if (width > MAX_COLUMNS)
    throw new NamemillError('limit', `${source} has over ${MAX_COLUMNS} columns. Write one name a line.`);
  const columns = Array.from({ length: width }, (_, index): Column => {
    const heading = String(headings?.[index] ?? '');
    const sample = rows.map((row) => row[index] ?? '').filter((cell) => cell !== '');
    const opensWithNumber = !headings && index > 0 && isNumeric(sample[0]);
    const numeric = opensWithNumber || (sample.length > 0 && sample.filter(isNumeric).length * 2 >= sample.length);
    return { index, heading, role: numeric && mayBeFrenchCount(heading) ? 'count' : roleOf(heading), sample, numeric };
  });
  return { source, columns };
}

export function columnLabel({ heading, index }: Column): string {
  return heading === '' ? `column ${index + 1}` : quote(heading);
}

function choices(columns: readonly Column[]): string {
  return listed(
    columns.map(({ heading, index, sample }) =>
      heading ? quote(heading) : `${index + 1} (${quote(sample[0] ?? '')})`,
    ),
  );
}

/** The column a flag names, by heading or by number. */
export function findColumn({ source, columns }: Table, wanted: string, flag: string): Column {
  const headings = columns.map(({ heading }) => heading);
  const key = headingKey(wanted);
  const column =
    columns[findChoice(headings, wanted)] ?? columns.find(({ heading }) => key !== '' && headingKey(heading) === key);
  if (column) return column;
  throw new NamemillError(
    'bad-data',
    `${source} has no column ${quote(wanted)}. Give ${flag} one of: ${choices(columns)}.`,
  );
}

/** Those whose whole heading is a known term, if there are any: `Count` before `Count (2019)`. */
function clearest(columns: readonly Column[]): readonly Column[] {
  const exact = columns.filter(({ heading }) => exactRole(heading));
  return exact.length > 0 ? exact : columns;
}

export function chooseNameColumn(table: Table, options: ListOptions): Column {
  if (options.nameColumn !== undefined) return findColumn(table, options.nameColumn, '--name-column');
  const filled = table.columns.filter(({ sample }) => sample.length > 0);
  const text = filled.filter(({ numeric }) => !numeric);
  const ranked = [
    clearest(text.filter(({ role }) => role === 'name')),
    table.columns.filter(({ role, heading }) => role === 'name' && exactRole(heading)),
    clearest(text.filter(({ role }) => role === 'maybe-name')),
    text.filter(({ role, sample }) => role === undefined && !sample.every((cell) => SEX.test(String(cell)))),
    text.filter(({ sample }) => filled.length === 1 || !sample.every((cell) => SEX.test(String(cell)))),
    options.verbatim && text.length === 0 ? filled : [],
  ];
  const candidates = filled.length === 0 ? table.columns.slice(0, 1) : ranked.find((columns) => columns.length > 0);
  if (!candidates?.length) {
    const remedy = filled.length > 0 ? `Add one, or give --name-column one of: ${choices(filled)}` : 'Add one';
    throw new NamemillError('bad-data', `${table.source} has no column of names. ${remedy}.`);
  }
  if (candidates.length === 1) return candidates[0]!;
  const whole = candidates[0]!.heading === '' ? ', or keep lines whole with --delimiter none' : '';
  throw new NamemillError(
    'ambiguous',
    `${table.source} has several columns that could hold the names: ${choices(candidates)}. Choose one with --name-column${whole}.`,
  );
}

function isRowNumber({ sample }: Column): boolean {
  const first = readNumber(sample[0]!, '.');
  return first <= 1 && sample.length > 1 && sample.every((cell, i) => readNumber(cell, '.') === first + i);
}

function isYears({ sample }: Column): boolean {
  return sample.length > 2 && sample.every((cell) => /^(18|19|20)\d\d$/.test(String(cell)));
}

function severalWeights(table: Table, candidates: readonly Column[]): NamemillError {
  return new NamemillError(
    'ambiguous',
    `${table.source} does not say which column holds the weights. Give --weight-column one of: ${choices(candidates)}, or "none".`,
  );
}

/** Counts come first, as they are exact, and a running total last. */
export function chooseWeightColumn(
  table: Table,
  name: Column,
  options: ListOptions,
  notes: string[],
): Column | undefined {
  if (options.weightColumn === 'none') return undefined;
  if (options.weightColumn !== undefined) return findColumn(table, options.weightColumn, '--weight-column');
  const others = table.columns.filter((column) => column !== name && column.sample.length > 0);
  const doubt = (candidates: readonly Column[]): undefined => {
    if (!options.unweighted) throw severalWeights(table, candidates);
  };
  const announce = (column: Column): Column => {
    if (!options.unweighted) notes.push(`took ${columnLabel(column)} as the weights (--weight-column none ignores it)`);
    return column;
  };
  for (const role of ['count', 'weight', 'share', 'cumulative']) {
    const headed = others.filter((column) => column.role === role && (column.numeric || exactRole(column.heading)));
    const candidates = clearest(headed);
    if (candidates.length > 1) return doubt(candidates);
    if (candidates[0]) return exactRole(candidates[0].heading) ? candidates[0] : announce(candidates[0]);
  }
  const numeric = others.filter((column) => column.numeric && column.role !== 'other');
  const unranked = numeric.filter(
    (column) => !(isRowNumber(column) && (column.index < name.index || numeric.length > 1)),
  );
  const [only] = unranked;
  if (!only) {
    if (numeric[0]) notes.push(`took ${columnLabel(numeric[0])} as row numbers (--weight-column reads it as weights)`);
    return undefined;
  }
  if (unranked.length > 1 || isYears(only) || (only.heading !== '' && others.length > numeric.length))
    return doubt(unranked);
  return only.heading === '' ? only : announce(only);
}
