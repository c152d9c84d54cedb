/** The profile of a space whose names are all equally likely, which its size alone decides. */
import { log2 } from './big.js';
import { evenCurve } from './collision.js';
import type { Profile } from './stats.js';

export function evenProfile(size: bigint): Profile {
  const bits = log2(size);
  const method = 'exact: every name is equally likely';
  return { size, exact: true, entropyBits: bits, collisionBits: bits, curve: evenCurve(bits), method };
}
