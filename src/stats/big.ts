/** Arithmetic on integers too large for a double, as the weights of a space are. */

export function bitLength(value: bigint): number {
  const hex = value.toString(16);
  return 4 * (hex.length - 1) + 32 - Math.clz32(Number.parseInt(hex[0]!, 16));
}

export function gcd(first: bigint, second: bigint): bigint {
  let [a, b] = [first, second];
  while (b !== 0n) [a, b] = [b, a % b];
  return a;
}

/** The quotient as `mantissa * 2^exponent`, good to a double's precision however large the terms are. */
function divide(numerator: bigint, denominator: bigint): [mantissa: number, exponent: number] {
  const exponent = bitLength(numerator) - bitLength(denominator);
  return [Number((numerator << BigInt(80 - exponent)) / denominator) / 2 ** 80, exponent];
}

export function ratio(numerator: bigint, denominator: bigint): number {
  if (numerator === 0n) return 0;
  const [mantissa, exponent] = divide(numerator, denominator);
  return mantissa * 2 ** exponent;
}

/** For reports only: a logarithm never decides a name. */
export function log2(numerator: bigint, denominator = 1n): number {
  const [mantissa, exponent] = divide(numerator, denominator);
  return Math.abs(exponent) < 1000 ? Math.log2(mantissa * 2 ** exponent) : Math.log2(mantissa) + exponent;
}
