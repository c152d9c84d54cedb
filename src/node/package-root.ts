import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { NamemillError } from '../errors.js';

let root: string | undefined;

function findRoot(): string {
  // CommonJS builds replace import.meta.url with __filename.
  const here = import.meta.url;
  const start = dirname(here?.startsWith('file:') ? fileURLToPath(here) : (here ?? '.'));
  for (let folder = start; folder !== dirname(folder); folder = dirname(folder)) {
    if (existsSync(join(folder, 'raw-data', 'sources.json'))) return folder;
  }
  throw new NamemillError(
    'missing-pack',
    "namemill cannot find its own data. In a bundle, import from 'namemill/core' and pass packs from 'namemill/packs/*'.",
  );
}

/** The folder that holds raw-data/ and dist-data/, whether this runs from the sources, from dist/ or as the command. */
export function packageRoot(): string {
  root ??= findRoot();
  return root;
}
