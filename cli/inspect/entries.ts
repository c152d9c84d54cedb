/** Ordering, adding up and aligning the entries that `inspect` prints. */
import { tidy } from '../../pipeline/lists/numbers.js';
import type { Entry } from '../../pipeline/lists/types.js';

export interface NamedWeight {
  readonly name: string;
  readonly weight: number;
}

export function named([name, weight]: Entry): NamedWeight {
  return { name, weight };
}

/** Equal weights keep their order. */
export function heaviestFirst(entries: readonly Entry[]): Entry[] {
  return entries.toSorted((a, b) => b[1] - a[1]);
}

export function totalWeight(entries: readonly Entry[]): number {
  const sum = entries.reduce((total, [, weight]) => total + weight, 0);
  // A long sum of decimals gathers more noise than one addition does.
  return tidy(sum, sum * 1000);
}

/** Pads each column to its widest cell. */
export function aligned(rows: readonly (readonly string[])[], indent = ''): string[] {
  const widths: number[] = [];
  for (const row of rows) for (const [c, cell] of row.entries()) widths[c] = Math.max(widths[c] ?? 0, cell.length);
  return rows.map(
    (row) =>
      indent +
      row
        .map((cell, c) => cell.padEnd(widths[c]!))
        .join('  ')
        .trimEnd(),
  );
}
