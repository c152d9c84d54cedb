/** Bytes as groups of up to 20 bits, high bits first. */

/** The bits in one word of a list: floor(log2 size). */
export function bitsPerWord(size: number): number {
  return 31 - Math.clz32(size);
}

/** The last group is filled up with the bit `padding`. */
export function toGroups(data: Uint8Array, width: number, padding: 0 | 1): Uint32Array {
  const groups = new Uint32Array(Math.ceil((data.length * 8) / width));
  const mask = (1 << width) - 1;
  let held = 0;
  let count = 0;
  let i = 0;
  for (let group = 0; group < groups.length; group++) {
    for (; count < width; count += 8) held = (held << 8) | (data[i++] ?? padding * 255);
    count -= width;
    groups[group] = (held >>> count) & mask;
  }
  return groups;
}

/** The first `bytes` bytes of the groups, or nothing if a bit after them is not `padding`. */
export function fromGroups(
  groups: readonly number[],
  width: number,
  bytes: number,
  padding: 0 | 1,
): Uint8Array | undefined {
  const data = new Uint8Array(bytes);
  let held = 0;
  let count = 0;
  let group = 0;
  for (let i = 0; i < bytes; i++) {
    for (; count < 8; count += width) held = (held << width) | groups[group++]!;
    count -= 8;
    data[i] = held >>> count;
  }
  const mask = (1 << count) - 1;
  return (held & mask) === padding * mask ? data : undefined;
}
