/** Compiles the sources and dist-data/ into dist/. Every package but DuckDB goes inside, so users install nothing else. */
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { Output } from './compile/bundler.js';
import { bundleCommand } from './compile/command.js';
import { compileLibrary } from './compile/library.js';
import { writeLicences } from './compile/licences.js';
import { readPacks, writePackModules } from './compile/pack-modules.js';
import { bundleServer } from './compile/server.js';
import { writeTypes } from './compile/types.js';

async function compile(out: Output): Promise<void> {
  const packs = readPacks();
  writePackModules(out, packs, await compileLibrary(out));
  await Promise.all([bundleCommand(out), bundleServer(out), writeTypes(out, packs)]);
  writeLicences(out);
}

// Built aside and swapped in, so a failed compile leaves the last good one.
mkdirSync('build', { recursive: true });
const staging = mkdtempSync('build/compile-');
try {
  await compile(new Output(`${staging}/new`));
  if (existsSync('dist')) renameSync('dist', `${staging}/old`);
  renameSync(`${staging}/new`, 'dist');
} finally {
  rmSync(staging, { recursive: true, force: true });
}
