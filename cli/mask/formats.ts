/** Opens a file as a table, by what it holds. */
import { extname } from 'node:path';
import { isatty } from 'node:tty';
import type { Command } from 'commander';
import { NamemillError } from '../../src/errors.js';
import { usage } from '../../src/validate.js';
import { ignore } from '../ignored-flags.js';
import { csvSyntax } from './csv.js';
import { encodingOf } from './encoding.js';
import type { Input } from './input.js';
import { jsonLinesSyntax } from './json-lines.js';
import { withParquet } from './parquet.js';
import type { Table, TextFlags, Wanted } from './table.js';
import { TextTable } from './text-table.js';

const ENDINGS = new Map([
  ['.csv', 'CSV'],
  ['.tsv', 'CSV'],
  ['.jsonl', 'JSON Lines'],
  ['.ndjson', 'JSON Lines'],
  ['.json', 'JSON Lines'],
  ['.parquet', 'Parquet'],
  ['.xlsx', 'a workbook'],
  ['.gz', 'compressed'],
]);

const OTHER_FILES = [
  ['PK\x03\x04', 'is a workbook or a zip file. Save its table as CSV'],
  ['\xd0\xcf\x11\xe0', 'is a workbook. Save its table as CSV'],
  ['\x1f\x8b', 'is compressed. Unpack it into the command: gunzip -c FILE | namemill mask -'],
] as const;

function formatNamed(path: string | undefined): string | undefined {
  return ENDINGS.get(extname(path ?? '').toLowerCase());
}

function refuseConversion(format: string, label: string, out: string | undefined): void {
  if ((formatNamed(out) ?? format) === format) return;
  throw usage(`mask writes what it reads, and ${label} is ${format}. Give -o an ending that says so.`);
}

export async function withTable(
  command: Command,
  input: Input,
  wanted: Wanted,
  use: (table: Table) => Promise<void>,
): Promise<void> {
  const flags = command.opts<TextFlags & { readonly out?: string }>();
  const { head, label } = input;
  const magic = head.toString('latin1', 0, 5);
  const [, other] = OTHER_FILES.find(([start]) => magic.startsWith(start)) ?? [];
  if (other) throw new NamemillError('bad-data', `${label} ${other}.`);
  if (/^PAR1[^ -~]/.test(magic) || formatNamed(label) === 'Parquet') {
    refuseConversion('Parquet', label, flags.out);
    if ((flags.out ?? '-') === '-' && isatty(1))
      throw usage('Parquet is binary and cannot go to a terminal. Add -o FILE.parquet.');
    ignore(command, ['encoding', 'delimiter', 'header'], `${label} is Parquet`);
    return withParquet(input, wanted, use);
  }
  const encoding = await encodingOf(input, flags.encoding);
  const top = encoding.raw(head.subarray(encoding.markBytes, Math.min(1024, head.length & ~1)));
  if (/^\s*\[\s*\{/.test(top))
    throw new NamemillError('bad-data', `${label} is one JSON array. Make JSON Lines of it first: jq -c '.[]'`);
  const isJson = /^\s*\{\s*["}]/.test(top) || formatNamed(label) === 'JSON Lines';
  refuseConversion(isJson ? 'JSON Lines' : 'CSV', label, flags.out);
  if (isJson) ignore(command, ['delimiter', 'header'], `${label} is JSON Lines`);
  const syntax = isJson ? jsonLinesSyntax(input, encoding, wanted) : csvSyntax(input, encoding, wanted, flags);
  return use(new TextTable(input, encoding, syntax, wanted));
}
