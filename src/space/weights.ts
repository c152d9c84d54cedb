import { NamemillError, quote } from '../errors.js';

/** Fractions that no power of ten makes whole are rounded to this many parts of their total. */
const PARTS = 281474976710656;

/** Turns weights into integers in the same proportions: exactly for decimals such as 0.125, else to 14 digits. */
export function wholeWeights(weights: readonly number[], nameOf: (index: number) => string): number[] {
  let total = 0;
  weights.forEach((weight, i) => {
    if (typeof weight !== 'number' || !(weight >= 0 && total + weight < Number.POSITIVE_INFINITY)) {
      throw new NamemillError(
        'bad-data',
        `The weight of ${quote(nameOf(i))} is ${quote(weight)}: use a number from 0 up.`,
      );
    }
    total += weight;
  });
  for (let scale = 1; scale <= 1e15 && total * scale <= Number.MAX_SAFE_INTEGER / 2; scale *= 10) {
    if (weights.every((weight) => Math.round(weight * scale) / scale === weight)) {
      return weights.map((weight) => Math.round(weight * scale));
    }
  }
  return weights.map((weight) => (weight === 0 ? 0 : Math.max(1, Math.round((weight / total) * PARTS))));
}
