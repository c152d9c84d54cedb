/** Text files as grids: plain lists, and tables parted by a delimiter or by spaces. */
import { CsvError, parse } from 'csv-parse/sync';
import { NamemillError, quote } from '../../src/errors.js';
import { exactRole } from './headings.js';
import { isNumeric } from './numbers.js';
import { isDiceRolls } from './series.js';
import type { Grid, ListOptions, Row } from './types.js';

/** Rarest first: a file of semicolons often holds commas, seldom the other way round. */
export const CANDIDATES = ['\t', ';', '|', ','];
const SAMPLE_LINES = 500;
const NAMED = new Map([
  ['tab', '\t'],
  ['\\t', '\t'],
  ['space', ' '],
  ['none', ''],
]);
const CSV = { record_delimiter: '\n', relax_quotes: true, relax_column_count: true, ltrim: true };
const BULLET = /^\s*([-*•]|\d+[.)])\s+/;
const COMMENT = /^(#+(\s|$)|#[#=*~_-]{2}|```\w*$)/;
const ROLL = /^\s*([1-6]{3,6}|\d\d?(?:-\d\d?){2,5})[\t ]+(\S+(?: \S+)*)\s*$/;
const PGP_ARMOUR = /^-----BEGIN PGP SIGNED MESSAGE-----\n(Hash:.*\n)*|^-----BEGIN PGP SIGNATURE-----\n[\s\S]*/gm;

/** A line such as `# from the 2020 roll`, or the fence around a list pasted from Markdown. */
export function isComment(row: Row): boolean {
  const [first] = row;
  if (typeof first !== 'string' || (first[0] !== '#' && first[0] !== '`')) return false;
  // A lone "#" beside other cells heads a column of row numbers.
  if (COMMENT.test(first)) return first !== '#' || row.length === 1;
  return /^#\p{L}\S* /u.test(first) && row.slice(1).every((cell) => cell === '');
}

/** Trims a cell, narrows full-width digits, and undoes the `="007"` by which exports protect a text. */
function clean(cell: string): string {
  const text = cell.trim();
  if (text >= '０' && /^[０-９．，]+$/.test(text)) return text.normalize('NFKC');
  return text[0] === '=' ? text.replace(/^="(.*)"$/, '$1') : text;
}

/** The full parser, and the oracle for `splitCells`. Text has only `\n` line ends. */
export function parseCells(text: string, delimiter: string): string[][] {
  return parse(text, { ...CSV, delimiter }).map((row) => row.map(clean));
}

/** Text without quotes needs no parser, and splitting it is several times faster. */
export function splitCells(text: string, delimiter: string): string[][] {
  if (text.includes('"')) return parseCells(text, delimiter);
  return text.split('\n').map((line) => line.split(delimiter).map(clean));
}

function wholeLine(line: string): string[] {
  const text = clean(line);
  return [text[0] === '"' && /^"([^"]|"")*"$/.test(text) ? text.slice(1, -1).replaceAll('""', '"').trim() : text];
}

/** Columns parted by spaces. One space parts a number from its neighbours, but not the words of a name. */
function splitOnSpaces(line: string): string[] {
  const cells: string[] = [];
  for (const piece of line.trim().split(/:?\s{2,}|\t|: /)) {
    const words = piece.split(' ');
    const isHeader = words.every((word) => exactRole(word)) && !exactRole(piece);
    words.forEach((word, i) => {
      if (i === 0 || isHeader || isNumeric(word) || isNumeric(words[i - 1])) cells.push(word);
      else cells[cells.length - 1] += ` ${word}`;
    });
  }
  return cells;
}

function sampleCells(lines: readonly string[], delimiter: string): string[][] {
  // Line by line and without quoted text, so that a quote which is never closed cannot hide the delimiter.
  const mask = (quoted: string): string => quoted.slice(1, -1).replaceAll(delimiter, ' ');
  return lines.map((line) =>
    line
      .replace(/"[^"]*"/g, mask)
      .split(delimiter)
      .map(clean),
  );
}

function isHeaderLike(row: readonly string[]): boolean {
  return row.filter((cell) => cell !== '').length > 1 && row.some((cell) => exactRole(cell)) && !row.some(isNumeric);
}

function mostly<Item>(items: readonly Item[], test: (item: Item) => boolean): boolean {
  return items.filter(test).length * 2 > items.length;
}

function detectSpaces(lines: readonly string[], options: ListOptions, notes: string[]): string {
  if (lines.every((line) => BULLET.test(line))) return '';
  const rows = lines.map(splitOnSpaces);
  if (!mostly(rows, (row) => row.length > 1 && (isNumeric(row[0]) || isNumeric(row.at(-1))))) return '';
  if (isHeaderLike(rows[0]!) || mostly(lines, (line) => /\S\s{2,}\S|^\s+\d+ /.test(line))) return ' ';
  if (options.verbatim && !mostly(rows, (row) => row.length > 2)) {
    notes.push(`took ${quote(lines[0])} as one entry (--delimiter space reads its number as a weight)`);
    return '';
  }
  notes.push(`took the spaces in ${quote(lines[0])} to part columns (--delimiter none keeps lines whole)`);
  return ' ';
}

/** The delimiter, a space for columns parted by spaces, or nothing for one name a line. */
function detectDelimiter(lines: readonly string[], options: ListOptions, notes: string[]): string {
  const splits = CANDIDATES.map((delimiter) => ({ delimiter, rows: sampleCells(lines, delimiter) }));
  const wide = splits.filter(({ rows }) => rows.filter((row) => row.length > 1).length * 2 >= rows.length);
  const headed = wide.find(({ rows }) =>
    rows.slice(0, 20).some((row, i) => isHeaderLike(row) && (row.every(exactRole) || rows[i + 1]?.some(isNumeric))),
  );
  if (headed) return headed.delimiter;
  // In "Smith 2,5" the comma is a decimal mark.
  const spaced = mostly(lines, (line) => /^[^,;|\t]*\p{L} +[\d.]+,\d[\d,. ]*$/u.test(line));
  const hasNumber = (row: readonly string[]): boolean => row.length > 1 && row.some(isNumeric);
  const found = wide[0] ?? splits.find(({ rows }) => rows.some((row) => hasNumber(row) || isHeaderLike(row)));
  if (!found && lines.some((line) => /^"[^"]*$/.test(line))) return ',';
  if (!found || spaced) return detectSpaces(lines, options, notes);
  const asksForColumns = options.header || options.nameColumn || options.weightColumn || options.where?.length;
  const inverted = lines.find((line) => /\S, +\S/.test(line));
  const isProse = inverted && !lines.some((line) => /,\S|,$/.test(line)) && !found.rows.some(hasNumber);
  if (found.delimiter !== ',' || !isProse || asksForColumns || (lines.length === 1 && found.rows[0]!.length > 2)) {
    return found.delimiter;
  }
  notes.push(`took ${quote(inverted)} as one name (--name-column 1 takes the part before the comma)`);
  return '';
}

export function chosenDelimiter(flag: string): string {
  const delimiter = NAMED.get(flag) ?? flag;
  if (delimiter.length <= 1 && !/["\r\n]/.test(delimiter)) return delimiter;
  throw new NamemillError('usage', `--delimiter takes one character, "tab", "space" or "none", not ${quote(flag)}.`);
}

/** A record starts on the line after the last one's end, and quoted cells may span lines. */
function lineOf(text: string, delimiter: string, row: number): number {
  if (row === 0 || delimiter === '' || delimiter === ' ' || !text.includes('"')) return row + 1;
  const above = parse(text, { ...CSV, delimiter, to: row });
  return above.flat().join('').split('\n').length + row;
}

/** One name a line, without the bullets if every line has one, and without the comments after them. */
function plainRows(text: string, options: ListOptions, notes: string[]): string[][] {
  const lines = text.split('\n');
  const isBulleted = lines.every((line) => BULLET.test(line) || line.trim() === '' || COMMENT.test(line));
  const rows = lines.map((line) => wholeLine(isBulleted ? line.replace(BULLET, '') : line));
  if (!text.includes('#') || options.delimiter !== undefined) return rows;
  // `#birds` is a comment among words, but not among hashtags or colours.
  const entries = rows.filter((row) => row[0] !== '' && !isComment(row));
  const areTagsComments = !options.verbatim && mostly(entries, ([entry]) => entry![0] !== '#');
  for (const row of entries) {
    const [entry, comment] = row[0]!.split(/\s#\s/, 2);
    if (comment !== undefined) notes.push('left off the # comments after entries (--delimiter none keeps lines whole)');
    row[0] = areTagsComments ? entry!.trim().replace(/^#(?=\p{L})(?![\da-f]{6}$)/iu, '# ') : entry!.trim();
  }
  return rows;
}

/** A Diceware list has words such as `"` and `1`, which no other way of splitting would leave alone. */
function diceRows(text: string, sample: readonly string[]): string[][] | undefined {
  const rolls = sample.flatMap((line) => ROLL.exec(line)?.[1] ?? []);
  if (rolls.length * 2 <= sample.length || !isDiceRolls(rolls)) return undefined;
  const header = sample[sample.findIndex((line) => ROLL.test(line)) - 1];
  const split = (line: string): string[] =>
    line === header && /^\S+\s+\S+$/.test(line) ? line.split(/\s+/) : line.split('\t').map(clean);
  return text.split('\n').map((line) => ROLL.exec(line)?.slice(1) ?? split(line));
}

/** In a file of tabs whose every line is a whole row, a quote that is a cell by itself opens nothing. */
function escapeLoneQuotes(text: string): string {
  const lone = /(?<=^|\t)"(?=\t|$)/gm;
  if (!lone.test(text)) return text;
  const widths = new Set(text.match(/.+/g)!.map((line) => line.split('\t').length));
  return widths.size === 1 ? text.replace(lone, '""""') : text;
}

function splitRows(text: string, delimiter: string, source: string): string[][] {
  if (delimiter === ' ') return text.split('\n').map(splitOnSpaces);
  try {
    return splitCells(text, delimiter);
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const open = text.split('\n').findIndex((line) => line.split('"').length % 2 === 0);
    throw new NamemillError(
      'bad-data',
      `${source}, line ${open < 0 ? error.lines : open + 1}: a quote is never closed. Close it or remove it.`,
    );
  }
}

const FORMATS = new Map([
  ['', 'plain list'],
  [' ', 'space-separated'],
  ['\t', 'TSV'],
]);

/** Splits a text file into rows, finding its delimiter unless one is given. */
export function delimitedGrid(raw: string, source: string, options: ListOptions, notes: string[]): Grid {
  // DOS programs end a file with Ctrl-Z, and Excel reads its delimiter from a first line such as "sep=;".
  const unified = (raw.endsWith('\x1a') ? raw.slice(0, -1) : raw).replace(/\r\r?\n|[\r\x85\u2028\u2029]/g, '\n');
  const hint = /^"?sep=(.)"?[,;\t]*(?=\n)/i.exec(unified);
  const signed = unified.slice(hint?.[0].length ?? 0);
  const isSigned = signed.includes('-----BEGIN PGP SIGNED MESSAGE-----');
  if (isSigned) notes.push('left out the PGP signature, without checking it');
  const plain = isSigned ? signed.replace(PGP_ARMOUR, (armour) => armour.replace(/.+/g, '')) : signed;
  const lines = plain.split('\n', SAMPLE_LINES).filter((line) => /[^\s,;|]/.test(line) && !COMMENT.test(line));
  const given = options.delimiter ?? hint?.[1];
  const asked = given === undefined ? undefined : chosenDelimiter(given);
  const dice = asked === undefined || asked === '\t' || asked === ' ' ? diceRows(plain, lines) : undefined;
  if (dice) return { source, format: 'dice rolls and words', rows: dice, unit: 'line', numberOf: (row) => row + 1 };
  const delimiter = asked ?? detectDelimiter(lines, options, notes);
  const text = delimiter === '\t' && plain.includes('"') ? escapeLoneQuotes(plain) : plain;
  const rows = delimiter === '' ? plainRows(text, options, notes) : splitRows(text, delimiter, source);
  const format = FORMATS.get(delimiter) ?? 'CSV';
  const across = lines.length === 1 && given === undefined ? rows.find((row) => row.length > 2) : undefined;
  if (across?.every((cell) => !isNumeric(cell) && !exactRole(cell)) && !options.nameColumn) {
    notes.push('took the one line as a row of names (--delimiter none keeps it whole)');
    const line = rows.indexOf(across) + 1;
    return { source, format, delimiter, rows: across.map((cell) => [cell]), unit: 'line', numberOf: () => line };
  }
  return { source, format, delimiter, rows, unit: 'line', numberOf: (row) => lineOf(text, delimiter, row) };
}
