/** Lints the tarball, then installs the package in empty folders, from a tarball and from a git URL, and uses it as its users do. */
import assert from 'node:assert/strict';
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { $ } from 'zx';

const MAX_TARBALL_BYTES = 12_000_000;

const root = resolve('.');
const work = mkdtempSync(join(tmpdir(), 'namemill-install-'));

async function checkInstall(label: string, specifier: string): Promise<void> {
  const cwd = join(work, label);
  mkdirSync(cwd);
  writeFileSync(join(cwd, 'package.json'), '{ "private": true }\n');
  cpSync('test/fixtures/consumer', cwd, { recursive: true });
  const run = $({ cwd, quiet: true });
  await run`npm install ${specifier}`;
  assert(!existsSync(join(cwd, 'node_modules/@duckdb')), 'DuckDB must stay optional');

  const command = join(cwd, 'node_modules/.bin/namemill');
  const expected = await run`${command} petname --lists small --seed 1 && ${command} person --seed 1`;
  assert.match(expected.stdout, /^[a-z]+-[a-z]+\n[A-Z].* [A-Z].*\n$/);
  await run`${join(root, 'node_modules/.bin/tsc')} -p .`;
  for (const program of ['out/esm.mjs', 'out/commonjs.cjs']) {
    const { stdout, stderr } = await run`node ${program}`;
    assert.deepEqual({ program, stdout, stderr }, { program, stdout: expected.stdout, stderr: '' });
  }

  const build = await run`${command} build`.nothrow();
  assert.equal(build.exitCode, 1);
  assert.match(build.stderr, /npm install .*@duckdb\/node-api/);
  console.log(`Installed from the ${label}: the command, ES modules, CommonJS and types work.`);
}

try {
  await $({ quiet: true })`npm pack --pack-destination ${work}`;
  const tarball = join(work, (await $({ cwd: work })`ls *.tgz`).stdout.trim());
  const { size } = statSync(tarball);
  console.log(`The tarball has ${size} bytes.`);
  assert(size <= MAX_TARBALL_BYTES, `the tarball may have ${MAX_TARBALL_BYTES} bytes`);
  await $({ verbose: true })`npx publint run ${tarball} --strict`;
  // Subpaths need a resolver that knows `exports`, which TypeScript's oldest does not.
  const entries = ['.', 'core', 'lite', 'codecs', 'packs/words-small'];
  await $({ verbose: true })`npx attw ${tarball} --profile node16 --format ascii --entrypoints ${entries}`;
  await checkInstall('tarball', tarball);
  await checkInstall('repository', `git+${pathToFileURL(root)}`);
} finally {
  rmSync(work, { recursive: true, force: true });
}
