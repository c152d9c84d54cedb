/** Writes a pack in the form that src/pack/embedded.ts reads. */
import { constants, deflateRawSync } from 'node:zlib';
import { FIRST_PREFIX_MARK } from '../../src/pack/deflated.js';
import type { EmbeddedTable } from '../../src/pack/embedded.js';
import { RADIX } from '../../src/pack/embedded-numbers.js';
import type { StoredTable } from '../../src/pack/format.js';
import type { Document, Pack } from '../../src/pack/pack.js';

type Column = StoredTable['columns'][string];
export type Encode = (column: Column, name: string, table: string) => string;

const STRATEGIES = [constants.Z_DEFAULT_STRATEGY, constants.Z_FILTERED, constants.Z_HUFFMAN_ONLY, constants.Z_RLE];
const MAX_PLAIN_BYTES = 30_000;
const LONGEST_PREFIX = 256 - FIRST_PREFIX_MARK;

function sharedStart(line: string, before: string | undefined, most: number): number {
  let shared = 0;
  while (shared < Math.min(line.length, most) && line[shared] === before?.[shared]) shared++;
  return shared;
}

/** Deflate cannot use a match of under three bytes, which is what neighbours in a sorted list mostly share. */
function withPrefixMarks(text: Uint8Array): Uint8Array {
  const lines = Buffer.from(text).toString('latin1').split('\n');
  const marked = lines.map((line, i) => {
    const shared = sharedStart(line, lines[i - 1], LONGEST_PREFIX);
    return shared === 0 ? line : String.fromCharCode(FIRST_PREFIX_MARK + shared - 1) + line.slice(shared);
  });
  return Buffer.from(marked.join('\n'), 'latin1');
}

export function deflate({ type, data }: Column): string {
  const forms = type === 'text' ? [data, withPrefixMarks(data)] : [data];
  const tries = forms.flatMap((form) =>
    STRATEGIES.map((strategy) => deflateRawSync(form, { level: 9, memLevel: 9, strategy })),
  );
  return tries.sort((a, b) => a.length - b.length)[0]!.toString('base64');
}

export function deflateAgainst(dictionary: Uint8Array): Encode {
  return (column, name) =>
    name === 'pattern' ? deflateRawSync(column.data, { level: 9, dictionary }).toString('base64') : deflate(column);
}

export const asText: Encode = ({ data }) => {
  const text = Buffer.from(data).toString();
  const isPhrases = text.split(' ').length > text.split('\n').length;
  const words = text.match(isPhrases ? /[^ \n]*[ \n]/g : /[^\n]*\n/g) ?? [];
  return words
    .map((word, i) => {
      const shared = sharedStart(word.slice(0, -1), words[i - 1], 9);
      return shared + word.slice(shared, -1) + (isPhrases && word.endsWith('\n') ? ';' : '');
    })
    .join('');
};

export function asTextAndNumbers(pack: Pack): Encode {
  return (column, name, table) => {
    if (column.type === 'text') return asText(column, name, table);
    const values = [...pack.integers(table, name)];
    const stored = column.type === 'rising' ? values.map((value, row) => value - (values[row - 1] ?? 0)) : values;
    return stored.map((value, row) => ((stored[row - 1] ?? 0) - value).toString(RADIX)).join();
  };
}

/** Lists of words gzip better as text, and then their bundle needs no inflater. But they take more room on disk. */
export function staysText({ stored }: Pack, mostBytes = MAX_PLAIN_BYTES): boolean {
  const columns = [...stored.values()].flatMap(({ columns }) => Object.values(columns));
  const bytes = columns.reduce((sum, { data }) => sum + data.length, 0);
  return (
    bytes <= mostBytes &&
    columns.every(({ type, data }) => type === 'text' && !/[\d;]/.test(Buffer.from(data).toString()))
  );
}

/** The code for a pack's tables. */
export function embedTables(
  pack: Pack,
  encode: Encode,
  isWanted: (table: string) => boolean = () => true,
  isText = encode === asText,
): string {
  const tables = [...pack.stored]
    .filter(([table]) => isWanted(table))
    .map(
      ([table, { rows, columns }]): EmbeddedTable => [
        table,
        rows,
        Object.entries(columns).map(([name, column]) => {
          const data = encode(column, name, table);
          // Plain text and deflated integers know their own length.
          const needsLength = column.type === 'text' ? !isText : data === '';
          return [name, column.type, data, needsLength ? column.data.length : 0];
        }),
      ],
    );
  return JSON.stringify(tables);
}

/** An object literal, given the code for its tables and its meta. */
export function embedPack(pack: Pack | Document, tables: string, meta = JSON.stringify(pack.meta)): string {
  const { name, edition, kind, sources } = pack;
  const base = 'stored' in pack ? undefined : pack.base;
  return `${JSON.stringify({ name, edition, kind, base, sources }).slice(0, -1)},"meta":${meta},"tables":${tables}}`;
}
