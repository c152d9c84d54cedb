import { parse } from 'csv-parse/sync';
import { decodeText } from './decode.js';
import { readSource, type Source } from './source.js';
import type { ListOptions, NameList } from './types.js';

export type { Entry, ListAccount, ListOptions, NameList } from './types.js';

/** Reads a list whose bytes are already at hand. */
export async function parseList({ label, bytes }: Source, options: ListOptions = {}): Promise<NameList> {
  const { text } = decodeText(bytes, options.encoding, label);
  const rows = parse(text, { relax_column_count: true, skip_empty_lines: true, trim: true });
  const weighted = rows.some((row) => row.length > 1);
  const weights = new Map<string, number>();
  for (const row of rows) {
    const weight = weighted ? Number(row.at(-1)) : 1;
    if (weight > 0) weights.set(row[0]!, (weights.get(row[0]!) ?? 0) + weight);
  }
  const merged = { spellings: 0, examples: [] };
  const account = { source: label, readings: [], rows: rows.length, repeats: 0, merged, recased: false };
  return { entries: [...weights], weighted, account: { ...account, leftOut: [], uncoveredShare: 0, notes: [] } };
}

/** Reads a user's list of names from a file, or from stdin for `-`. */
export async function readList(path: string, options: ListOptions = {}): Promise<NameList> {
  return parseList(await readSource(path), options);
}
