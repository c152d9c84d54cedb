import { fold } from '../../../src/text/length.js';
import { tidy } from './numbers.js';
import type { Entry, LeftOut, ListAccount, Omission } from './types.js';

const EXAMPLES = 3;

/** Adds up a list's rows by their exact spelling, and counts those left out. */
export class Tally {
  rows = 0;
  readonly spellings: Entry[] = [];
  readonly leftOut = new Map<Omission, LeftOut>();
  private readonly bySpelling = new Map<string, Entry>();

  add(spelling: string, weight: number): void {
    this.rows++;
    const known = this.bySpelling.get(spelling);
    if (known) known[1] = tidy(known[1] + weight);
    else {
      const entry: Entry = [spelling, weight];
      this.bySpelling.set(spelling, entry);
      this.spellings.push(entry);
    }
  }

  leaveOut(reason: Omission, example = '', weight = 0): void {
    const found = this.leftOut.get(reason) ?? { reason, rows: 0, weight: 0, examples: [] };
    this.leftOut.set(reason, found);
    found.rows++;
    found.weight = tidy(found.weight + weight);
    if (example !== '' && found.examples.length < EXAMPLES && !found.examples.includes(example))
      found.examples.push(example);
  }
}

/** Merges spellings that differ only in case. The heaviest names the entry, and of equals the first. */
export function mergeSpellings(spellings: readonly Entry[]): { entries: Entry[]; merged: ListAccount['merged'] } {
  const places = new Map<string, number>();
  const entries: Entry[] = [];
  const heaviest: number[] = [];
  const losers: [spelling: string, entry: Entry][] = [];
  for (const [spelling, weight] of spellings) {
    // Lower-casing the Turkish İ leaves a dot that its small letter does not have.
    const key = fold(spelling).replaceAll('i\u0307', 'i');
    const place = places.get(key);
    if (place === undefined) {
      places.set(key, entries.length);
      entries.push([spelling, weight]);
      heaviest.push(weight);
      continue;
    }
    const entry = entries[place]!;
    const wins = weight > heaviest[place]!;
    if (losers.length < EXAMPLES) losers.push([wins ? entry[0] : spelling, entry]);
    if (wins) [entry[0], heaviest[place]] = [spelling, weight];
    entry[1] = tidy(entry[1] + weight);
  }
  const examples = losers.map(([lost, [kept]]) => [lost, kept] as const);
  return { entries, merged: { spellings: spellings.length - entries.length, examples } };
}
