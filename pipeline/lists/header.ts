/** Finds where a table's data begins, and which row above it is the header. */
import { quote } from '../../src/errors.js';
import { isComment } from './delimited.js';
import { exactRole, headingKey, mentionsNames, roleOf } from './headings.js';
import { isNumeric } from './numbers.js';
import { layoutOfRows } from './official.js';
import { problemAt } from './problems.js';
import type { Grid, ListOptions, Row } from './types.js';

const SAMPLE_ROWS = 1000;
const MAX_TITLE_ROWS = 20;

/** Where a table's rows begin. Whatever is above, but for the header, is a title. */
export interface Top {
  readonly header?: number;
  readonly start: number;
  /** The first rows from `start` that are neither blank nor comments. */
  readonly sample: readonly Row[];
}

export function filledCells(row: Row): number {
  let filled = 0;
  for (const cell of row) if (cell !== '') filled++;
  return filled;
}

export function textOf(row: Row): string {
  return row.filter((cell) => cell !== '').join(' ');
}

function isDated(row: Row): boolean {
  return /\b(19|20)\d\d\b/.test(textOf(row));
}

/** A spreadsheet may head a column of counts with a year. */
function isWordsAndYears(row: Row): boolean {
  return row.every((cell) => !isNumeric(cell) || /^(19|20)\d\d$/.test(String(cell)));
}

function namesAColumn(row: Row, options: ListOptions): boolean {
  const conditions = (options.where ?? []).map((condition) => condition.split('=')[0]);
  const asked = [options.nameColumn, options.weightColumn, ...conditions].filter((name) => name && !isNumeric(name));
  return asked.some((name) => row.some((cell) => cell !== '' && headingKey(cell) === headingKey(name!)));
}

/** How surely a row of a table of several columns is its header; 0 for not at all. */
function headerScore(row: Row, below: readonly Row[], options: ListOptions): number {
  if (filledCells(row) < 2 && !(row[0] === '' && exactRole(textOf(row)))) return 0;
  const roles = row.map(exactRole);
  if (row.some(isNumeric)) return roles.includes('name') && isWordsAndYears(row) ? 1 : 0;
  const overNumbers = row.some((cell, c) => cell !== '' && below.some((other) => isNumeric(other[c])));
  const known = row.filter((cell) => roleOf(cell)).length;
  const isSure = roles.includes('name') || namesAColumn(row, options) || known >= (overNumbers ? 1 : 2);
  return isSure ? 1 + known + roles.filter(Boolean).length + (namesAColumn(row, options) ? 10 : 0) : 0;
}

function topOfTable(grid: Grid, rows: readonly number[], options: ListOptions): { header?: number; start: number } {
  const cells = rows.map((row) => grid.rows[row]!);
  const isData = (row: Row): boolean => filledCells(row) > 1 && row.some(isNumeric);
  let [best, bestScore] = [-1, 0];
  for (const [i, row] of cells.slice(0, MAX_TITLE_ROWS).entries()) {
    // Under a full row of text, one known word is likelier a surname than a heading.
    const isAmongNames = i > 0 && filledCells(cells[i - 1]!) >= filledCells(row) && !cells.some(isData);
    const score = isAmongNames && !row.every(roleOf) ? 0 : headerScore(row, cells.slice(i + 1, i + 6), options);
    if (score > bestScore) [best, bestScore] = [i, score];
    // Titles may hold a date or a comma, but two rows that look like data end the search.
    const isEnd = bestScore > 0 ? filledCells(row) > 1 && score === 0 : i > 0 && isData(row) && isData(cells[i - 1]!);
    if (isEnd || (bestScore === 0 && isData(row) && !isDated(row))) break;
  }
  if (best >= 0 && options.header !== false) return { header: rows[best]!, start: rows[best]! + 1 };
  const isApart = (i: number): boolean => rows[i + 1]! > rows[i]! + 1 || mentionsNames(textOf(cells[i]!));
  let first = 0;
  while (filledCells(cells[first]!) === 1 && first < cells.length - 1 && (isApart(first) || options.header)) first++;
  const [row, at] = [cells[first]!, rows[first]!];
  if (options.header) return { header: at, start: at + 1 };
  const below = cells.slice(first + 1, first + 6);
  const word = row.find(
    (cell, c) => cell !== '' && !isNumeric(cell) && below.length > 0 && below.every((other) => isNumeric(other[c])),
  );
  if (options.header === undefined && word !== undefined && !row.some(isNumeric) && !layoutOfRows(below)) {
    const message = `${quote(word)} is neither a number nor a known heading. Give --header if this is the header, or correct it.`;
    throw problemAt(grid, at, message, 'ambiguous');
  }
  return { start: at };
}

function topOfList(
  grid: Grid,
  rows: readonly number[],
  options: ListOptions,
  notes: string[],
): { header?: number; start: number } {
  const texts = rows.slice(0, MAX_TITLE_ROWS).map((row) => textOf(grid.rows[row]!));
  const [first, firstText] = [rows[0]!, texts[0]!];
  if (options.header === false) return { start: first };
  const isSpreadsheet = grid.unit === 'row' || /\.[ct]sv(\.gz)?$/i.test(grid.source);
  const asWritten = options.verbatim && !isSpreadsheet;
  const isHeading = (text: string): boolean =>
    namesAColumn([text], options) ||
    (!asWritten && (exactRole(text) === 'name' || (isSpreadsheet && /^(word|code|slug)s?$/i.test(text))));
  const at = texts.findIndex(isHeading);
  const isSetApart = at > 0 && at < 4 && rows[at]! > rows[at - 1]! + 1;
  if (isSetApart || (at >= 0 && texts.slice(0, at).every((text) => /\s|:$/.test(text)))) {
    if (!isSpreadsheet && !options.header && !options.nameColumn)
      notes.push(`took ${quote(texts[at])} as a header (--no-header keeps it)`);
    return { header: rows[at]!, start: rows[at]! + 1 };
  }
  if (options.header) return { header: first, start: first + 1 };
  const isTitle = firstText.endsWith(':') || (/\s/.test(firstText) && mentionsNames(firstText));
  if (isTitle && rows.length > 1 && !asWritten) return { start: first + 1 };
  if (/name/.test(exactRole(firstText) ?? ''))
    notes.push(`kept ${quote(firstText)} as an entry (--header leaves it out)`);
  return { start: first };
}

function filledRows(grid: Grid, from: number): number[] {
  const found: number[] = [];
  for (let row = from; row < grid.rows.length && found.length < SAMPLE_ROWS; row++) {
    if (filledCells(grid.rows[row]!) > 0 && !isComment(grid.rows[row]!)) found.push(row);
  }
  return found;
}

/** Finds the header, if there is one, below any title. */
export function findTop(grid: Grid, options: ListOptions, notes: string[]): Top {
  const rows = filledRows(grid, 0);
  const locate = (): Omit<Top, 'sample'> => {
    if (grid.header) return { header: 0, start: 1 };
    if (rows.length === 0 || (grid.header === false && !options.header)) return { start: 0 };
    const isTable = rows.some((row) => filledCells(grid.rows[row]!) > 1);
    return isTable ? topOfTable(grid, rows, options) : topOfList(grid, rows, options, notes);
  };
  const top = locate();
  return { ...top, sample: filledRows(grid, top.start).map((row) => grid.rows[row]!) };
}
