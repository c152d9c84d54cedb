/** Where a namer's output goes: to stdout, or whole or not at all to the file that `-o` names. */
import { createReadStream } from 'node:fs';
import { join } from 'node:path';
import { usage } from '../../src/validate.js';
import { write } from '../output.js';
import { withDraft, writeOutput } from '../output-file.js';
import type { ActionFlags } from './action-flags.js';
import { formatOf } from './rows.js';

export type Pieces = Iterable<string | Uint8Array>;

export function isToFile({ out = '-' }: ActionFlags): boolean {
  return out !== '-';
}

export async function checkDelivery(flags: ActionFlags): Promise<void> {
  const isParquet = formatOf(flags) === 'parquet';
  if (flags.stream && (isToFile(flags) || isParquet) && flags.at === undefined && flags.shuffle === undefined)
    throw usage('--stream has no end, so its file would never be whole. Use --count.');
  if (isParquet && !isToFile(flags) && (await import('node:tty')).isatty(1))
    throw usage('Parquet is binary and cannot go to a terminal. Add -o FILE.parquet.');
}

/** Lets Ctrl-C be heard between two pieces. */
async function* pausing(pieces: Pieces): AsyncIterable<string | Uint8Array> {
  for (const piece of pieces) {
    yield piece;
    await new Promise(setImmediate);
  }
}

/** DuckDB writes Parquet only from a file to a file, which is then copied to wherever the output goes. */
async function deliverParquet(lines: Pieces, { fields, out }: ActionFlags): Promise<void> {
  const { textParquet } = await import('../../pipeline/warehouse/text-parquet.js');
  const { tmpdir } = await import('node:os');
  const stem = join(tmpdir(), `namemill-${crypto.randomUUID()}`);
  const [json, parquet] = [`${stem}.jsonl`, `${stem}.parquet`];
  async function* bytes(): AsyncIterable<Uint8Array> {
    await textParquet(fields!, json, parquet, () => writeOutput(json, pausing(lines)));
    yield* createReadStream(parquet);
  }
  await withDraft(json, () => withDraft(parquet, () => writeOutput(out, bytes())));
}

export async function deliver(pieces: Pieces, flags: ActionFlags): Promise<void> {
  if (formatOf(flags) === 'parquet') return deliverParquet(pieces, flags);
  if (isToFile(flags)) return writeOutput(flags.out, pausing(pieces));
  for (const piece of pieces) write(piece);
}
