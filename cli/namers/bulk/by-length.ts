/**
 * Lists under a rule of length, as a choice among the lengths that add up. Every name keeps its odds, but takes other
 * random words, so this is only for draws that nobody can replay.
 */
import type { Rules } from '../../../src/space/rules.js';
import { choice, type Leaf, type Space, sequence } from '../../../src/space/space.js';
import { lengthOf } from '../../../src/text/length.js';

const MAX_SUMS = 20_000;

/** Some parts, with what their words weigh together. */
interface Sum {
  readonly parts: readonly Space[];
  readonly length: number;
  readonly weight: bigint;
}

function lengthsOf(leaf: Exclude<Leaf, { kind: 'chain' }>): Sum[] {
  if (leaf.kind === 'text') return [{ parts: [leaf], length: lengthOf(leaf.text), weight: 1n }];
  const { list } = leaf;
  return Array.from(new Set(list.words.map(lengthOf)), (length) => {
    const own = list.filter((_, row) => list.length(row) === length);
    return { parts: [{ ...leaf, list: own }], length, weight: BigInt(own.total) };
  });
}

function joined(first: Sum, next: Sum): Sum {
  return {
    parts: [...first.parts, ...next.parts],
    length: first.length + next.length,
    weight: first.weight * next.weight,
  };
}

function weightOf(sums: readonly Sum[]): bigint {
  return sums.reduce((total, { weight }) => total + weight, 0n);
}

/** Nothing for a tree of any other shape, or where most attempts have a right length already. */
export function byLength(
  space: Space,
  { minLength = 0, maxLength = Number.POSITIVE_INFINITY }: Rules,
): Space | undefined {
  if (space.kind !== 'sequence' || (minLength === 0 && maxLength === Number.POSITIVE_INFINITY)) return undefined;
  let sums: Sum[] = [{ parts: [], length: 0, weight: 1n }];
  let whole = 1n;
  for (const part of space.parts) {
    if (part.kind !== 'text' && part.kind !== 'list') return undefined;
    const own = lengthsOf(part);
    whole *= weightOf(own);
    sums = sums.flatMap((sum) =>
      own.flatMap((next) => (sum.length + next.length > maxLength ? [] : joined(sum, next))),
    );
    if (sums.length > MAX_SUMS) return undefined;
  }
  const right = sums.filter(({ length }) => length >= minLength);
  if (2n * weightOf(right) > whole) return undefined;
  return choice(
    right.map(({ parts }) => sequence(parts)),
    right.map(({ weight }) => weight),
  );
}
