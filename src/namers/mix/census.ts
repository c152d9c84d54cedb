/** The size, order and statistics of a mix, in which a name that several cultures have is one name with all their chances. */
import { isNamemillError } from '../../errors.js';
import { remember } from '../../remember.js';
import { Counted } from '../../space/counted.js';
import { textOf } from '../../space/graph.js';
import type { NarrowedSpace } from '../../space/narrowed-space.js';
import { type ChoiceSpace, leavesOf, type Space } from '../../space/space.js';
import { unfold } from '../../space/unfold.js';
import { ratio } from '../../stats/big.js';
import { COUNTED_TWICE, fittedProfile, LISTING_LIMIT, profileOf, type Sums, sumsOf } from '../../stats/profile.js';
import type { Profile } from '../../stats/stats.js';
import type { Census } from '../constraints.js';
import { Overlap } from './overlap.js';

/** Shared names are weighed one by one, at some thirty million a second. */
const MAX_SHARED = 500_000_000n;

/** Keeps the digits of a fifth power of a chance, as it becomes an integer. */
const FRACTION_BITS = 600;

/** The longest lists are only looked up in, and never walked. */
function largestFirst(options: readonly Space[]): number[] {
  const sizes = options.map((option) =>
    leavesOf(option).reduce((most, leaf) => Math.max(most, leaf.kind === 'list' ? leaf.list.size : 0), 0),
  );
  return [...options.keys()].sort((a, b) => sizes[b]! - sizes[a]! || a - b);
}

/** The chances of the ways to spell each excluded name. */
function excludedChances({ counted, rules }: NarrowedSpace, overlap: Overlap): number[][] {
  const byName = new Map<string, number[]>();
  for (const [fold, entries] of rules.excluded?.tables ?? []) {
    const known = new Set(byName.keys());
    for (const path of [...entries.keys()].flatMap((entry) => [...counted.readings(entry, fold).paths()])) {
      const chance = path.reduce((product, [fan, token]) => product * overlap.chanceOf(fan, token), 1);
      if (!known.has(textOf(path))) remember(byName, textOf(path), () => []).push(chance);
    }
  }
  return [...byName.values()];
}

/** The sums over spellings, and what joining the spellings of each shared name adds to them. */
function joinedSums(space: NarrowedSpace, overlap: Overlap, size: bigint): Sums {
  const { mass, powers, entropyBits } = sumsOf(space.counted);
  const scale = ratio(overlap.total, mass);
  const added = new Float64Array(5);
  const join = (own: number, earlier: number, sign = 1): void => {
    const [a, b] = [own * scale, earlier * scale];
    const [sum, product] = [a + b, a * b];
    added[0]! += sign * 2 * product;
    added[1]! += sign * 3 * product * sum;
    added[2]! += sign * product * (4 * sum * sum - 2 * product);
    added[3]! += sign * 5 * product * sum * (sum * sum - product);
    added[4]! += sign * (a * Math.log(a / sum) + b * Math.log(b / sum));
  };
  overlap.forEachShared(join);
  for (const [first, ...others] of excludedChances(space, overlap)) {
    let earlier = first!;
    for (const own of others) {
      join(own, earlier, -1);
      earlier += own;
    }
  }
  const [s2, s3, s4, s5] = powers.map(
    (sum, i) =>
      sum + ((BigInt(Math.round(added[i]! * 2 ** FRACTION_BITS)) * mass ** BigInt(i + 2)) >> BigInt(FRACTION_BITS)),
  );
  return { size, mass, powers: [s2!, s3!, s4!, s5!], entropyBits: entropyBits + added[4]! / Math.LN2 };
}

function overlapOf({ space, counted, rules }: NarrowedSpace): Overlap | undefined {
  // A choice among nothing but lists has become one list.
  if (space.kind !== 'choice' || counted.graph.root?.place.role !== 'glue') return undefined;
  try {
    return new Overlap(counted.graph, rules.neighbours, largestFirst(space.options));
  } catch (error) {
    if (isNamemillError(error) && error.code === 'limit') return undefined;
    throw error;
  }
}

/** No two cultures share a name here, so only each one's own can be ambiguous, which is far quicker to rule out. */
class Distinct extends Counted {
  private readonly whole: NarrowedSpace;
  private isClear: boolean | undefined;

  constructor(overlap: Overlap, whole: NarrowedSpace) {
    super(overlap.distinct, { neighbours: whole.rules.neighbours, excluded: whole.rules.excluded });
    this.whole = whole;
  }

  override ambiguousName(): string | undefined {
    const { space, rules } = this.whole;
    this.isClear ??= (space as ChoiceSpace).options.every(
      (option) => new Counted(unfold(option), rules).ambiguousName() === undefined,
    );
    return this.isClear ? undefined : super.ambiguousName();
  }
}

const known = new WeakMap<NarrowedSpace, Census>();

export function censusOf(space: NarrowedSpace): Census {
  return remember(known, space, () => {
    const overlap = overlapOf(space);
    const counted = overlap ? new Distinct(overlap, space) : space.counted;
    const profile = (): Profile => {
      const shared = space.counted.size - counted.size;
      if (!overlap || shared === 0n) return profileOf(counted);
      if (space.counted.size <= LISTING_LIMIT) return profileOf(space.counted);
      if (shared > MAX_SHARED) return { ...fittedProfile(space.counted), ...COUNTED_TWICE };
      const joined = fittedProfile(counted, joinedSums(space, overlap, counted.size));
      return counted.ambiguousName() === undefined ? joined : { ...joined, ...COUNTED_TWICE };
    };
    return { counted, profile };
  });
}
