/** Whole numbers as a pack's columns have them: seven bits a byte, and in a rising column each less the one before. */
export function encodeIntegers(values: ArrayLike<number>, isRising: boolean): Uint8Array {
  const bytes: number[] = [];
  for (let row = 0; row < values.length; row++) {
    let rest = values[row]! - (isRising && row > 0 ? values[row - 1]! : 0);
    for (; rest > 0x7f; rest = Math.floor(rest / 128)) bytes.push((rest % 128) | 0x80);
    bytes.push(rest);
  }
  return Uint8Array.from(bytes);
}
