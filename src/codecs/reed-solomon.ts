/**
 * Reed-Solomon over GF(256) with the polynomial 0x11d and the roots 2^0, 2^1, ..., as in QR codes.
 * A block has its highest power first. The decoder's own polynomials have their lowest first.
 */

export const MAX_BLOCK = 255;

type Polynomial = readonly number[];

function fieldTables(): { powers: Uint8Array; logs: Uint8Array } {
  const powers = new Uint8Array(255);
  const logs = new Uint8Array(256);
  for (let log = 0, value = 1; log < 255; log++) {
    powers[log] = value;
    logs[value] = log;
    value = (value << 1) ^ (value & 128 ? 0x11d : 0);
  }
  return { powers, logs };
}

const FIELD = /* @__PURE__ */ fieldTables();

function power(exponent: number): number {
  return FIELD.powers[(exponent + 255) % 255]!;
}

function times(a: number, b: number): number {
  return a && b && power(FIELD.logs[a]! + FIELD.logs[b]!);
}

function over(a: number, b: number): number {
  return a && power(FIELD.logs[a]! - FIELD.logs[b]!);
}

function product(a: Polynomial, b: Polynomial): number[] {
  const result = new Array<number>(a.length + b.length - 1).fill(0);
  for (const [i, x] of a.entries()) for (const [j, y] of b.entries()) result[i + j]! ^= times(x, y);
  return result;
}

function valueAt(polynomial: Polynomial, x: number): number {
  return polynomial.reduceRight((value, coefficient) => times(value, x) ^ coefficient, 0);
}

/** The product of 1 + 2^e x over the exponents. Read highest power first, it is the product of x + 2^e. */
function withFactors(exponents: readonly number[]): Polynomial {
  return exponents.reduce<Polynomial>((result, exponent) => product(result, [1, power(exponent)]), [1]);
}

export function parityOf(data: readonly number[], count: number): number[] {
  const generator = withFactors(Array.from({ length: count }, (_, i) => i));
  const rest = [...data, ...new Array<number>(count).fill(0)];
  for (let i = 0; i < data.length; i++) {
    const factor = rest[i]!;
    for (const [j, coefficient] of generator.entries()) rest[i + j]! ^= times(coefficient, factor);
  }
  return rest.slice(data.length);
}

function syndromesOf(block: readonly number[], count: number): number[] {
  const lowestFirst = [...block].reverse();
  return Array.from({ length: count }, (_, i) => valueAt(lowestFirst, power(i)));
}

/** Berlekamp-Massey: the shortest recurrence that gives the sequence, with its length. */
function shortestRecurrence(sequence: readonly number[]): [recurrence: Polynomial, length: number] {
  let current: Polynomial = [1];
  let earlier: Polynomial = [1];
  let length = 0;
  for (let n = 0; n < sequence.length; n++) {
    earlier = [0, ...earlier];
    const miss = current.reduce((sum, coefficient, i) => sum ^ times(coefficient, sequence[n - i] ?? 0), 0);
    if (miss === 0) continue;
    const size = Math.max(current.length, earlier.length);
    const next = Array.from({ length: size }, (_, i) => (current[i] ?? 0) ^ times(miss, earlier[i] ?? 0));
    if (2 * length <= n) {
      earlier = current.map((coefficient) => over(coefficient, miss));
      length = n + 1 - length;
    }
    current = next;
  }
  return [current, length];
}

/** The block with its errors corrected, or nothing unless twice the errors plus the erasures is at most `count`. */
export function corrected(block: readonly number[], count: number, erasures: readonly number[]): number[] | undefined {
  const exponentAt = (position: number): number => block.length - 1 - position;
  const syndromes = syndromesOf(block, count);
  const erased = withFactors(erasures.map(exponentAt));
  const [errorLocator, errors] = shortestRecurrence(product(syndromes, erased).slice(erasures.length, count));
  if (2 * errors + erasures.length > count) return undefined;
  const locator = product(errorLocator, erased);
  const evaluator = product(syndromes, locator).slice(0, count);
  const derivative = locator.slice(1).map((coefficient, i) => (i % 2 === 0 ? coefficient : 0));
  // Forney's formula gives the size of the error at each root of the locator.
  const result = block.map((symbol, position) => {
    const x = power(-exponentAt(position));
    const slope = times(x, valueAt(derivative, x));
    return valueAt(locator, x) === 0 && slope !== 0 ? symbol ^ over(valueAt(evaluator, x), slope) : symbol;
  });
  return syndromesOf(result, count).every((syndrome) => syndrome === 0) ? result : undefined;
}
