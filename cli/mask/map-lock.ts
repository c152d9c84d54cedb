/** One run at a time reads a map and adds to it. Otherwise two could give one name to two people. */
import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { setTimeout } from 'node:timers/promises';
import { NamemillError } from '../../src/errors.js';
import { tell } from '../output.js';
import { cannotWrite, withDraft } from '../output-file.js';
import { realPath } from './plan.js';

const RETRY_MILLISECONDS = 100;
const WRITING_MILLISECONDS = 2000;

function tryLock(lock: string, map: string): boolean {
  try {
    writeFileSync(lock, `${process.pid} ${hostname()}\n`, { flag: 'wx' });
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EEXIST') return false;
    throw cannotWrite(map, error);
  }
}

function isRunning(pid: number): boolean {
  try {
    return pid > 0 && pid !== process.pid && process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** Whether the lock's holder cannot be seen to run. Nothing here removes it, since two runs might both do so. */
function isAbandoned(lock: string): boolean {
  try {
    const holder = readFileSync(lock, 'utf8');
    if (holder === '') return Date.now() - statSync(lock).mtimeMs > WRITING_MILLISECONDS;
    const [pid, host] = holder.trim().split(' ');
    // A holder that has just finished has taken its lock away.
    return !(host === hostname() && isRunning(Number(pid))) && readFileSync(lock, 'utf8') === holder;
  } catch {
    return existsSync(lock) && !statSync(lock, { throwIfNoEntry: false })?.isFile();
  }
}

export async function withMapLock(map: string, use: () => Promise<void>): Promise<void> {
  const lock = `${realPath(map)}.lock`;
  for (let tries = 0; !tryLock(lock, map); tries++) {
    if (isAbandoned(lock)) {
      throw new NamemillError(
        'bad-data',
        `${map} is locked by a run that was killed, or is on another machine. If none is using it, remove ${lock}.`,
      );
    }
    if (tries === 0) tell(`Waiting for another run, which holds ${lock}.`);
    await setTimeout(RETRY_MILLISECONDS);
  }
  await withDraft(lock, use);
}
