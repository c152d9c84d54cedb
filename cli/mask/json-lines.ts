/** JSON Lines. A line is never written anew, so its numbers, its spacing and the order of its keys stay. */
import { NamemillError, quote } from '../../src/errors.js';
import { tell } from '../output.js';
import { noColumn, refuseRepeats } from './columns.js';
import type { Encoding } from './encoding.js';
import type { Input } from './input.js';
import type { Wanted } from './table.js';
import { BadRow, decoded, type Syntax } from './text-table.js';

const LINE_END = /[\r\n]/g;
const TOKEN = /[{}[\]"]|[^\s,:{}[\]"]+/g;
const MAX_KEYS_KEPT = 100;

function afterString(line: string, open: number): number {
  let at = open + 1;
  while (line[at] !== '"') at += line[at] === '\\' ? 2 : 1;
  return at + 1;
}

function requireObject(line: string): void {
  try {
    if (line.trimStart()[0] === '{' && JSON.parse(line)) return;
  } catch {
    // The parser's own message would quote the line, with its names.
  }
  throw new BadRow('this is not one whole JSON object. JSON Lines has one on each line, as jq -c writes them.');
}

type Visit = (path: string, start: number, end: number, isInArray: boolean) => void;

/** Visits each value of a valid object, by its keys with dots between them. For an object or an array, only its bracket. */
function walk(line: string, keyOf: (token: string) => string, visit: Visit): void {
  const open: { readonly path: string | undefined; readonly isArray: boolean; readonly isInArray: boolean }[] = [];
  let path: string | undefined;
  TOKEN.lastIndex = 0;
  for (let match = TOKEN.exec(line); match; match = TOKEN.exec(line)) {
    const [token, start, within] = [match[0], match.index, open.at(-1)];
    if (token === '"') TOKEN.lastIndex = afterString(line, start);
    if (token === '}' || token === ']') open.pop();
    else if (within && !within.isArray && path === undefined) {
      const key = keyOf(line.slice(start, TOKEN.lastIndex));
      path = within.path === undefined ? key : `${within.path}.${key}`;
    } else {
      if (path !== undefined) visit(path, start, TOKEN.lastIndex, within!.isInArray);
      const isArray = token === '[';
      if (isArray || token === '{')
        open.push({ path: path ?? within?.path, isArray, isInArray: isArray || Boolean(within?.isInArray) });
      path = undefined;
    }
  }
}

export function jsonLinesSyntax({ label }: Input, encoding: Encoding, wanted: Wanted): Syntax {
  if (encoding.hidesAscii)
    throw new NamemillError('bad-data', `JSON cannot be read safely in ${encoding.name}. Save ${label} as UTF-8.`);
  const columns = wanted.columns.map((column) => column.normalize('NFC'));
  refuseRepeats(columns, columns, wanted.masked);
  const [missing, keys] = [new Set(columns), new Set<string>()];
  const caseless = new Set(columns.map((column) => column.toLowerCase()));
  const lookalikes = new Set<string>();
  const textOf = (token: string): string => {
    const text = decoded(encoding, token);
    return text.includes('\\') ? JSON.parse(text) : text.slice(1, -1);
  };
  const keyOf = (token: string): string => textOf(token).normalize('NFC');
  return {
    preamble: 0,
    row(text, start, isLast, spans) {
      LINE_END.lastIndex = start;
      const end = LINE_END.exec(text)?.index ?? text.length;
      if (!isLast && end + 1 >= text.length) return -1;
      const line = text.slice(start, end);
      if (line.trim() !== '') requireObject(line);
      walk(line, keyOf, (path, from, to, isInArray) => {
        if (missing.size > 0 && keys.size < MAX_KEYS_KEPT) keys.add(path);
        if (!columns.includes(path) && caseless.has(path.toLowerCase()) && !lookalikes.has(path)) {
          lookalikes.add(path);
          tell(
            `The key ${quote(path)} differs in case from one that was asked for, and is left as it is. To mask it, add --column.`,
          );
        }
        for (let i = columns.indexOf(path); i >= 0; i = columns.indexOf(path, i + 1)) {
          if (isInArray || line[from] === '{' || line[from] === '[')
            throw new BadRow(
              `${quote(path)} is not one value. Name a key that is, as in user.name, outside any array.`,
            );
          if (spans[2 * i]! >= 0) throw new BadRow(`the key ${quote(path)} comes twice. Remove one.`);
          spans[2 * i] = start + from;
          spans[2 * i + 1] = start + to;
          missing.delete(path);
        }
      });
      return Math.min(text.length, end + (text.startsWith('\r\n', end) ? 2 : 1));
    },
    value: (cell) => (cell[0] === '"' ? textOf(cell) : cell === 'null' ? '' : cell),
    cell: (value) => encoding.encode(JSON.stringify(value))!,
    finish() {
      for (const column of missing) noColumn(column, keys, label);
    },
  };
}
