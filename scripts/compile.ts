/** Compiles the sources into dist/: the library as ES modules and CommonJS, and the bundled command. */
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { type BuildOptions, build } from 'esbuild';
import { bundleCommand } from './command-bundles.js';
import { writePackModules } from './pack-modules.js';
import { bundleServer } from './server-bundles.js';

const COMMON: BuildOptions = { platform: 'node', target: 'node20', logLevel: 'warning' };
const AS_COMMONJS: BuildOptions = { format: 'cjs', define: { 'import.meta.url': '__filename' } };

function filesIn(folder: string, extension: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith(extension))
    .map((file) => join(folder, file));
}

function copyJson(out: string): void {
  for (const file of filesIn('src', '.json')) cpSync(file, join(out, file));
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
    build({ ...COMMON, entryPoints: filesIn('src', '.ts'), format: 'esm', outbase: '.', outdir: join(out, 'esm') }),
    build({ ...COMMON, ...AS_COMMONJS, entryPoints: filesIn('src', '.ts'), outbase: '.', outdir: join(out, 'cjs') }),
    bundleCommand(join(out, 'bin'), { ...COMMON, ...AS_COMMONJS }),
    bundleServer(join(out, 'server'), { ...COMMON, ...AS_COMMONJS }),
  ]);
  writeFileSync(join(out, 'cjs/package.json'), '{ "type": "commonjs", "sideEffects": false }\n');
  for (const format of ['esm', 'cjs']) copyJson(join(out, format));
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
