import { createHash } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { packageRoot } from '../src/node/package-root.js';

const RELATIVE_IMPORT = /^(?:import|export) (?!type )[^;]*?from '(\.[^']+)'/gm;

export function sha256(data: string | Uint8Array): string {
  return createHash('sha256').update(data).digest('hex');
}

/** The compiled file that this code runs from, unless it runs from the sources. */
function runningBundle(): string | undefined {
  // CommonJS builds replace import.meta.url with __filename.
  const here = import.meta.url.startsWith('file:') ? fileURLToPath(import.meta.url) : import.meta.url;
  return here.endsWith('.ts') ? undefined : here;
}

/** Hashes the code of steps, so that a change to a module redoes only the steps that import it. */
export class CodeFingerprints {
  private readonly known = new Map<string, string>();

  constructor(
    private readonly root: string = packageRoot(),
    private readonly bundle: string | undefined = runningBundle(),
  ) {}

  of(module: string): string {
    if (!this.known.has(module)) this.known.set(module, this.hash(module));
    return this.known.get(module)!;
  }

  private hash(module: string): string {
    const compiledAt = this.bundle ? statSync(this.bundle).mtimeMs : Number.POSITIVE_INFINITY;
    const files = new Set([join(this.root, module)]);
    const parts: string[] = [];
    for (const file of files) {
      // A source that is absent, as in an installed package, or newer than the bundle is not the code that runs.
      const editedAt = statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? Number.POSITIVE_INFINITY;
      if (this.bundle && editedAt > compiledAt) return sha256(readFileSync(this.bundle));
      const text = readFileSync(file, 'utf8');
      parts.push(relative(this.root, file), text);
      for (const [, path] of text.matchAll(RELATIVE_IMPORT))
        files.add(join(dirname(file), path!.replace(/\.js$/, '.ts')));
    }
    return sha256(JSON.stringify(parts));
  }
}
