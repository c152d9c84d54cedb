/**
 * The one reader of users' lists. A file becomes grids (grids.ts), each grid is read as a table (table.ts), and the
 * rows add up in one tally (tally.ts).
 */
import { NamemillError } from '../../src/errors.js';
import { nameCase } from '../../src/text/name-case.js';
import { counted } from '../engine/wording.js';
import { gridsOf } from './grids.js';
import { readSource, type Source } from './source.js';
import { summarise } from './summary.js';
import { readTable } from './table.js';
import { Tally } from './tally.js';
import type { ListAccount, ListOptions, NameList, Reading } from './types.js';

export type { Entry, ListAccount, ListOptions, NameList } from './types.js';

function hasWeights(readings: readonly Reading[]): boolean {
  const weighted = readings.find(({ weightColumn }) => weightColumn !== undefined);
  const plain = readings.find(({ weightColumn }) => weightColumn === undefined);
  if (!weighted || !plain) return weighted !== undefined;
  throw new NamemillError(
    'ambiguous',
    `${weighted.source} has weights and ${plain.source} has none. Choose one kind with --member, or give --weight-column none.`,
  );
}

function noNames(account: ListAccount): NamemillError {
  const filtered = account.leftOut.find(({ reason }) => reason === 'filtered');
  const lines = summarise(account);
  const cause = filtered
    ? `: --where left out ${counted(filtered.rows, 'row')}. Check its values.`
    : `${lines.length > 0 ? `: ${lines.join('; ')}` : ''}. Write one name a line, or a table of names and weights.`;
  return new NamemillError('bad-data', `${account.source} holds no names${cause}`);
}

/** Reads a list whose bytes are already at hand. */
export async function parseList(source: Source, options: ListOptions = {}): Promise<NameList> {
  const tally = new Tally();
  const notes: string[] = [];
  const readings: Reading[] = [];
  for await (const grid of gridsOf(source, options, notes)) readings.push(readTable(grid, options, tally, notes));
  const weighted = hasWeights(readings);
  const { entries, merged } = tally.merge();
  const recased = !options.keepCase && (weighted || !options.verbatim) && tally.isAllCapitals();
  if (recased) for (const entry of entries) entry[0] = nameCase(entry[0], options.holds ?? readings[0]!.holds);
  const uncovered = tally.leftOut.get('catch-all')?.weight ?? 0;
  const account: ListAccount = {
    source: source.label,
    readings,
    rows: tally.rows,
    repeats: tally.rows - entries.length - merged.spellings,
    merged,
    recased,
    leftOut: [...tally.leftOut.values()],
    uncoveredShare: uncovered && uncovered / entries.reduce((sum, [, weight]) => sum + weight, uncovered),
    notes: [...new Set(notes)],
  };
  if (entries.length === 0 && (weighted || !options.verbatim)) throw noNames(account);
  return { entries, weighted, account };
}

/** Reads a user's list of names from a file, or from stdin for `-`. docs/reference/lists.md has the rules. */
export async function readList(path: string, options: ListOptions = {}): Promise<NameList> {
  return parseList(await readSource(path), options);
}
