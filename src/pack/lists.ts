/** A pack's columns as the word lists that spaces are built from. */
import { quote } from '../errors.js';
import { remember } from '../remember.js';
import { WordList } from '../space/word-list.js';
import type { Lines } from '../text/lines.js';
import type { Pack } from './read.js';

const lists = new WeakMap<Lines, WordList>();

/** Cumulative weights that rise at every row, as drawing needs. */
export function cumulativeOf(pack: Pack, table: string): Float64Array {
  const cumulative = pack.integers(table, 'cumulative');
  for (let row = 0; row < cumulative.length; row++) {
    if (cumulative[row]! <= (row > 0 ? cumulative[row - 1]! : 0)) {
      throw pack.damage(`row ${row} of table ${quote(table)} has no weight`);
    }
  }
  return cumulative;
}

/** A text column as a list, weighted if its table has weights. */
export function listOf(pack: Pack, table: string, column: string): WordList {
  const words = pack.lines(table, column);
  return remember(
    lists,
    words,
    () => new WordList(words, pack.has(table, 'cumulative') ? cumulativeOf(pack, table) : undefined),
  );
}
