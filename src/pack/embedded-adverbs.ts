/** The embedded form of a pack of words. Most of its adverbs follow from its adjectives, so they are only pointed at. */
import { toUtf8 } from '../text/utf8.js';
import { type EmbeddedPack, embeddedPack, expanded, plainText } from './embedded.js';
import type { Pack } from './pack.js';

export const LONGEST_SKIP = 9;

export function adverbOf(adjective: string): string {
  return `${adjective.replace(/le$/, '').replace(/y$/, 'i').replace(/ic$/, 'ical')}ly`;
}

/**
 * The data is a row of digits, a line feed, and the other adverbs as `plainText` has them. A digit skips so many
 * adjectives and then, unless it is the longest skip, takes one.
 */
function adverbsOf(adjectives: readonly string[], data: string): Uint8Array {
  const [skips, others] = data.split('\n');
  const lines: string[] = expanded(others!).match(/.*\n/g) ?? [];
  let row = 0;
  for (const skip of Array.from(skips!, Number)) {
    row += skip;
    if (skip < LONGEST_SKIP) lines.push(`${adverbOf(adjectives[row++]!)}\n`);
  }
  return toUtf8(lines.sort().join(''));
}

export function wordsPack(embedded: EmbeddedPack): Pack {
  const pack = embeddedPack(embedded, (column, table) =>
    table === 'adverb' ? adverbsOf(pack.text('adjective', 'word'), column[2]) : plainText(column, table),
  );
  return pack;
}
