import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { NamemillError } from '../../src/errors.js';
import { Database } from './database.js';

const RETRY_MILLISECONDS = 250;
const HELD = /Could not set lock|already open|used by another process/i;

function cannotLock(folder: string, { message }: Error): NamemillError {
  return new NamemillError(
    'build',
    `Cannot write in the work folder ${folder}: ${message}. Free some disk space, or choose another with --work.`,
  );
}

/**
 * Waits until no other process builds in the folder, and returns the way to release it. The lock is an empty DuckDB
 * file: the operating system frees that one when its holder is killed, and Node has no such lock of its own.
 */
export async function lockFolder(folder: string, onWait: () => void): Promise<() => void> {
  const file = join(folder, 'build.lock');
  let waiting = false;
  let replaced = false;
  for (;;) {
    try {
      const holder = await Database.open(file, { threads: 1 });
      return () => holder.close();
    } catch (error) {
      if (HELD.test(String(error))) {
        if (!waiting) onWait();
        waiting = true;
        await setTimeout(RETRY_MILLISECONDS);
      } else {
        // A build that was killed while it made the file leaves it unreadable.
        if (replaced) throw cannotLock(folder, error as Error);
        replaced = true;
        rmSync(file, { force: true });
      }
    }
  }
}
