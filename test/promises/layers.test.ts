import { readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, join, relative } from 'node:path';
import { describe, expect, it } from 'vitest';
import { ROOT } from '../support/cli.js';

const BELOW = {
  cli: ['server', 'analysis', 'pipeline', 'src', 'package.json'],
  server: ['pipeline', 'src', 'package.json'],
  analysis: ['pipeline', 'src'],
  pipeline: ['src'],
  src: [],
};

/** Every import of a layer, as the importing file and what it names: a package, or a path from the root. */
function importsOf(layer) {
  const files = readdirSync(join(ROOT, layer), { recursive: true }).filter((file) => /(?<!\.d)\.ts$/.test(file));
  return files.flatMap((name) => {
    const file = join(layer, name);
    // Imports of types count too, and no bundler sees those.
    const found = readFileSync(join(ROOT, file), 'utf8').matchAll(
      /^(?:import|export|\})[^'\n]*\bfrom '([^']+)'|^import '([^']+)'|\bimport\('([^']+)'\)/gm,
    );
    return [...found].map((match) => {
      const specifier = match[1] ?? match[2] ?? match[3];
      const local = specifier.startsWith('.');
      const path = relative(ROOT, join(ROOT, dirname(file), specifier)).replace(/\.js$/, '.ts');
      return { file, local, target: local ? path : specifier };
    });
  });
}

function circlesIn(imports) {
  const circles = [];
  const done = new Set();
  const visit = (file, path) => {
    if (path.includes(file)) circles.push([...path.slice(path.indexOf(file)), file].join(' -> '));
    else if (!done.has(file)) {
      for (const { target } of imports.filter((own) => own.file === file)) visit(target, [...path, file]);
      done.add(file);
    }
  };
  for (const { file } of imports) visit(file, []);
  return circles;
}

describe('imports', () => {
  it.each(Object.keys(BELOW))('of %s run one way: cli -> server, analysis -> pipeline -> src', (layer) => {
    const local = importsOf(layer).filter(({ local }) => local);
    expect(local.length).toBeGreaterThan(20);
    expect(local.filter(({ target }) => ![layer, ...BELOW[layer]].includes(target.split('/')[0]))).toEqual([]);
  });

  it('form no circle', () => {
    const [a, b] = [
      { file: 'a', target: 'b' },
      { file: 'b', target: 'a' },
    ];
    expect(circlesIn([a, b])).toEqual(['a -> b -> a']);
    expect(circlesIn(Object.keys(BELOW).flatMap(importsOf))).toEqual([]);
  });

  it('of the build engine reach no stage', () => {
    const strays = importsOf('pipeline/engine').filter(({ target }) => /^pipeline\/(?!engine\/)/.test(target));
    expect(strays).toEqual([]);
  });

  it('of Node stay within src/node', () => {
    const isNodeSide = (path) => path.startsWith('src/node/');
    // The compiled package swaps this one file where there is no Node.
    const needsNode = (path) => isNodeSide(path) && path !== 'src/node/disk.ts';
    const strays = importsOf('src').filter(
      ({ file, local, target }) => !isNodeSide(file) && (local ? needsNode(target) : isBuiltin(target)),
    );
    expect(strays).toEqual([]);
  });
});
