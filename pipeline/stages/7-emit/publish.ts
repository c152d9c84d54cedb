/** The build's last act. Changed packs and the manifest are staged, and then moved into place together. */
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { NamemillError } from '../../../src/errors.js';
import { flush } from '../../engine/files.js';
import { moveTogether, withTurnIn } from '../../engine/output-folder.js';
import { manifestOf } from './manifest.js';

async function replaceChanged(out: string, drafts: string, built: ReadonlyMap<string, Buffer>): Promise<string[]> {
  const others = readdirSync(out).filter((file) => file.endsWith('.msgpack') && !built.has(file));
  const manifest = manifestOf(
    new Map([...built, ...others.map((file) => [file, readFileSync(join(out, file))] as const)]),
  );
  const changed = [...built, ['manifest.json', Buffer.from(manifest)] as const].filter(
    ([file, bytes]) => !existsSync(join(out, file)) || !bytes.equals(readFileSync(join(out, file))),
  );
  const files = changed.map(([file]) => file);
  if (files.length === 0) return files;
  for (const [file, bytes] of changed) {
    writeFileSync(join(drafts, file), bytes);
    flush(join(drafts, file));
  }
  await moveTogether(drafts, files);
  return files;
}

/** Puts packs and their manifest in `out`, beside any other editions there. Returns the files that changed. */
export async function publish(out: string, built: ReadonlyMap<string, Buffer>, onWait: () => void): Promise<string[]> {
  try {
    mkdirSync(out, { recursive: true });
    return await withTurnIn(out, onWait, (drafts) => replaceChanged(out, drafts, built));
  } catch (error) {
    if (error instanceof NamemillError) throw error;
    throw new NamemillError(
      'build',
      `Cannot write the packs to ${out}: ${(error as Error).message}. Check the folder and its disk, or choose another with --out.`,
    );
  }
}
