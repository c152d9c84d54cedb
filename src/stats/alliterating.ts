/**
 * The statistics of invented words that must begin alike. Narrowing would copy the first word's graph for each letter.
 * The words are independent once the letter is known, so each sum is instead one over the letters of a product.
 */
import { findAmbiguousName } from '../space/ambiguity.js';
import { Conflicts } from '../space/conflicts.js';
import type { Fan } from '../space/graph.js';
import { REJECT } from '../space/matcher.js';
import { COUNT, MASS, Measure, SQUARE, type Weighing } from '../space/measure.js';
import type { NarrowedSpace } from '../space/narrowed-space.js';
import { unfold } from '../space/unfold.js';
import { fittedProfile, LISTING_LIMIT } from './profile.js';
import type { Profile } from './stats.js';

/** Nothing, if there is any other rule or part, or if the names are few enough to be listed. */
export function alliteratingProfile({ space, rules }: NarrowedSpace): Profile | undefined {
  const { words, minLength, maxLength, matcher, lateMatcher, excluded } = rules;
  const hasOtherRules = [minLength, maxLength, matcher, lateMatcher, excluded].some((rule) => rule !== undefined);
  if (!words?.readsInitials || hasOtherRules || space.kind !== 'sequence') return undefined;
  if (!space.parts.every((part) => part.kind === 'text' || (part.kind === 'chain' && part.isWord))) return undefined;
  const graph = unfold(space);
  const conflicts = new Conflicts(graph, undefined);
  if (findAmbiguousName(graph, conflicts) !== undefined) return undefined;
  // The last word's comes first.
  const openings = graph.fans.filter(({ place }) => place.role === 'initial');
  const letterOf = ({ place: { sources, tokens } }: Fan, token: number): number =>
    words.step(0, {
      role: 'initial',
      source: sources![token]!,
      text: tokens.texts[token]!,
      length: tokens.lengths[token]!,
    });

  const sumOf = (weighing: Weighing): bigint => {
    const measure = new Measure(graph, conflicts, weighing);
    let rest = 1n << (weighing.fractionBits ?? 0n);
    let alike: Map<number, bigint> | undefined;
    for (const fan of openings) {
      const values = fan.targets.map((_, token) => measure.value(fan, token));
      const sums = new Map<number, bigint>();
      values.forEach((value, token) => {
        const letter = letterOf(fan, token);
        // A value holds all the ways to finish, and is to hold only those of its letter.
        const own = alike ? (value * (alike.get(letter) ?? 0n)) / rest : value;
        if (letter !== REJECT) sums.set(letter, (sums.get(letter) ?? 0n) + own);
      });
      [alike, rest] = [sums, values.reduce((sum, value) => sum + value)];
    }
    return [...(alike?.values() ?? [])].reduce((sum, value) => sum + value, 0n);
  };

  const size = sumOf(COUNT);
  if (size <= LISTING_LIMIT) return undefined;
  const [mass, sumOfSquares] = [sumOf(MASS), sumOf(SQUARE)];
  return size * sumOfSquares === mass * mass ? undefined : fittedProfile({ size, mass, sumOfSquares, sumOf });
}
