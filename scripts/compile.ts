/** Compiles the sources into dist/: the library as ES modules and CommonJS, and the bundled command. */
import { spawnSync } from 'node:child_process';
import {
  chmodSync,
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { type BuildOptions, build, type Plugin } from 'esbuild';
import { writePackModules } from './pack-modules.js';

const COMMON: BuildOptions = { platform: 'node', target: 'node20', logLevel: 'warning' };
const AS_COMMONJS: BuildOptions = { format: 'cjs', define: { 'import.meta.url': '__filename' } };

/** The command's fast start needs these inside it. Other packages serve the slow commands and load from node_modules. */
const BUNDLED = /^(commander|msgpackr|@noble\/hashes)(\/|$)/;

const leavePackagesOut: Plugin = {
  name: 'leave-packages-out',
  setup(bundler): void {
    bundler.onResolve({ filter: /^[^./]/ }, ({ path, kind }) =>
      kind === 'entry-point' || BUNDLED.test(path) ? undefined : { path, external: true },
    );
  },
};

function sourcesIn(...folders: string[]): string[] {
  return folders.flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .filter((file) => file.endsWith('.ts'))
      .map((file) => join(folder, file)),
  );
}

function writeDeclarations(out: string): void {
  const tsc = join(dirname(createRequire(import.meta.url).resolve('typescript/package.json')), 'bin/tsc');
  const args = [tsc, '-p', 'tsconfig.types.json', '--outDir', join(out, 'types')];
  if (spawnSync(process.execPath, args, { stdio: 'inherit' }).status !== 0) throw new Error('tsc failed');
  for (const format of ['esm', 'cjs']) cpSync(join(out, 'types'), join(out, format), { recursive: true });
  rmSync(join(out, 'types'), { recursive: true });
}

async function compile(out: string): Promise<void> {
  await Promise.all([
    build({ ...COMMON, entryPoints: sourcesIn('src'), format: 'esm', outbase: '.', outdir: join(out, 'esm') }),
    build({ ...COMMON, ...AS_COMMONJS, entryPoints: sourcesIn('src'), outbase: '.', outdir: join(out, 'cjs') }),
    build({
      ...COMMON,
      ...AS_COMMONJS,
      entryPoints: ['cli/main.ts'],
      bundle: true,
      plugins: [leavePackagesOut],
      banner: { js: '#!/usr/bin/env node' },
      outfile: join(out, 'bin/namemill.cjs'),
    }),
  ]);
  chmodSync(join(out, 'bin/namemill.cjs'), 0o755);
  writeFileSync(join(out, 'cjs/package.json'), '{ "type": "commonjs", "sideEffects": false }\n');
  writeDeclarations(out);
  writePackModules(out);
}

// Built aside and swapped in, so a failed compile leaves the last good one.
mkdirSync('build', { recursive: true });
const staging = mkdtempSync('build/compile-');
try {
  await compile(join(staging, 'new'));
  if (existsSync('dist')) renameSync('dist', join(staging, 'old'));
  renameSync(join(staging, 'new'), 'dist');
} finally {
  rmSync(staging, { recursive: true, force: true });
}
