import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { NamemillError } from '../src/errors.js';
import { flush } from './files.js';
import { manifestOf } from './manifest.js';

const STAGING = /^\.staging-(\d+)-/;

const MOVE_FILES = `
  const [from, to, ...files] = process.argv.slice(1);
  for (const file of files) fs.renameSync(path.join(from, file), path.join(to, file));
  fs.rmdirSync(from);`;

/**
 * No system call renames several files at once. So a detached process renames them: killing the build either comes
 * before it starts, and nothing changes, or does not stop it, and everything does.
 */
async function moveTogether(from: string, to: string, files: readonly string[]): Promise<void> {
  const options = { detached: true, stdio: 'ignore', windowsHide: true } as const;
  const [status] = await once(spawn(process.execPath, ['-e', MOVE_FILES, from, to, ...files], options), 'exit');
  if (status !== 0) throw new Error('the new files could not be moved into place');
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

function removeAbandonedStaging(out: string): void {
  for (const entry of readdirSync(out)) {
    const owner = STAGING.exec(entry)?.[1];
    if (owner && !isRunning(Number(owner))) rmSync(join(out, entry), { recursive: true, force: true });
  }
}

async function replaceChanged(out: string, built: ReadonlyMap<string, Buffer>): Promise<string[]> {
  mkdirSync(out, { recursive: true });
  removeAbandonedStaging(out);
  const others = readdirSync(out).filter((file) => file.endsWith('.msgpack') && !built.has(file));
  const manifest = manifestOf(
    new Map([...built, ...others.map((file) => [file, readFileSync(join(out, file))] as const)]),
  );
  const changed = [...built, ['manifest.json', Buffer.from(manifest)] as const].filter(
    ([file, bytes]) => !existsSync(join(out, file)) || !bytes.equals(readFileSync(join(out, file))),
  );
  const files = changed.map(([file]) => file);
  if (files.length === 0) return files;
  const staging = mkdtempSync(join(out, `.staging-${process.pid}-`));
  try {
    for (const [file, bytes] of changed) {
      writeFileSync(join(staging, file), bytes);
      flush(join(staging, file));
    }
    await moveTogether(staging, out, files);
  } finally {
    rmSync(staging, { recursive: true, force: true });
  }
  return files;
}

/** Puts packs and their manifest in `out`, beside any other editions there. Returns the files that changed. */
export async function publish(out: string, built: ReadonlyMap<string, Buffer>): Promise<string[]> {
  try {
    return await replaceChanged(out, built);
  } catch (error) {
    if (error instanceof NamemillError) throw error;
    throw new NamemillError(
      'build',
      `Cannot write the packs to ${out}: ${(error as Error).message}. Check the folder and its disk, or choose another with --out.`,
    );
  }
}
