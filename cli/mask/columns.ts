/** Finds the columns that the flags name. */
import { NamemillError, quote } from '../../src/errors.js';
import { plainValue } from '../../src/mask/same-value.js';
import { usage } from '../../src/validate.js';

const MAX_SHOWN = 30;

/** The headings that are exactly this, or else those that differ from it only in case or outer spaces. */
export function placesOf(column: string, headings: readonly string[]): number[] {
  const where = (test: (heading: string) => boolean): number[] =>
    headings.flatMap((heading, i) => (test(heading) ? [i] : []));
  const exact = where((heading) => heading === column);
  return exact.length > 0 ? exact : where((heading) => plainValue(heading) === plainValue(column));
}

export function noColumn(column: string, headings: Iterable<string>, label: string): never {
  const all = [...headings].map(quote);
  const shown = all.slice(0, MAX_SHOWN).join(', ') + (all.length > MAX_SHOWN ? ' and more' : '');
  throw new NamemillError('bad-data', `${label} has no column ${quote(column)}. It has ${shown || 'none'}.`);
}

export function findColumn(column: string, headings: readonly string[], label: string): number {
  const places = placesOf(column, headings);
  if (places.length < 2) return places[0] ?? noColumn(column, headings, label);
  throw new NamemillError(
    'ambiguous',
    `${label} has ${places.length} columns ${quote(column)}. Add --header, and give them by number: ${places.map((i) => i + 1).join(', ')}.`,
  );
}

/** `places` tells the columns apart, however they were written. */
export function refuseRepeats(places: readonly unknown[], columns: readonly string[], masked: number): void {
  const again = places.findIndex((place, i) => i < masked && places.indexOf(place) < i);
  if (again >= 0) throw usage(`--column has ${quote(columns[again])} twice. Give each column once.`);
}
