/** The birthday problem, for equal and unequal chances, without cancellation at either end of the scale. */

/** `2^countBits` names, each drawn with probability `2^-bits`. Logarithms, because both can lie beyond a double. */
export interface Band {
  readonly countBits: number;
  readonly bits: number;
}

/** The chance that some two of so many draws match. */
export type CollisionCurve = (draws: number) => number;

/** Past this many expected pairs a collision is certain to seven places, and the series below loses its digits. */
const CERTAIN_PAIRS = 18;
/** A name that so many draws hit this often, on average, is handled alone rather than in the series. */
const HEAVY = 0.25;
const HEAVIEST_IN_SERIES = 1;
const TERMS = 240;

export function expectedPairs(draws: number, collisionBits: number): number {
  return draws < 2 ? 0 : 2 ** (Math.log2(draws) + Math.log2(draws - 1) - 1 - collisionBits);
}

/** One minus the product of (1 - i/size) for i below the number of draws. */
export function evenCurve(sizeBits: number): CollisionCurve {
  const size = sizeBits < 50 ? Math.round(2 ** sizeBits) : 2 ** sizeBits;
  return (draws) => {
    const pairs = expectedPairs(draws, sizeBits);
    if (draws > size || pairs > 40) return 1;
    let logClear = 0;
    if (draws <= 20_000 && sizeBits < 1000) {
      for (let i = 1; i < draws; i++) logClear += Math.log1p(-i / size);
    } else {
      // The sum of the logarithms, as a series in draws/size, which is below 1/250 here.
      const load = 2 ** (Math.log2(draws) - sizeBits);
      logClear = -pairs * (1 + (load * (1 - 0.5 / draws)) / 3 + load ** 2 / 6 + load ** 3 / 10 + load ** 4 / 15);
    }
    return logClear < 0 ? -Math.expm1(logClear) : 0;
  };
}

/** The coefficients of the product of (1 + px)/e^px over the light names, from its power sums, with x scaled by draws. */
function lightSeries(powerSums: Float64Array): Float64Array {
  const series = new Float64Array(TERMS);
  series[0] = 1;
  for (let j = 2; j < TERMS; j++) {
    for (let k = 2; k <= j; k++) series[j]! += ((k % 2 ? 1 : -1) * powerSums[k]! * series[j - k]!) / j;
  }
  return series;
}

/**
 * All N draws differ with probability N! times the coefficient of x^N in the product of (1 + px) over all names. The
 * light names enter through a series in their power sums, whose first term is the 1 that would otherwise cancel.
 * Probability that the bands leave over belongs to names too rare ever to be drawn twice.
 */
export function weightedCurve(bands: readonly Band[], size: number): CollisionCurve {
  return (draws) => {
    if (draws < 2) return 0;
    if (draws > size) return 1;
    const drawBits = Math.log2(draws);
    const powerSums = new Float64Array(TERMS);
    const heavy: number[] = [];
    const addLight = (square: number, load: number): void => {
      for (let k = 2, term = square; term > 1e-18 * powerSums[2]! && k < TERMS; k++, term *= load)
        powerSums[k]! += term;
    };
    for (const { countBits, bits } of bands) {
      const load = 2 ** (drawBits - bits);
      if (load <= HEAVY) {
        addLight(2 ** (countBits + 2 * (drawBits - bits)), load);
        continue;
      }
      const count = 2 ** countBits;
      if (heavy.length + count > 2000) return 1;
      const whole = Math.floor(count + 1e-9);
      heavy.push(...new Array<number>(whole).fill(2 ** -bits));
      // A fitted band can hold a fraction of a name. It joins the series, with its chance of a pair unchanged.
      if (count - whole > 1e-9) addLight((count - whole) * load * load, Math.min(load, HEAVIEST_IN_SERIES));
    }
    if (powerSums[2]! / 2 > CERTAIN_PAIRS && draws > 100) return 1;
    const series = lightSeries(powerSums);
    const lightMass = Math.max(0, 1 - heavy.reduce((sum, p) => sum + p, 0));

    /** The chance that n draws are all light and not all different. */
    const lightClash = (n: number): number => {
      let sum = 0;
      let falling = 1;
      for (let j = 1; j < TERMS && j <= n; j++) {
        falling *= (n - j + 1) / draws;
        sum -= series[j]! * falling * (lightMass === 1 ? 1 : lightMass ** (n - j));
      }
      return sum;
    };
    if (heavy.length === 0) return Math.min(1, lightClash(draws));

    // clear[i]: the chance that draws - i draws all differ, and all fall on the names taken in so far.
    const clear = Float64Array.from({ length: Math.min(heavy.length, draws) + 1 }, (_, i) => {
      return lightMass ** (draws - i) - lightClash(draws - i);
    });
    for (const p of heavy) for (let i = 0; i + 1 < clear.length; i++) clear[i]! += (draws - i) * p * clear[i + 1]!;
    return Number.isFinite(clear[0]) ? Math.min(1, Math.max(0, 1 - clear[0]!)) : 1;
  };
}

/** The fewest draws whose chance of a collision reaches the risk, or the largest double if that is too few. */
export function drawsToReach(risk: number, curve: CollisionCurve, collisionBits: number): number {
  // The expected number of pairs bounds the chance from above, which gives a start from below.
  let low = Math.floor(2 ** ((Math.log2(2 * risk) + collisionBits) / 2) * 0.999);
  if (!(low < Number.MAX_VALUE / 8)) return Number.MAX_VALUE;
  const reaches = (draws: number): boolean => curve(draws) >= risk * (1 - 1e-12);
  let high = 2 * low + 2;
  while (!reaches(high)) [low, high] = [high, 2 * high];
  for (
    let middle = Math.floor((low + high) / 2);
    middle > low && middle < high;
    middle = Math.floor((low + high) / 2)
  ) {
    if (reaches(middle)) high = middle;
    else low = middle;
  }
  return high;
}
