import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { NamemillError } from '../errors.js';
import { realFiles } from './own-files.js';

let root: string | undefined | null = null;

function holdsData(folder: string): boolean {
  try {
    return realFiles().existsSync(join(folder, 'raw-data', 'sources.json'));
  } catch (error) {
    // Node's and Deno's permissions make even this question an error.
    const { code, name } = error as NodeJS.ErrnoException;
    if (code === 'ERR_ACCESS_DENIED' || name === 'NotCapable') return false;
    throw error;
  }
}

function search(): string | undefined {
  // CommonJS builds replace import.meta.url with __filename, and some bundlers with nothing.
  const here = import.meta.url;
  const start = dirname(here?.startsWith('file:') ? fileURLToPath(here) : (here ?? '.'));
  for (let folder = start; folder !== dirname(folder); folder = dirname(folder)) {
    if (holdsData(folder)) return folder;
  }
  return undefined;
}

/** The folder that holds raw-data/ and dist-data/, unless this code was bundled and taken away from it. */
export function findPackageRoot(): string | undefined {
  if (root === null) root = search();
  return root;
}

export function packageRoot(): string {
  const found = findPackageRoot();
  if (found) return found;
  throw new NamemillError('missing-pack', 'namemill cannot find its folders raw-data and dist-data. Install it again.');
}
