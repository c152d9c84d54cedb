/** A text file as a table. Cells are found by their places and spliced, so all else passes through byte for byte. */
import { NamemillError, quote } from '../../src/errors.js';
import type { Encoding } from './encoding.js';
import { chunksOf, type Input } from './input.js';
import type { Cells, Replace, Table, Wanted } from './table.js';

const MAX_ROW = 1 << 26;

/** A fault in the row that is being read. The message lacks only the file and the line. */
export class BadRow extends Error {}

/** How a format writes its rows. All text here is raw, as `Encoding` has it. */
export interface Syntax {
  /** How much of the file comes before the first row. */
  readonly preamble: number;
  /**
   * Reads the row at `start`, and gives its end, or -1 if more text is needed to tell. Sets the start and end of each
   * wanted cell in `spans`, which are -1 for one that the row lacks.
   */
  row(text: string, start: number, isLast: boolean, spans: Int32Array): number;
  /** The value that a cell stands for, decoded. */
  value(cell: string): string;
  /** The cell for a value, to stand in place of another. */
  cell(value: string, old: string): string;
  /** Called after each row of the first reading, and at its end. */
  check?(line: () => number): void;
  finish(): void;
}

export function decoded(encoding: Encoding, raw: string): string {
  const text = encoding.decode(raw);
  if (text !== undefined) return text;
  throw new BadRow(`the bytes are not valid ${encoding.name}. Name the file's encoding with --encoding.`);
}

export function linesIn(text: string): number {
  const end = text.includes('\n') ? '\n' : '\r';
  let count = 0;
  for (let at = text.indexOf(end); at >= 0; at = text.indexOf(end, at + 1)) count++;
  return count;
}

export class TextTable implements Table {
  private readonly spans: Int32Array;
  private readonly cells: string[];

  constructor(
    private readonly input: Input,
    private readonly encoding: Encoding,
    private readonly syntax: Syntax,
    private readonly wanted: Wanted,
  ) {
    this.spans = new Int32Array(wanted.columns.length * 2);
    this.cells = wanted.columns.map(() => '');
  }

  async scan(visit: (cells: Cells) => void): Promise<void> {
    const onRow = (_: string, line: () => number): void => {
      this.syntax.check?.(line);
      visit(this.cells);
    };
    for await (const _ of this.stretches(onRow));
    this.syntax.finish();
  }

  requireWritable(text: string): void {
    if (this.encoding.encode(text) !== undefined) return;
    throw new NamemillError(
      'impossible',
      `${this.input.label} is in ${this.encoding.name}, which cannot hold the pseudonym ${quote(text)}. ` +
        'Save it as UTF-8, or add --script latin.',
    );
  }

  async *rewrite(replace: Replace): AsyncIterable<Uint8Array> {
    const { spans, syntax, encoding } = this;
    const order = Array.from({ length: this.wanted.masked }, (_, i) => i);
    let [output, copied] = ['', 0];
    const onRow = (text: string): void => {
      const values = replace(this.cells);
      if (order.some((column, i) => i > 0 && spans[2 * column]! < spans[2 * order[i - 1]!]!))
        order.sort((a, b) => spans[2 * a]! - spans[2 * b]!);
      for (const column of order) {
        const value = values[column];
        if (value === undefined) continue;
        const [start, end] = [spans[2 * column]!, spans[2 * column + 1]!];
        output += text.slice(copied, start) + syntax.cell(value, text.slice(start, end));
        copied = end;
      }
    };
    yield this.input.head.subarray(0, encoding.markBytes);
    for await (const stretch of this.stretches(onRow)) {
      yield encoding.bytes(output + stretch.slice(copied));
      [output, copied] = ['', 0];
    }
  }

  private async *texts(): AsyncIterable<[text: string, isLast: boolean]> {
    const { encoding, input } = this;
    let odd: Buffer = Buffer.alloc(0);
    for await (const chunk of chunksOf(input, encoding.markBytes)) {
      const bytes = odd.length > 0 ? Buffer.concat([odd, chunk]) : chunk;
      const end = bytes.length - (bytes.length % encoding.unitBytes);
      odd = bytes.subarray(end);
      yield [encoding.raw(bytes.subarray(0, end)), false];
    }
    if (odd.length > 0)
      throw new NamemillError('bad-data', `${input.label} ends in the middle of a character. Export it again.`);
    yield ['', true];
  }

  /** Gives the file in stretches of whole rows, each after `onRow` has had them. Spans count from the stretch's start. */
  private async *stretches(onRow: (text: string, line: () => number) => void): AsyncIterable<string> {
    const { spans, cells, syntax } = this;
    let [text, at, linesBefore, needed] = ['', syntax.preamble, 0, syntax.preamble];
    const line = (): number => linesBefore + linesIn(text.slice(0, at)) + 1;
    try {
      for await (const [more, isLast] of this.texts()) {
        text += more;
        if (text.length < needed && !isLast) continue;
        while (at < text.length) {
          const end = syntax.row(text, at, isLast, spans.fill(-1));
          if (end < 0) break;
          for (let i = 0; i < cells.length; i++)
            cells[i] = spans[2 * i]! < 0 ? '' : syntax.value(text.slice(spans[2 * i], spans[2 * i + 1]));
          onRow(text, line);
          at = end;
        }
        if (text.length - at > MAX_ROW)
          throw new BadRow(`the row runs on for over ${MAX_ROW >> 20} MB. Look for a quote that is never closed.`);
        yield text.slice(0, at);
        [linesBefore, text, at] = [line() - 1, text.slice(at), 0];
        // A long row is read again only when there is twice as much of it.
        needed = text.length * 2;
      }
    } catch (error) {
      if (!(error instanceof BadRow)) throw error;
      throw new NamemillError('bad-data', `${this.input.label}, line ${line()}: ${error.message}`);
    }
  }
}
