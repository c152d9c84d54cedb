import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { loadPack, person } from '../../../src/index.js';
import { encodePack } from '../../../src/pack/write.js';
import { namemill, ROOT, scratch } from '../../support/cli.js';
import { invoke } from '../../support/invoke.js';
import { SLOW } from '../../support/slow.js';
import { builtProject } from '../built-project.js';
import { built, entriesOf, recipeOf, runSql } from './support.js';

const REFERENCE = process.env.NAMEMILL_REFERENCE_DATA;
const PAGE = readFileSync(join(ROOT, 'docs/reference/recipes.md'), 'utf8');
const blocks = (language) =>
  Array.from(PAGE.matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, 'gms')), ([, text]) => text);
const [CENSUS, TEXAS] = blocks('json');
const made = builtProject();

/** Runs the page's nth block of commands, as they are written. */
function follow(nth, cwd) {
  const results = blocks('sh')
    [nth].trim()
    .split('\n')
    .map((line) => namemill(line.split(' ').slice(1), { cwd }));
  for (const { status, stderr } of results) expect(status, stderr).toBe(0);
  expect(results.at(-1).lines).toHaveLength(5);
  return results;
}

async function chance(cwd, name, ...flags) {
  return JSON.parse((await invoke(['person', '--pack', 'packs', '--score', name, '--json', ...flags], { cwd })).stdout)
    .probability;
}

describe('the 2010 surnames', () => {
  const folderWith = (file) => scratch({ 'census.json': CENSUS, 'Names_2010Census.csv': readFileSync(file) });

  test('in the official layout give person their counts', async () => {
    const cwd = folderWith(join(ROOT, 'test/fixtures/layouts/census-2010.csv'));
    expect(follow(0, cwd)[0].stderr).toContain('an uncovered share of 13.3%');
    expect(await chance(cwd, "O'Brien", '--layout', '{surname}')).toBeCloseTo(700 / 2600, 12);
    const packs = [loadPack(join(cwd, 'packs/surnames-us.1.msgpack'))];
    expect([...person({ packs, layout: '{surname}' }).all()]).toEqual(['McDonald', "O'Brien", 'Mack', 'True', 'Null']);
  });

  test.skipIf(!REFERENCE)('all 162,253 do', SLOW, async () => {
    const file = join(REFERENCE, 'census/surnames-2010.csv');
    const cwd = folderWith(file);
    expect(follow(0, cwd)[0].stderr).toContain('read 162,253 rows, kept 162,253 names');
    const total = readFileSync(file, 'utf8')
      .match(/\d+/g)
      .reduce((sum, count) => sum + Number(count), 0);
    expect(await chance(cwd, 'Smith', '--layout', '{surname}')).toBeCloseTo(2_442_977 / total, 12);
    expect(await chance(cwd, 'Dick', '--layout', '{surname}', '--safe')).toBe(0);
  });
});

describe('Texans', () => {
  test('born in the 1990s come from a built warehouse', async () => {
    const project = made.copyTo(scratch());
    writeFileSync(project.path('texas.json'), TEXAS);
    const rows = `('Ana', 'female', 1990, 7, 'TX'), ('Ana', 'female', 1999, 5, 'TX'), ('Ana', 'female', 2000, 90, 'TX'),
      ('Jose', 'male', 1995, 8, 'TX'), ('Kai', 'male', 1995, 9, 'HI')`;
    await runSql(
      `insert into given_names_by_state (name, sex, year, births, state) values ${rows}`,
      project.path('build/namemill.duckdb'),
    );
    follow(1, project.folder);
    const pack = loadPack(project.path('packs/texans-1990s.1.msgpack'));
    expect([entriesOf(pack, 'female'), entriesOf(pack, 'male')]).toEqual([[['Ana', 12]], [['Jose', 8]]]);
    expect(await chance(project.folder, 'Ana', '--parts', '1')).toBe(0.5);
  });

  test('ask for a build where there is none', async () => {
    const { status, stderr } = await invoke(['build', 'texas.json'], { cwd: scratch({ 'texas.json': TEXAS }) });
    expect([status, stderr]).toEqual([
      1,
      expect.stringMatching(/given_names_by_state needs a build.*namemill build\n$/),
    ]);
  });
});

test('a query reads files beside the recipe, and cannot write', async () => {
  const files = { 'a.csv': 'name,count\nAa,1\nBb,2\n' };
  const { pack } = await built(files, { sources: [{ query: "from 'a.csv' where count > 1;" }] });
  expect(entriesOf(pack)).toEqual([['Bb', 2]]);
  await expect(built(files, { sources: [{ query: "copy (select 1) to 'b.csv'" }] })).rejects.toThrow(/read-only/);
});

test('invent learns from a pack of a recipe', async () => {
  const { folder } = await built({ 'a.txt': 'Bobo\nBobbo\nObob\n' }, { sources: [{ list: 'a.txt' }] });
  const { stdout } = await invoke(['invent', '--from', 'packs/surnames-us.1.msgpack', '--count', '5'], { cwd: folder });
  expect(stdout).toMatch(/^([BO][bo]+\n){5}$/);
});

test('an installed package builds from its packs, in any folder but its own', SLOW, () => {
  const query = 'select name, rank as count from surnames where rank <= 2';
  const cwd = scratch({ 'recipe.json': recipeOf({ name: 'cities', sources: [{ query }] }) });
  const installed = join(cwd, 'app/node_modules/namemill');
  for (const part of ['package.json', 'dist/bin', 'dist-data', 'raw-data', 'pipeline']) {
    cpSync(join(ROOT, part), join(installed, part), { recursive: true });
  }
  const listing = () => readdirSync(installed, { recursive: true }).sort();
  const before = listing();
  symlinkSync(join(ROOT, 'node_modules'), join(cwd, 'node_modules'));
  mkdirSync(join(cwd, 'elsewhere'));
  const run = (...args) =>
    spawnSync(process.execPath, [join(installed, 'dist/bin/namemill.cjs'), ...args], {
      cwd: join(cwd, 'elsewhere'),
      encoding: 'utf8',
    });
  expect(run('build', '../recipe.json').stderr).toContain('Wrote to packs');
  expect(run('pattern', '{city}', '--all', '--pack', 'packs').stdout).toBe('Johnson\nSmith\n');
  expect(run('build', '../recipe.json', '--out', join(installed, 'dist-data')).status).toBe(2);
  expect(listing()).toEqual(before);
});

describe('--pack', () => {
  function folder() {
    const pack = (name, edition, meta, surname) =>
      encodePack({
        name,
        edition,
        kind: 'names',
        sources: [],
        meta,
        tables: { surname: { name: { type: 'text', values: [surname] } } },
      });
    const cwd = scratch({
      'odd.msgpack': pack('odd', 1, {}, 'Odd'),
      'later.msgpack': pack('surnames-us', 2, {}, 'Later'),
    });
    mkdirSync(join(cwd, 'own'));
    for (const n of [1, 2])
      writeFileSync(join(cwd, `own/club.${n}.msgpack`), pack('club', n, { replaces: 'surnames-us' }, `Club${n}`));
    return cwd;
  }

  test.each([
    ['--pack own/club.2.msgpack', 0, /^Club2\n$/],
    ['--pack own/club.2.msgpack --seed a', 0, /^Club2\n$/],
    ['--pack own/club.2.msgpack --for key', 0, /^Club2\n$/],
    ['--pack own/club.1.msgpack --pack odd.msgpack', 0, /^Club1\nThese names do not draw on odd\.msgpack/],
    ['--pack own', 2, /club\.1 and club\.2 each stand in for surnames-us/],
    ['--pack odd.msgpack', 2, /do not draw on odd\.msgpack/],
    ['--pack own/club.1.msgpack --culture pl', 2, /do not draw on own/],
    ['--pack later.msgpack --seed a', 1, /is edition 2: set --edition to that/],
    ['--pack later.msgpack --seed a --edition 2', 0, /^Later\n$/],
    ['--pack absent', 1, /Cannot read the pack absent/],
  ])('person %s', async (flags, expected, output) => {
    const { status, stdout, stderr } = await invoke(['person', '--layout', '{surname}', ...flags.split(' ')], {
      cwd: folder(),
    });
    expect([status, stdout + stderr]).toEqual([expected, expect.stringMatching(output)]);
  });
});
