/** The file to mask, as something that can be read more than once. */
import { randomUUID } from 'node:crypto';
import { createReadStream, statSync } from 'node:fs';
import { open, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { cannotRead } from '../../pipeline/lists/source.js';
import { NamemillError } from '../../src/errors.js';
import { withDraft } from '../output-file.js';

const HEAD_BYTES = 1 << 18;

export interface Input {
  readonly path: string;
  /** What messages call it. */
  readonly label: string;
  /** Its first bytes. */
  readonly head: Buffer;
  readonly isAllHead: boolean;
}

export function chunksOf({ path }: Input, start = 0): AsyncIterable<Buffer> {
  return createReadStream(path, { start });
}

export function scratchPath(): string {
  return join(tmpdir(), `namemill-${randomUUID()}`);
}

async function inputAt(path: string, label: string): Promise<Input> {
  const file = await open(path);
  try {
    const { buffer, bytesRead } = await file.read(Buffer.alloc(HEAD_BYTES), 0, HEAD_BYTES, 0);
    if (bytesRead === 0) throw new NamemillError('bad-data', `${label} is empty. Check that it is the right file.`);
    return { path, label, head: buffer.subarray(0, bytesRead), isAllHead: bytesRead < HEAD_BYTES };
  } finally {
    await file.close();
  }
}

function isPipe(path: string): boolean {
  try {
    const stats = statSync(path);
    return !stats.isFile() && !stats.isDirectory();
  } catch (error) {
    throw cannotRead(path, error);
  }
}

/** Stdin or a pipe is first copied to a file that only its owner can read, and that is removed afterwards. */
export async function withInput(path: string, use: (input: Input) => Promise<void>): Promise<void> {
  if (path !== '-' && !isPipe(path))
    return use(await inputAt(path, path).catch((error) => Promise.reject(cannotRead(path, error))));
  const [copy, label] = [scratchPath(), path === '-' ? 'stdin' : path];
  await withDraft(copy, async () => {
    await writeFile(copy, path === '-' ? process.stdin : createReadStream(path), { mode: 0o600, flag: 'wx' }).catch(
      ({ code }: NodeJS.ErrnoException) => {
        throw new NamemillError(
          'bad-data',
          `Cannot copy ${label} to ${tmpdir()} (${code}), to read it twice. Name a file, or set TMPDIR to another folder.`,
        );
      },
    );
    await use(await inputAt(copy, label));
  });
}
