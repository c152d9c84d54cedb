/** CSV and TSV, with any delimiter. */
import { NamemillError } from '../../src/errors.js';
import { tell } from '../output.js';
import { refuseRepeats } from './columns.js';
import { headerOf } from './csv-header.js';
import { CsvRows, unquoted } from './csv-rows.js';
import type { Encoding } from './encoding.js';
import type { Input } from './input.js';
import type { TextFlags, Wanted } from './table.js';
import { decoded, type Syntax } from './text-table.js';

/** How PostgreSQL and MySQL write a null, and the Ctrl-Z with which DOS programs end a file. */
const NO_VALUES = ['\\N', '\x1a'];

export function csvSyntax(input: Input, encoding: Encoding, wanted: Wanted, flags: TextFlags): Syntax {
  const { delimiter, end: preamble, width, places } = headerOf(input, encoding, wanted, flags);
  refuseRepeats(places, wanted.columns, wanted.masked);
  if (encoding.hidesAscii && delimiter >= '@') {
    throw new NamemillError(
      'bad-data',
      `In ${encoding.name}, the delimiter ${delimiter} can be half of a letter. Save ${input.label} as UTF-8.`,
    );
  }
  const rows = new CsvRows(delimiter);
  const { bounds } = rows;
  let [ragged, firstRagged, isBlank] = [0, 0, false];
  return {
    preamble,
    row(text, start, isLast, spans) {
      const end = rows.read(text, start, isLast);
      isBlank = rows.width === 1 && ['', ...NO_VALUES].includes(text.slice(start, end).trim());
      for (let i = 0; i < places.length; i++) {
        if (places[i]! >= rows.width) continue;
        spans[2 * i] = bounds[2 * places[i]!]!;
        spans[2 * i + 1] = bounds[2 * places[i]! + 1]!;
      }
      return end;
    },
    value: (cell) => (cell.length < 3 && NO_VALUES.includes(cell) ? '' : decoded(encoding, unquoted(cell))),
    cell(value, old) {
      const raw = encoding.encode(value)!;
      const isQuoted = old[0] === '"' || raw.includes(delimiter || ',') || /["\r\n]/.test(raw);
      return isQuoted ? `"${raw.replaceAll('"', '""')}"` : raw;
    },
    check(line) {
      if (rows.width !== width && !isBlank && ragged++ === 0) firstRagged = line();
    },
    finish() {
      if (ragged === 0) return;
      tell(
        `${input.label}: rows that do not have ${width} cells: ${ragged}, the first on line ${firstRagged}. ` +
          'Check them: a name that has slipped into another column is not masked.',
      );
    },
  };
}
