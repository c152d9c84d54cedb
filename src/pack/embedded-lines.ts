/** The embedded form of a later edition of words: the lines that go and come, as text, so that it needs no inflater. */
import { toUtf8 } from '../text/utf8.js';
import { type EmbeddedTable, embeddedDocument, expanded } from './embedded.js';
import { Pack } from './pack.js';

/** The code of the first character that stands for a step. It is `a`, since gzip has short codes for letters. */
export const FIRST_STEP = 97;

/**
 * A column's data is its steps, a line feed, and its new lines as `plainText` has them. A step is twice the number of
 * lines to keep, plus 1 to then add a line or 0 to drop one. What is left at the end is kept.
 */
function edited(old: readonly string[], data: string): Uint8Array {
  const [steps, text] = data.split('\n');
  const added = expanded(text!).split('\n');
  const lines: string[] = [];
  let at = 0;
  for (const character of steps!) {
    const step = character.codePointAt(0)! - FIRST_STEP;
    for (const end = at + (step >> 1); at < end; at++) lines.push(old[at]!);
    if (step & 1) lines.push(added.shift()!);
    else at++;
  }
  return toUtf8(lines.concat(old.slice(at), '').join('\n'));
}

export function withLines(base: Pack, edition: number, changed: readonly EmbeddedTable[]): Pack {
  const { tables } = embeddedDocument({ ...base, base: undefined, tables: changed }, ([name, , data], table) =>
    edited(base.has(table, name) ? base.text(table, name) : [], data),
  );
  const pack = new Pack({
    ...base,
    base: undefined,
    edition,
    tables: { ...Object.fromEntries(base.stored), ...tables },
  });
  return Object.assign(pack, { base, isShipped: true });
}
