/** An answer as text, a piece at a time, so that a large one never has to fit in memory. */
import type { DuckDBValue } from '@duckdb/node-api';
import type { Answer } from '../../pipeline/warehouse/answer.js';
import { csvCell } from './csv-cell.js';
import { type Writer, writersOf } from './values.js';

export type TextFormat = 'table' | 'csv' | 'json';

type Batches = AsyncIterable<DuckDBValue[][]>;
type Format = (names: readonly string[], writers: readonly Writer[], batches: Batches) => AsyncIterable<string>;

/** A table's columns are as wide as its first rows need. A later value that is wider pushes its row along. */
const MEASURED_ROWS = 10_000;
const WIDEST_PADDING = 200;

const csv: Format = async function* (names, writers, batches) {
  const cell = (value: DuckDBValue, i: number): string => (value === null ? '' : csvCell(writers[i]!.text(value)));
  // A lone NULL would be a blank line, which readers skip.
  const line = (row: DuckDBValue[]): string => `${row.map(cell).join(',') || '""'}\n`;
  let header = `${names.map(csvCell)}\n`;
  for await (const rows of batches) {
    yield header + rows.map(line).join('');
    header = '';
  }
  yield header;
};

const json: Format = async function* (names, writers, batches) {
  const keys = names.map((name) => `${JSON.stringify(name)}:`);
  const object = (row: DuckDBValue[]): string => `{${row.map((value, i) => keys[i] + writers[i]!.json(value))}}`;
  let isEmpty = true;
  for await (const rows of batches) {
    yield (isEmpty ? '[\n' : ',\n') + rows.map(object).join(',\n');
    isEmpty = false;
  }
  yield isEmpty ? '[]\n' : '\n]\n';
};

/** Control characters would break the rows, or be obeyed by the terminal. */
function visible(text: string): string {
  return text.replace(/\p{Cc}/gu, (control) => {
    const escaped = JSON.stringify(control).slice(1, -1);
    return escaped === control ? `\\u00${control.charCodeAt(0).toString(16)}` : escaped;
  });
}

const table: Format = async function* (names, writers, batches) {
  const { default: widthOf } = await import('string-width');
  const held = [names.map(visible)];
  let widths: number[] | undefined;
  const line = (cells: readonly string[]): string => {
    const padded = cells.map((cell, i) => {
      const padding = ' '.repeat(Math.max(0, widths![i]! - widthOf(cell)));
      return writers[i]!.isNumber ? padding + cell : cell + padding;
    });
    return `${padded.join('  ').trimEnd()}\n`;
  };
  const release = (): string => {
    if (!widths) {
      widths = names.map((_, i) => Math.min(WIDEST_PADDING, Math.max(...held.map((cells) => widthOf(cells[i]!)))));
      const rule = widths.map((width) => '-'.repeat(width));
      held.splice(1, 0, rule);
    }
    return held.splice(0).map(line).join('');
  };
  for await (const rows of batches) {
    for (const row of rows)
      held.push(row.map((value, i) => (value === null ? 'NULL' : visible(writers[i]!.text(value)))));
    if (widths || held.length > MEASURED_ROWS) yield release();
  }
  yield release();
};

/** EXPLAIN's one value is a drawing. */
const plan: Format = async function* (_names, _writers, batches) {
  for await (const rows of batches) yield rows.map(([, drawing]) => drawing).join('\n');
};

async function* batchesOf({ chunks }: Answer): Batches {
  for await (const chunk of chunks) yield chunk.getRows();
}

export async function* formatAnswer(answer: Answer, format: TextFormat): AsyncIterable<string> {
  const isPlan = answer.names.join() === 'explain_key,explain_value';
  yield* { table: isPlan ? plan : table, csv, json }[format](
    answer.names,
    await writersOf(answer.types),
    batchesOf(answer),
  );
}
