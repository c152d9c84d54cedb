import { NamemillError, quote } from '../../src/errors.js';
import { isObject } from '../../src/validate.js';
import { isNumeric } from './numbers.js';
import { findChoice, listed } from './problems.js';
import type { Cell, Grid, ListOptions, Row } from './types.js';

/** How many objects may wrap the list, as in `{"data": {"names": [...]}}`. */
const MAX_DEPTH = 8;

/** Stands in a cell for a list or object, which is refused only if that column is used. */
export const NESTED = '\0';

type Found = Pick<Grid, 'rows' | 'header'>;

function toCell(value: unknown): Cell {
  if (typeof value === 'number') return value;
  if (value === null || value === undefined) return '';
  return typeof value === 'object' ? NESTED : String(value).trim();
}

function fromRecords(items: readonly unknown[], source: string): Found {
  const stray = items.findIndex((item) => item !== null && !isObject(item));
  if (stray >= 0) {
    throw new NamemillError(
      'bad-data',
      `${source}, item ${stray + 1}: this is not an object, as the other items are. Write them all alike.`,
    );
  }
  const records = items.map((item) => (item ?? {}) as Record<string, unknown>);
  const keys = new Set<string>();
  for (const record of records) for (const key of Object.keys(record)) keys.add(key);
  if (keys.size > 1000) {
    throw new NamemillError(
      'limit',
      `${source} has over 1,000 different keys. Write each item as {"name": ..., "count": ...}.`,
    );
  }
  const header = [...keys];
  const rows = records.map((record) => header.map((key) => toCell(Object.hasOwn(record, key) ? record[key] : null)));
  return { rows: [header.map(toCell), ...rows], header: true };
}

function fromArray(items: readonly unknown[], source: string): Found {
  if (items.some(isObject)) return fromRecords(items, source);
  if (!items.some(Array.isArray)) return { rows: items.map((item) => [toCell(item)]), header: false };
  return { rows: items.map((item) => (Array.isArray(item) ? item.map(toCell) : [toCell(item)])) };
}

function fromValue(value: unknown, source: string, key: string | undefined, depth: number): Found {
  if (Array.isArray(value)) return fromArray(value, source);
  if (!isObject(value) || depth > MAX_DEPTH) {
    throw new NamemillError(
      'bad-data',
      `${source} holds no list. Write an array of names, or an object of names and weights.`,
    );
  }
  const inner = Object.keys(value).filter((name) => typeof value[name] === 'object' && value[name] !== null);
  const weights = Object.values(value).filter((item) => isNumeric(toCell(item))).length;
  if (inner.length === 0 || (weights > 2 && weights > inner.length * 2)) {
    const rows = Object.entries(value).map(([name, weight]): Row => [name.trim(), toCell(weight)]);
    return { rows: [['name', 'weight'], ...rows], header: true };
  }
  const columns = inner.map((name) => value[name]).filter(Array.isArray);
  const isNumbers = (column: unknown[]): boolean => typeof column[0] === 'number';
  const aligned = columns.length === inner.length && columns.every((column) => column.length === columns[0]!.length);
  if (key === undefined && aligned && columns.some(isNumbers) && !columns.every(isNumbers)) {
    return { rows: [inner, ...columns[0]!.map((_, i) => columns.map((column) => toCell(column[i])))], header: true };
  }
  const asked = key === undefined ? -1 : findChoice(inner, key);
  if (asked >= 0) return fromValue(value[inner[asked]!], source, undefined, depth + 1);
  // Beside one array, objects are metadata.
  const only = inner.length === 1 ? value[inner[0]!] : columns.length === 1 ? columns[0] : undefined;
  if (only && (key === undefined || isObject(only))) return fromValue(only, source, key, depth + 1);
  const cause = key === undefined ? 'holds several lists' : `has no list ${quote(key)}`;
  throw new NamemillError('ambiguous', `${source} ${cause}. Choose one with --sheet: ${listed(inner.map(quote))}.`);
}

function parseLines(text: string): unknown[] | undefined {
  try {
    return text.split(/[\r\n]+/).flatMap((line) => (line.trim() === '' ? [] : [JSON.parse(line)]));
  } catch {
    return undefined;
  }
}

function parseJson(text: string, source: string): unknown {
  try {
    const value: unknown = JSON.parse(text);
    return /\.(jsonl|ndjson)$/i.test(source) && !Array.isArray(value) ? [value] : value;
  } catch (error) {
    const items = parseLines(text);
    if (items) return items;
    const { message } = error as SyntaxError;
    const offset = /position (\d+)/.exec(message)?.[1];
    const line = offset ? `, line ${text.slice(0, Number(offset)).split('\n').length}` : '';
    throw new NamemillError(
      'bad-data',
      `${source}${line}: not valid JSON (${message.replace(/\s+/g, ' ')}). Correct it, or give --delimiter if it is not JSON.`,
    );
  }
}

export function looksLikeJson(text: string, source: string): boolean {
  return /\.(jsonl?|ndjson)$/i.test(source) || /^\s*(\[\s*["[{\]]|\{\s*["}])/.test(text);
}

/** Reads an array of names, pairs or objects, an object of names and weights, or JSON Lines. */
export function jsonGrid(text: string, source: string, options: ListOptions): Grid {
  const found = fromValue(parseJson(text, source), source, options.sheet, 0);
  return { ...found, source, format: 'JSON', unit: 'item', numberOf: (row) => (found.header ? row : row + 1) };
}
