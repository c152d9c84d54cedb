/** Reduces a counted space to what its statistics need: name by name if it is small, and else by sums of powers. */
import { remember } from '../remember.js';
import type { Counted } from '../space/counted.js';
import type { Weighing } from '../space/measure.js';
import { log2, ratio } from './big.js';
import { weightedCurve } from './collision.js';
import { evenProfile } from './even.js';
import { fitBands } from './fit-bands.js';
import type { Profile } from './stats.js';

/** Up to this many paths are listed one by one, which makes every figure exact whatever the weights and overlaps. */
export const LISTING_LIMIT = 250_000n;

const listedSizes = new WeakMap<Counted, bigint>();

const POWERS = [3n, 4n, 5n].map((power): Weighing => ({ weigh: (weight) => weight ** power }));

/**
 * Counts each weight w as w(1 + 2^-64 log2 w). The total then exceeds the plain one by 2^-64 times the mean of
 * log2 w over whole paths, which is all that entropy needs.
 */
const TILTED: Weighing = {
  weigh: (weight) => weight * ((1n << 160n) + (BigInt(Math.round(log2(weight) * 2 ** 48)) << 48n)),
  fractionBits: 160n,
};

/** The weight of each distinct name. */
function weightsByName(counted: Counted): Map<string, bigint> {
  const weights = new Map<string, bigint>();
  for (const [name, weight] of counted.entries()) weights.set(name, (weights.get(name) ?? 0n) + weight);
  return weights;
}

/** The number of names, or of paths where there are too many to tell which spell the same name. */
export function distinctSize(counted: Counted): bigint {
  const listed = counted.size <= LISTING_LIMIT && counted.ambiguousName() !== undefined;
  return listed ? remember(listedSizes, counted, () => BigInt(weightsByName(counted).size)) : counted.size;
}

function listedProfile(counted: Counted): Profile {
  const weights = weightsByName(counted);
  const size = BigInt(weights.size);
  // Keyed by text: engines hash a BigInt by its low bits alone, and the weights of a chain all end in zeros.
  const counts = new Map<string, [weight: bigint, count: number]>();
  let squares = 0n;
  for (const weight of weights.values()) {
    const key = weight.toString(32);
    counts.set(key, [weight, (counts.get(key)?.[1] ?? 0) + 1]);
    squares += weight * weight;
  }
  if (counts.size === 1) return evenProfile(size);
  const { mass } = counted;
  const bands = Array.from(counts.values(), ([weight, count]) => ({
    countBits: Math.log2(count),
    bits: log2(mass, weight),
  }));
  return {
    size,
    exact: true,
    entropyBits: bands.reduce((sum, { countBits, bits }) => sum + 2 ** (countBits - bits) * bits, 0),
    collisionBits: log2(mass * mass, squares),
    curve: weightedCurve(bands, weights.size),
    method: 'exact: from the weight of every name',
  };
}

/** What a large space's statistics follow from. */
export interface Sums {
  readonly size: bigint;
  readonly mass: bigint;
  /** Of the second to the fifth powers of the weights. */
  readonly powers: readonly [bigint, bigint, bigint, bigint];
  readonly entropyBits: number;
}

type Summable = Pick<Counted, 'size' | 'mass' | 'sumOfSquares' | 'sumOf'>;

export function sumsOf(counted: Summable): Sums {
  const { size, mass, sumOfSquares } = counted;
  const [s3, s4, s5] = POWERS.map((power) => counted.sumOf(power));
  const meanLogWeight = ratio(counted.sumOf(TILTED) - (mass << 160n), mass << 96n);
  return { size, mass, powers: [sumOfSquares, s3!, s4!, s5!], entropyBits: log2(mass) - meanLogWeight };
}

export function fittedProfile(counted: Summable, { size, mass, powers, entropyBits } = sumsOf(counted)): Profile {
  return {
    size,
    exact: true,
    entropyBits,
    collisionBits: log2(mass * mass, powers[0]),
    curve: weightedCurve(fitBands(mass, powers), Number(size)),
    method:
      'size, entropy, collision bits and expected pairs are exact; the collision probability and the draws for a risk ' +
      'are approximate, from the exact chances that two, three, four and five draws are alike',
  };
}

export const COUNTED_TWICE = {
  exact: false,
  method:
    'approximate: some names can be spelt in two ways and each spelling is counted, so size and entropy are upper ' +
    'bounds and the chance of a collision is a lower bound',
};

export function profileOf(counted: Counted): Profile {
  const ambiguous = counted.ambiguousName() !== undefined;
  if (!ambiguous && counted.isEven) return evenProfile(counted.size);
  if (counted.size <= LISTING_LIMIT) return listedProfile(counted);
  if (!ambiguous) return fittedProfile(counted);
  return { ...(counted.isEven ? evenProfile(counted.size) : fittedProfile(counted)), ...COUNTED_TWICE };
}
