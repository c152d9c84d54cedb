import { log2 } from './big.js';
import { evenCurve } from './collision.js';
import { type Profile, type Stats, statsOf } from './stats.js';

export function evenProfile(size: bigint): Profile {
  const bits = log2(size);
  const method = 'exact: every name is equally likely';
  return { size, exact: true, entropyBits: bits, collisionBits: bits, curve: evenCurve(bits), method };
}

/** The statistics of so many equally likely names. */
export function evenStats(size: bigint, draws?: number): Stats {
  return statsOf(evenProfile(size), draws);
}
