/**
 * Bundles the command. Parsing code is most of what one name costs, so each namer's command has a bundle of its own,
 * and a small loader picks it. Everything else runs from one bundle of the whole program.
 */
import { readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { brotliCompress, constants } from 'node:zlib';
import type { BuildOptions, Metafile, Plugin } from 'esbuild';
import { type Output, PROGRAM } from './bundler.js';
import { fingerprints } from './fingerprints.js';

const QUICK_COMMANDS = ['person', 'petname', 'id', 'pattern', 'invent'];

/** Node keeps its compile cache by its own version and the hash of each file, so the cache cannot be stale or foreign. */
const LOADER = `#!/usr/bin/env node
require('node:module').enableCompileCache?.();
require(\`./\${${JSON.stringify(QUICK_COMMANDS)}.includes(process.argv[2]) ? process.argv[2] : 'all'}.cjs\`);
`;

/** Large code that few runs need is a file of its own, which the bundles share: by its import, its name and its source. */
const SET_APART = new Map([
  ['./plot.js', ['plot', 'analysis/report/plot.ts']],
  ['iconv-lite', ['iconv', 'iconv-lite']],
  ['node-sqlite3-wasm', ['sqlite', 'node-sqlite3-wasm']],
] as const);

const leaveApart: Plugin = {
  name: 'leave-apart',
  setup(bundler): void {
    bundler.onResolve({ filter: /plot|iconv|sqlite/ }, ({ path }) => {
      const [name] = SET_APART.get(path as 'iconv-lite') ?? [];
      return name && { path: `./${name}.cjs`, external: true };
    });
  },
};

/** Of 256 code points each: Latin, Greek, Cyrillic, Armenian, Georgian and punctuation. */
const ALPHABET_BLOCKS = [
  0, 1, 2, 3, 4, 5, 0x10, 0x1c, 0x1d, 0x1e, 0x1f, 0x20, 0x21, 0x2c, 0x2d, 0xa6, 0xa7, 0xab, 0xfb,
];

const WASM = 'node-sqlite3-wasm.wasm';

/** Only a rebuild of our own data needs SQLite, so it ships compressed. */
const compressedWasm: Plugin = {
  name: 'compressed-wasm',
  setup(bundler): void {
    bundler.onLoad({ filter: /node-sqlite3-wasm\.js$/ }, ({ path }) => {
      const [before, after, ...more] = readFileSync(path, 'utf8').split('return readBinary(file)');
      if (after === undefined || more.length > 0)
        throw new Error(`${path} no longer reads its WebAssembly as expected.`);
      return {
        contents: `${before}return require('node:zlib').brotliDecompressSync(readBinary(file + '.br'))${after}`,
      };
    });
  },
};

/** The pipeline spells only alphabets by rule, and the rest of any-ascii's table is half a megabyte. */
const alphabetsOnly: Plugin = {
  name: 'alphabets-only',
  setup(bundler): void {
    bundler.onLoad({ filter: /any-ascii[\\/]block\.js$/ }, async ({ path }) => {
      const { default: block } = await import(pathToFileURL(path).href);
      const blocks = Object.fromEntries(ALPHABET_BLOCKS.map((number) => [number, block(number)]));
      return { contents: `export default (number) => (${JSON.stringify(blocks)})[number] ?? '';` };
    });
  },
};

/** Keeps one command, and leaves what it imports on demand from the pipeline to bundles of their own. */
function onlyCommand(name: string, onDemand: Map<string, string>): Plugin {
  return {
    name: 'only-command',
    setup(bundler): void {
      // A static import, since the bundler would wrap each file of a lazy one in a function that is parsed twice.
      bundler.onLoad({ filter: /cli[\\/]commands[\\/]index\.ts$/ }, () => ({
        contents: `import { register } from './${name}.js'; export const COMMANDS = new Map([['${name}', () => register]]);`,
      }));
      bundler.onResolve({ filter: /\/pipeline\// }, ({ path, kind, resolveDir }) => {
        if (kind !== 'dynamic-import') return undefined;
        const file = path.replace(/\.js$/, '').split('/').slice(-2).join('-');
        onDemand.set(file, relative('.', join(resolveDir, path)).replace(/\.js$/, '.ts'));
        return { path: `./${file}.cjs`, external: true };
      });
      // Commander loads this for sub-programs, which we have none of, and it takes milliseconds.
      bundler.onResolve({ filter: /^node:child_process$/ }, ({ path, importer }) =>
        importer.includes('commander') ? { path, namespace: 'unused' } : undefined,
      );
      bundler.onLoad({ filter: /./, namespace: 'unused' }, () => ({ contents: '' }));
    },
  };
}

export async function bundleCommand(out: Output): Promise<void> {
  const bundle = (name: string, source: string, options: BuildOptions): Promise<Metafile> =>
    out.bundle({ ...PROGRAM, entryPoints: [source], outfile: out.path(`bin/${name}.cjs`), ...options });
  const wasm = promisify(brotliCompress)(readFileSync(`node_modules/node-sqlite3-wasm/dist/${WASM}`), {
    params: { [constants.BROTLI_PARAM_QUALITY]: 10 },
  });
  const onDemand = new Map<string, string>();
  const [program] = await Promise.all([
    bundle('all', 'cli/main.ts', { plugins: [leaveApart, alphabetsOnly] }),
    ...[...SET_APART.values()].map(([name, source]) =>
      bundle(name, source, { external: ['canvas'], charset: 'utf8', plugins: [compressedWasm] }),
    ),
    ...QUICK_COMMANDS.map((name) =>
      bundle(name, 'cli/main.ts', { plugins: [onlyCommand(name, onDemand)], supported: { 'dynamic-import': false } }),
    ),
  ]);
  await Promise.all([...onDemand].map(([name, source]) => bundle(name, source, { plugins: [leaveApart] })));
  out.write(`bin/${WASM}.br`, await wasm);
  out.write('bin/fingerprints.json', JSON.stringify(fingerprints(program)));
  out.write('bin/namemill.cjs', LOADER, 0o755);
}
