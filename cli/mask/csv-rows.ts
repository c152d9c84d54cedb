/** Finds the cells of a CSV row by their places, which a parser that gives only their values cannot. */
import { BadRow } from './text-table.js';

const [LF, CR, SPACE, QUOTE] = [10, 13, 32, 34];

/** Past the quote that closes the one at `open`, or -1. */
function afterQuoted(text: string, open: number): number {
  let at = text.indexOf('"', open + 1);
  while (at >= 0 && text.charCodeAt(at + 1) === QUOTE) at = text.indexOf('"', at + 2);
  return at < 0 ? -1 : at + 1;
}

export class CsvRows {
  /** Of the last row: how many cells it has, and the start and end of each. */
  width = 0;
  readonly bounds: number[] = [];
  private readonly delimiter: number;

  /** With no delimiter, a row is one cell. */
  constructor(delimiter: string) {
    this.delimiter = delimiter === '' ? -1 : delimiter.charCodeAt(0);
  }

  /** Gives the row's end, or -1 if more text is needed to tell. */
  read(text: string, start: number, isLast: boolean): number {
    const { delimiter, bounds } = this;
    const { length } = text;
    let at = start;
    for (let width = 0; ; at++) {
      let first = at;
      let closed = -1;
      while (at < length && text.charCodeAt(at) === SPACE && delimiter !== SPACE) at++;
      if (at < length && text.charCodeAt(at) === QUOTE) {
        first = at;
        closed = at = afterQuoted(text, at);
        if (at < 0 && isLast) throw new BadRow('a quote is never closed. Close it or remove it.');
        if (at < 0) return -1;
      }
      let code = -1;
      for (; at < length; at++) {
        code = text.charCodeAt(at);
        if (code === delimiter || code === LF || code === CR) break;
      }
      if (!isLast && at + 1 >= length) return -1;
      bounds[2 * width] = first;
      bounds[2 * width++ + 1] = closed < 0 || closed === at ? at : this.endAfterQuote(text, first, closed, at);
      if (at < length && code === delimiter) continue;
      this.width = width;
      return Math.min(length, code === CR && text.charCodeAt(at + 1) === LF ? at + 2 : at + 1);
    }
  }

  /** `"Bob" Smith` is one cell. But a stray quote that runs on to a later row's would hide the names between them. */
  private endAfterQuote(text: string, first: number, closed: number, end: number): number {
    if (text.slice(closed, end).trim() === '') return closed;
    if (!/[\r\n]/.test(text.slice(first, closed))) return end;
    throw new BadRow('a quote is not closed before the next one opens. Close it or remove it.');
  }
}

export function unquoted(cell: string): string {
  if (cell.charCodeAt(0) !== QUOTE || afterQuoted(cell, 0) !== cell.length) return cell;
  return cell.slice(1, -1).replaceAll('""', '"');
}
