/** The form of an embedded column that keeps the install small: its bytes deflated, in Base64. */
import { inflateSync } from 'fflate';
import { fromUtf8 } from '../text/utf8.js';
import type { EmbeddedColumn } from './embedded.js';
import type { Pack } from './pack.js';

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

export function inflatedJson(deflated: string): unknown {
  return JSON.parse(fromUtf8(inflated(['', 'uint', deflated, 0]))!);
}

/** For a culture, whose profanity mostly repeats the English, and was deflated against it. */
export function inflatedAgainst(english: Pack): (column: EmbeddedColumn) => Uint8Array {
  const { pattern } = english.stored.get('profanity')!.columns;
  return (column) => inflated(column, column[0] === 'pattern' ? pattern!.data : undefined);
}
