/** Hashes the code that each build step runs, so that a change to a module redoes only the steps that import it. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Metafile } from 'esbuild';
import { sha256 } from '../../pipeline/engine/fingerprint.js';
import { remember } from '../../src/remember.js';

/** What the bundler made up or took from the compiled data, whose path differs at every run. */
const NOT_SOURCE = /^(build\/|[\w-]+:|\(disabled\))/;

export function fingerprints({ inputs }: Metafile, root = '.'): Record<string, string> {
  const hashes = new Map<string, string>();
  const withImports = (module: string): string => {
    const files = new Set([module]);
    for (const file of files) {
      for (const { path, external } of inputs[file]!.imports) if (!external && !NOT_SOURCE.test(path)) files.add(path);
    }
    // A path can end in the attributes of its import.
    const hashOf = (file: string): string => sha256(readFileSync(join(root, file.replace(/ with \{.*/, ''))));
    return sha256([...files].map((file) => remember(hashes, file, () => hashOf(file))).join());
  };
  const modules = Object.keys(inputs).filter((file) => file.startsWith('pipeline/'));
  return Object.fromEntries(modules.sort().map((module) => [module, withImports(module)]));
}
