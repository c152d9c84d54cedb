/** The form of an embedded column that keeps the install small: its bytes deflated, in Base64. */
import { inflateSync } from 'fflate';
import type { EmbeddedColumn } from './embedded.js';

/** UTF-8 has no bytes from this one up. In text they stand for the first 1, 2, ... bytes of the line before. */
export const FIRST_PREFIX_MARK = 0xf5;

const LINE_FEED = 10;

function withPrefixes(marked: Uint8Array, length: number): Uint8Array {
  const text = new Uint8Array(length);
  for (let i = 0, at = 0, line = 0, lineBefore = 0; i < marked.length; i++) {
    const byte = marked[i]!;
    if (byte < FIRST_PREFIX_MARK) text[at++] = byte;
    else for (let shared = 0; shared <= byte - FIRST_PREFIX_MARK; shared++) text[at++] = text[lineBefore + shared]!;
    if (byte !== LINE_FEED) continue;
    lineBefore = line;
    line = at;
  }
  return text;
}

export function inflated([, type, deflated, length]: EmbeddedColumn, dictionary?: Uint8Array): Uint8Array {
  const binary = atob(deflated);
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  const data = inflateSync(bytes, { dictionary });
  return type === 'text' ? withPrefixes(data, length) : data;
}

/** For a pack whose column of this one's name mostly repeats it, and was deflated against it. */
export function inflatedAgainst(shared: EmbeddedColumn): (column: EmbeddedColumn) => Uint8Array {
  return (column) => inflated(column, column[0] === shared[0] ? inflated(shared) : undefined);
}
