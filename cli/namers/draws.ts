/** The output of random draws, and of keys. */

import type { Namer } from '../../src/namers/namer.js';
import { runsOut } from '../../src/namers/runs-out.js';
import type { NamerOptions } from '../../src/options/rules.js';
import { inBatches, tell } from '../output.js';
import { stdinBatches } from '../stdin-lines.js';
import type { ActionFlags } from './action-flags.js';
import { ranOut, watchingForSlips } from './answers.js';
import { distinctInBulk, drawnInBulk, keyedInBulk, rowsInBulk } from './bulk.js';
import type { Pieces } from './deliver.js';
import { isPlain, type Rows, rowsOf } from './rows.js';

function countOf(flags: ActionFlags): number {
  return flags.stream ? Number.POSITIVE_INFINITY : (flags.count ?? 1);
}

function* drawn(namer: Namer, flags: ActionFlags, line: Rows['line']): Generator<string> {
  const distinct = flags.unique ? namer.unique() : undefined;
  for (let made = 0, count = countOf(flags); made < count; made++) {
    const name = distinct ? distinct.next().value : namer.next();
    if (name === undefined) throw ranOut(namer, made, 'distinct');
    yield line(name);
  }
}

export function* draws(namer: Namer, flags: ActionFlags & Pick<NamerOptions, 'seed' | 'edition'>): Pieces {
  const count = countOf(flags);
  const isFree = flags.seed === undefined && flags.edition === undefined;
  if (flags.unique && flags.count && isFree && runsOut(namer.source.names, count) && namer.fallBack(count))
    tell(`The newest edition has fewer than ${count} such names, so these are of edition ${namer.edition}.`);
  const { header, line } = rowsOf(namer.source.names, flags);
  if (header.length > 0) yield* inBatches(header);
  const bulk = isPlain(flags)
    ? (flags.unique ? distinctInBulk : drawnInBulk)(namer, count)
    : !flags.unique && rowsInBulk(namer, count, flags, line);
  if (!bulk) return yield* inBatches(drawn(namer, flags, line));
  const made = yield* bulk;
  if (made < count) throw ranOut(namer, made, 'distinct');
}

export function* keyed(namer: Namer, flags: ActionFlags): Pieces {
  const { salt } = flags;
  const { header, line } = rowsOf(namer.source.stable(), flags, 'key');
  const watched = watchingForSlips(String);
  const inBulk = isPlain(flags) ? keyedInBulk(namer, salt) : undefined;
  function* lines(keys: readonly string[]): Generator<string> {
    for (const key of keys) yield line(namer.for(key, { salt }), { key });
  }
  yield* inBatches(header);
  for (const keys of flags.for === '-' ? stdinBatches() : [[flags.for!]]) {
    for (const key of keys) watched(key);
    const page = inBulk?.(keys);
    yield* page ? [page] : inBatches(lines(keys));
  }
}
