/** A group's file of written parts: blocks of heads and tails, each head going with each tail of its block. */
import { NamemillError } from '../../../src/errors.js';
import type { Blending } from '../../../src/models/model.js';
import { isAscii } from '../../../src/text/latin.js';

const LINE = /^(heads|tails):\s+(.+)$/;
const LATIN = '[latin]';

type Block = Record<'heads' | 'tails', string[]>;

/**
 * Lines are `heads: A B` and then `tails: c d`, each as many as needed. `_` is a space, and the tail `-` is nothing. The
 * blocks after a line `[latin]` are for names in ASCII.
 */
export function writtenParts(text: string, file: string): Pick<Blending, 'parts' | 'latinParts'> {
  const [parts, latinParts]: [Block[], Block[]] = [[], []];
  const fault = (cause: string): NamemillError => new NamemillError('bad-data', `${file} ${cause}`);
  let blocks = parts;
  for (const [i, written] of text.normalize('NFC').split('\n').entries()) {
    const line = written.trim();
    if (line === LATIN) blocks = latinParts;
    if (line === '' || line === LATIN || line.startsWith('#')) continue;
    const [, side, entries] = LINE.exec(line) ?? [];
    if (side === 'heads' && blocks.at(-1)?.tails.length !== 0) blocks.push({ heads: [], tails: [] });
    const own = side && blocks.at(-1)?.[side as keyof Block];
    if (!own) throw fault(`has a line ${i + 1} that is neither "heads: ..." nor, after those, "tails: ..."`);
    if (blocks === latinParts && !isAscii(line)) throw fault(`has a line ${i + 1} after ${LATIN} that is not ASCII`);
    own.push(
      ...entries!.split(/\s+/).map((part) => (part === '-' && side === 'tails' ? '' : part.replaceAll('_', ' '))),
    );
  }
  const all = [...parts, ...latinParts];
  if (all.length === 0 || all.some(({ tails }) => tails.length === 0)) throw fault('lacks a line "tails: ..."');
  return { parts: parts[0] && parts, latinParts: latinParts[0] && latinParts };
}
