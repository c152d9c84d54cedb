/** Output to the file that `-o` names, which is replaced whole or not at all. */
import { closeSync, existsSync, openSync, realpathSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { commit } from '../pipeline/engine/files.js';
import { NamemillError } from '../src/errors.js';
import { write } from './output.js';

type Pieces = AsyncIterable<string | Uint8Array> | Iterable<string | Uint8Array>;

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

const CAUSES = new Map([
  ['ENOENT', 'its folder does not exist. Make the folder first'],
  ['EISDIR', 'it is a folder. Name a file'],
  ['EACCES', 'permission is denied. Choose another place'],
  ['ENOSPC', 'the disk is full. Free some space'],
]);

export function isSameFile(first: string, second: string): boolean {
  return existsSync(first) && realpathSync(first) === realpathSync(second);
}

async function pour(pieces: Pieces, file: string, mode?: number): Promise<void> {
  const descriptor = openSync(file, 'w', mode);
  try {
    for await (const piece of pieces) writeFileSync(descriptor, piece);
  } finally {
    closeSync(descriptor);
  }
}

/** Lends a file name, and removes the file afterwards, even on Ctrl-C. */
export async function withDraft(draft: string, use: () => Promise<void>): Promise<void> {
  const onSignal = (signal: NodeJS.Signals): void => {
    cleanUp();
    process.kill(process.pid, signal);
  };
  const cleanUp = (): void => {
    for (const signal of SIGNALS) process.off(signal, onSignal);
    rmSync(draft, { force: true });
  };
  for (const signal of SIGNALS) process.on(signal, onSignal);
  try {
    await use();
  } finally {
    cleanUp();
  }
}

async function replaceFile(path: string, pieces: Pieces, mode: number | undefined): Promise<void> {
  const old = statSync(path, { throwIfNoEntry: false });
  // A device or a named pipe must stay what it is.
  if (old && !old.isFile()) return pour(pieces, path);
  const target = old ? realpathSync(path) : path;
  const draft = join(dirname(target), `.${basename(target).slice(0, 50)}.${process.pid}.tmp`);
  await withDraft(draft, async () => {
    await pour(pieces, draft, mode ?? old?.mode);
    commit(draft, target);
  });
}

/** Whether output to this path stays unseen until it is complete. */
export function isReplaced(path: string | undefined): boolean {
  return (
    path !== undefined && path !== '-' && (!existsSync(path) || statSync(path).isFile() || statSync(path).isDirectory())
  );
}

export function cannotWrite(path: string, error: unknown): unknown {
  const { syscall, code } = error as NodeJS.ErrnoException;
  if (!syscall) return error;
  const cause = CAUSES.get(code ?? '') ?? `${code}. Choose another place`;
  return new NamemillError('bad-data', `Cannot write ${path}: ${cause}.`);
}

/** Writes to a file, or to stdout if the path is missing or `-`. A file keeps its permissions, unless `mode` is given. */
export async function writeOutput(path: string | undefined, pieces: Pieces, mode?: number): Promise<void> {
  if (path === undefined || path === '-') {
    for await (const piece of pieces) write(piece);
    return;
  }
  await replaceFile(path, pieces, mode).catch((error) => {
    throw cannotWrite(path, error);
  });
}
