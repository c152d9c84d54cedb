/** Walks a pack's MessagePack without decoding it, so that the decoder only ever sees plain data. */

const MAX_DEPTH = 32;

/** For the markers from 0xc0 on: the bytes of a length that follow, or minus the bytes of a value. Extensions have none. */
const WIDTHS = [0, undefined, 0, 0, 1, 2, 4, undefined, undefined, undefined, -4, -8, -1, -2, -4, -8, -1, -2, -4, -8]
  .concat(new Array(5).fill(undefined))
  .concat([1, 2, 4, 2, 4, 2, 4]);

/**
 * Whether the bytes are exactly one plain MessagePack value: no extensions, which a decoder may turn into code or
 * shared references, no deep nesting, and no collection that claims more items than there are bytes.
 */
export function isPlainMessagePack(bytes: Uint8Array): boolean {
  const open = [1];
  let at = 0;
  while (open.length > 0) {
    if (open[open.length - 1]!-- === 0) {
      open.pop();
      continue;
    }
    const marker = bytes[at++];
    if (marker === undefined || open.length > MAX_DEPTH) return false;
    if (marker < 0x80 || marker >= 0xe0) continue;
    let length = marker & (marker < 0xa0 ? 0x0f : 0x1f);
    if (marker >= 0xc0) {
      const width = WIDTHS[marker - 0xc0];
      if (width === undefined) return false;
      length = Math.max(0, -width);
      for (let i = 0; i < width; i++) length = length * 256 + (bytes[at++] ?? 0);
    }
    if (marker < 0x90 || marker >= 0xde) open.push(2 * length);
    else if (marker < 0xa0 || marker >= 0xdc) open.push(length);
    else at += length;
  }
  return at === bytes.length;
}
