/** Takes one grid through the reader: its header, columns, rows, weights and totals. */
import { quote } from '../../src/errors.js';
import { counted } from '../engine/wording.js';
import {
  type Column,
  chooseNameColumn,
  chooseWeightColumn,
  columnLabel,
  describeTable,
  type Table,
} from './columns.js';
import { findDecimalMark } from './decimal-mark.js';
import { findTop } from './header.js';
import { headsGivenNames } from './headings.js';
import { isNumeric, type Mark } from './numbers.js';
import { isCatchAll, isCensusGivenNames, isPlaceholder, layoutOfHeader, layoutOfRows, yearInName } from './official.js';
import { type Body, bodyOf } from './rows.js';
import type { Tally } from './tally.js';
import { findTotals, mayBeTotal, saysTotal } from './totals.js';
import type { Grid, ListOptions, Reading } from './types.js';
import { fillFromRises, risesOf, shareRises, weightAt } from './weights.js';
import { rowFilter } from './where.js';

interface Weighing {
  readonly grid: Grid;
  readonly table: Table;
  readonly column: Column;
  readonly mark: Mark;
  readonly notes: string[];
}

/** Applies `keep` after a running total has been turned into weights, unless the total restarts for each group. */
function weigh(
  { grid, table, column, mark, notes }: Weighing,
  rows: readonly number[],
  keep: readonly boolean[],
): number[] {
  const read = (from: Column): number[] => rows.map((row) => weightAt(grid, row, from, mark));
  if (column.role !== 'cumulative') {
    const weights = rows.map((row, i) => (keep[i] ? weightAt(grid, row, column, mark) : Number.NaN));
    const running = table.columns.find(({ role, numeric }) => role === 'cumulative' && numeric);
    if (!running || column.role === 'count' || !weights.includes(0)) return weights;
    const totals = read(running);
    const filled = fillFromRises(
      weights,
      totals.map((total, i) => Math.max(0, total - (totals[i - 1] ?? 0))),
    );
    if (filled > 0)
      notes.push(`estimated ${counted(filled, 'weight')} that round to zero from ${columnLabel(running)}`);
    return weights;
  }
  const all = read(column);
  const restarts = all.some((total, i) => total < (all[i - 1] ?? 0));
  const isUsed = (_: unknown, i: number): boolean => !restarts || keep[i]!;
  const rises = risesOf(grid, rows.filter(isUsed), all.filter(isUsed));
  const shared = all.every(Number.isInteger) ? 0 : shareRises(rises);
  if (shared > 0)
    notes.push(`estimated ${counted(shared, 'weight')} that the rounding of ${columnLabel(column)} hides`);
  let next = 0;
  return rows.map((_, i) => (isUsed(_, i) ? rises[next++]! : Number.NaN));
}

/** Without weights there is no sum to check, so only a closing "Total" that comes with a figure counts. */
function unweightedTotals(grid: Grid, { rows, names }: Body): Set<number> {
  const last = rows.length - 1;
  const isTotal =
    last > 0 && saysTotal(names[last]!) && (/\d/.test(names[last]!) || grid.rows[rows[last]!]!.some(isNumeric));
  return new Set(isTotal ? [last] : []);
}

/** Reads one table into the tally, and says how. */
export function readTable(grid: Grid, options: ListOptions, tally: Tally, notes: string[]): Reading {
  const top = findTop(grid, options, notes);
  const header = top.header === undefined ? undefined : grid.rows[top.header];
  const layout = header ? layoutOfHeader(header) : layoutOfRows(top.sample);
  const table = describeTable(grid.source, header ?? layout?.headings, top.sample);
  const name = chooseNameColumn(table, options);
  const column = chooseWeightColumn(table, name, options, notes);
  // Over columns of text alone, nothing tells unknown headings such as Elves and Dwarves from names.
  const isAllText = table.columns.length > 1 && !table.columns.some(({ numeric }) => numeric);
  if (isAllText && !header && !layout && (options.header ?? grid.header) === undefined)
    notes.push(`kept ${quote(name.sample[0] ?? '')} as an entry (--header leaves out the first row)`);
  const matches = rowFilter(table, options.where ?? [], yearInName(grid.source));
  const body = bodyOf({ grid, top, width: table.columns.length, name, weight: column }, tally);
  const { rows, names } = body;
  const keep = rows.map((row) => matches(grid.rows[row]!));

  const endsInTotal = mayBeTotal(names.at(-1) ?? '');
  const decimal = column && (options.decimal ?? findDecimalMark({ grid, column, rows, endsInTotal }, notes));
  const weights = column && weigh({ grid, table, column, mark: decimal ?? '.', notes }, rows, keep);
  const asWritten = !weights && options.verbatim;
  const totals = weights
    ? findTotals(
        names,
        weights.map((weight) => weight || 0),
      )
    : unweightedTotals(grid, body);

  names.forEach((text, i) => {
    const weight = weights?.[i] ?? 1;
    if (!keep[i]) tally.leaveOut('filtered');
    else if (asWritten && text !== '') tally.add(text, weight);
    else if (totals.has(i)) tally.leaveOut('total', text, weight);
    else if (text === '') tally.leaveOut('no-name', '', weight);
    else if (isCatchAll(text)) tally.leaveOut('catch-all', text, weight);
    else if (layout?.hasPlaceholders && isPlaceholder(text)) tally.leaveOut('placeholder', text, weight);
    else if (weight === 0) tally.leaveOut('zero-weight', text);
    else tally.add(text, weight);
  });
  return {
    source: grid.source,
    format: grid.format,
    encoding: grid.encoding,
    delimiter: grid.delimiter?.trim() || undefined,
    layout: layout?.name,
    headerLine: top.header === undefined || grid.header ? undefined : grid.numberOf(top.header),
    nameColumn: name.heading || String(name.index + 1),
    weightColumn: column && (column.heading || String(column.index + 1)),
    decimal,
    holds: layout?.holds ?? (headsGivenNames(name.heading) || isCensusGivenNames(grid.source) ? 'given' : undefined),
  };
}
