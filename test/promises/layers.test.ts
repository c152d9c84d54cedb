import { readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, join, relative } from 'node:path';
import { describe, expect, it } from 'vitest';
import { ROOT } from '../support/cli.js';

const ALLOWED = { cli: ['cli', 'pipeline', 'src', 'package.json'], pipeline: ['pipeline', 'src'], src: ['src'] };

/** Every import of a layer, as the importing file and what it names: a package, or a path from the root. */
function importsOf(layer) {
  const files = readdirSync(join(ROOT, layer), { recursive: true }).filter((file) => file.endsWith('.ts'));
  return files.flatMap((name) => {
    const file = join(layer, name);
    const found = readFileSync(join(ROOT, file), 'utf8').matchAll(
      /^(?:import|export|\})[^'\n]*\bfrom '([^']+)'|^import '([^']+)'|\bimport\('([^']+)'\)/gm,
    );
    return [...found].map((match) => {
      const specifier = match[1] ?? match[2] ?? match[3];
      const local = specifier.startsWith('.');
      return { file, local, target: local ? relative(ROOT, join(ROOT, dirname(file), specifier)) : specifier };
    });
  });
}

describe('imports', () => {
  it.each(Object.keys(ALLOWED))('of %s run one way: cli -> pipeline -> src', (layer) => {
    const local = importsOf(layer).filter(({ local }) => local);
    expect(local.length).toBeGreaterThan(20);
    expect(local.filter(({ target }) => !ALLOWED[layer].includes(target.split('/')[0]))).toEqual([]);
  });

  it('of Node stay within src/node', () => {
    const isNodeSide = (path) => /^src\/node\//.test(path);
    // The compiled package swaps this one file where there is no Node.
    const isSwapped = (path) => path === 'src/node/disk.js';
    const strays = importsOf('src').filter(
      ({ file, local, target }) =>
        !isNodeSide(file) && (local ? isNodeSide(target) && !isSwapped(target) : isBuiltin(target)),
    );
    expect(strays).toEqual([]);
  });
});
