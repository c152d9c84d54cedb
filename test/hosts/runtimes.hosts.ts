import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { describe, expect, it } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { NODE_VERSIONS } from './node-versions.js';
import { command, expectAsTheCommand, NODES, project, TARBALL, tool } from './support.js';

const INSTALLED = { hasDisk: true };
const BIN = 'node_modules/namemill/dist/bin/namemill.cjs';

describe.each(Object.entries(NODES))('the %s Node', (which, node) => {
  it('is the one that is meant', () => {
    expect(project().run(node, '--version').trim()).toBe(`v${NODE_VERSIONS[which]}`);
    expect(NODE_VERSIONS.oldest).toContain(`${manifest.engines.node.slice(2)}.`);
  });

  it.each(['print.js', 'print.cjs'])('runs %s', (program) => {
    const app = project();
    app.addCommonJs();
    expectAsTheCommand(JSON.parse(app.run(node, program)), INSTALLED);
  });

  it('runs the command, from its compile cache too, and never code that has since changed', () => {
    const app = project();
    const lines = ['petname', 'person', 'id', 'invent --from rivers.txt', 'pattern {city}'].map(
      (line) => `${line} --seed 1`,
    );
    for (const line of [...lines, ...lines, 'encode pgp c0ffee'])
      expect(app.run(node, BIN, ...line.split(' ')), line).toBe(`${command(line)}\n`);
    const bundle = app.path(BIN.replace('namemill.cjs', 'petname.cjs'));
    writeFileSync(bundle, readFileSync(bundle, 'utf8').replace('gently-calm-otter', 'softly-calm-otter'));
    expect(app.run(node, BIN, 'petname', '--help')).toContain('softly-calm-otter');
  });
});

it('Bun', () => {
  expectAsTheCommand(JSON.parse(project().run(tool('@oven/bun-linux-x64/bin/bun'), 'print.js')), INSTALLED);
});

it.each([
  ['no permissions', [], { hasDisk: false }],
  ['leave to read', ['--allow-read'], INSTALLED],
])('Deno, with %s', (_, flags, host) => {
  expectAsTheCommand(JSON.parse(project().run(tool('@deno/linux-x64-glibc/deno'), 'run', ...flags, 'print.js')), host);
});

it.each(['node', 'jsdom'])('Jest, as CommonJS, in its %s environment', (environment) => {
  const app = project('jest');
  app.addCommonJs();
  app.run(NODES.oldest, tool('jest/bin/jest.js'), '--env', environment);
  expectAsTheCommand(JSON.parse(readFileSync(app.path('found.json'), 'utf8')), INSTALLED);
});

it('pnpm', () => {
  const app = project(undefined, [tool('@pnpm/exe.linux-x64/pnpm'), 'add', TARBALL]);
  expect(readdirSync(app.path('node_modules/.pnpm')).filter((name) => name.includes('@'))).toHaveLength(1);
  expectAsTheCommand(JSON.parse(app.node('print.js')), INSTALLED);
  expect(app.run(app.path('node_modules/.bin/namemill'), 'id', '--seed', '1')).toBe(`${command('id --seed 1')}\n`);
});

describe('TypeScript', () => {
  it.each([
    ['node10', 'node10.ts', 'node10.js', []],
    ['node16', 'commonjs.cts', 'commonjs.cjs', ['--module', 'node16']],
    ['node16', 'esm.mts', 'esm.mjs', ['--module', 'node16']],
  ])('with the resolution %s compiles %s', (resolution, source, program, flags) => {
    const app = project('typescript');
    writeFileSync(app.path('package.json'), '{}');
    const strict = ['--strict', '--typeRoots', 'none', '--moduleResolution', resolution];
    app.node(tool('typescript/bin/tsc'), source, ...strict, ...flags);
    const expected = [...command('petname --lists small --seed 1'), ...command('person --seed 1')];
    expect(app.node(program)).toBe(`${expected.join('\n')}\n`);
  });

  it.each([
    ["person({ culture: '", () => JSON.parse(command('cultures --json')[0]).map(({ id }) => id)],
    ["invent({ culture: '", () => JSON.parse(command('cultures --json')[0]).map(({ id }) => id)],
    ["petname({ lists: '", () => ['small', 'medium', 'large']],
    ["person({ lists: '", () => ['small', 'full']],
  ])('completes %s in an editor', (typed, expected) => {
    const ts = createRequire(import.meta.url)(tool('typescript'));
    const file = project().path('editing.ts');
    const text = `import { invent, person, petname } from 'namemill';\n${typed}`;
    writeFileSync(file, `${text}' });`);
    const service = ts.createLanguageService({
      ...ts.sys,
      useCaseSensitiveFileNames: () => true,
      getCompilationSettings: () => ({ module: ts.ModuleKind.Preserve, strict: true, types: [] }),
      getScriptFileNames: () => [file],
      getScriptVersion: () => '1',
      getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(ts.sys.readFile(name) ?? ''),
      getDefaultLibFileName: ts.getDefaultLibFilePath,
    });
    const { entries } = service.getCompletionsAtPosition(file, text.length, {});
    expect(entries.map(({ name }) => name).sort()).toEqual(expected().sort());
  });
});
