/** Where a CSV file's header is, and its delimiter: the row and the delimiter by which it has the columns asked for. */
import { CANDIDATES, chosenDelimiter } from '../../pipeline/lists/delimited.js';
import { NamemillError } from '../../src/errors.js';
import { usage } from '../../src/validate.js';
import { tell } from '../output.js';
import { findColumn, placesOf } from './columns.js';
import { CsvRows, unquoted } from './csv-rows.js';
import type { Encoding } from './encoding.js';
import type { Input } from './input.js';
import type { TextFlags, Wanted } from './table.js';
import { BadRow } from './text-table.js';

/** A title and notes can stand above the header. */
const MAX_ROWS_ABOVE = 20;

export interface Header {
  readonly delimiter: string;
  /** Where the first row of data starts. */
  readonly end: number;
  readonly width: number;
  readonly places: readonly number[];
}

interface Row {
  readonly delimiter: string;
  /** Among the rows that are not blank. */
  readonly number: number;
  readonly start: number;
  readonly end: number;
  readonly cells: readonly string[];
}

function topRows(text: string, from: number, delimiter: string, isLast: boolean, encoding: Encoding): Row[] {
  const [reader, rows] = [new CsvRows(delimiter), [] as Row[]];
  try {
    for (let start = from, end = 0; start < text.length && rows.length <= MAX_ROWS_ABOVE; start = end) {
      end = reader.read(text, start, isLast);
      if (end < 0) break;
      const cells = Array.from({ length: reader.width }, (_, i) => {
        const raw = unquoted(text.slice(reader.bounds[2 * i], reader.bounds[2 * i + 1]));
        return encoding.decode(raw) ?? raw;
      });
      if (/[^\s,;|"]/.test(cells.join(''))) rows.push({ delimiter, number: rows.length, start, end, cells });
    }
  } catch (error) {
    // This may be the wrong delimiter. If it is the right one, reading the rows reports the fault.
    if (!(error instanceof BadRow)) throw error;
  }
  return rows;
}

export function headerOf(input: Input, encoding: Encoding, { columns }: Wanted, flags: TextFlags): Header {
  const { head, label } = input;
  const text = encoding.raw(head.subarray(encoding.markBytes, head.length - (head.length % encoding.unitBytes)));
  // Excel reads its delimiter from a first line such as "sep=;".
  const [hint = '', hinted] = /^"?sep=(.)"?[,;\t]*(?:\r\n?|\n)/i.exec(text) ?? [];
  const given = flags.delimiter ?? hinted;
  const delimiters = given === undefined ? CANDIDATES : [chosenDelimiter(given)];
  if (/[^\0-\x7f]/.test(delimiters[0]!) && encoding.encode(delimiters[0]!)?.length !== 1)
    throw usage(`mask takes a delimiter of one byte in ${encoding.name}. Export ${label} with commas or tabs.`);
  const rows = delimiters
    .flatMap((delimiter) => topRows(text, hint.length, encoding.encode(delimiter)!, input.isAllHead, encoding))
    .sort((a, b) => a.number - b.number || b.cells.length - a.cells.length);
  if (rows.length === 0)
    throw new NamemillError('bad-data', `${label} has no whole first row. Check its quotes, and that it is CSV.`);

  const found = ({ cells }: Row): number => columns.filter((column) => placesOf(column, cells).length > 0).length;
  // A row with one cell gives way to a wider one, since a title such as "Name" is no header.
  const whole = rows.filter((row) => found(row) === columns.length);
  const best = whole.find(({ cells }) => cells.length > 1 && cells.length >= rows[0]!.cells.length) ?? whole[0];
  const byNumber = flags.header !== undefined;
  const nearest = rows.reduce((most, row) => (found(row) > found(most) ? row : most));
  const row = flags.header === false ? rows[0]! : byNumber && !best ? rows[0]! : (best ?? nearest);
  const places = columns.map((column) => {
    const isNumber = /^[1-9]\d*$/.test(column);
    if (isNumber && byNumber && Number(column) <= row.cells.length) return Number(column) - 1;
    if (flags.header === false) throw usage(`With --no-header, give columns by number, from 1 to ${row.cells.length}.`);
    if (isNumber && !byNumber && placesOf(column, row.cells).length === 0)
      throw usage('With columns by number, say whether the first row is to be masked: add --header or --no-header.');
    return findColumn(column, row.cells, label);
  });
  if (row.number > 0) tell(`${label}: the header is not the first row. What stands above it is not masked.`);
  return {
    // In a file of one column, "Smith, Ann" is one name.
    delimiter: row.cells.length === 1 && given === undefined ? '' : row.delimiter,
    end: flags.header === false ? row.start : row.end,
    width: row.cells.length,
    places,
  };
}
