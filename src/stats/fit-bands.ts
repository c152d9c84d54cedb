import { log2, ratio } from './big.js';
import type { Band } from './collision.js';

function signedRatio(numerator: bigint, denominator: bigint): number {
  return numerator < 0n ? -ratio(-numerator, denominator) : ratio(numerator, denominator);
}

/**
 * Two bands of equal names with the same chances as a whole space that two, three, four and five draws are alike:
 * Gauss's two-point rule, for the weight of the name that a matching pair shares. The sums are of those powers of the
 * weights.
 */
export function fitBands(mass: bigint, [s2, s3, s4, s5]: readonly [bigint, bigint, bigint, bigint]): Band[] {
  const meanBits = log2(mass * s2, s3);
  const pairBits = log2(mass * mass, s2);
  /** The names whose weight is `size` times the mean, and which make up a share of the matching pairs. */
  const band = (size: number, share: number): Band => {
    const bits = meanBits - Math.log2(size);
    return { bits, countBits: Math.log2(share) - pairBits + 2 * bits };
  };
  const spread = s2 * s4 - s3 * s3;
  if (spread === 0n) return [band(1, 1)];
  const variance = ratio(spread, s3 * s3);
  const skew = signedRatio(s5 * s2 * s2 - 3n * s4 * s3 * s2 + 2n * s3 ** 3n, spread * s3);
  // The sizes are 1 + above and 1 - below. Each is found in the way that subtracts nothing.
  const far = (Math.abs(skew) + Math.hypot(skew, 2 * Math.sqrt(variance))) / 2;
  const [above, below] = skew >= 0 ? [far, variance / far] : [variance / far, far];
  const lighter = ratio((s3 * s5 - s4 * s4) * s2 * s2, spread * s3 * s3) / (1 + above);
  const bands = [band(1 + above, below / (above + below)), band(lighter, above / (above + below))];
  return bands.every(({ bits, countBits }) => Number.isFinite(bits + countBits)) ? bands : [band(1, 1)];
}
