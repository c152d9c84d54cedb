import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { recipeJsonSchema } from '../../../pipeline/recipe/json-schema.js';
import { parseRecipe } from '../../../pipeline/recipe/read.js';
import { loadPack } from '../../../src/node/packs.js';
import { expectMixed, mutator, RUNS } from '../../mutation/support.js';
import { ROOT, scratch } from '../../support/cli.js';
import { SLOW } from '../../support/slow.js';
import { buildIn, entriesOf, hashesIn, isWhole, recipeOf } from './support.js';

const FIXTURE = join(ROOT, 'test/fixtures/recipes/version-1');
const TEXT = readFileSync(join(FIXTURE, 'recipe.json'), 'utf8');
const PIECES = ['"', "'", '..', '/', '*', '=', ',', '{', ']', '\0', '\ud800', '__proto__', ';--', ' ', '1'];

function fixtureCopy() {
  const folder = scratch();
  cpSync(FIXTURE, folder, { recursive: true });
  return folder;
}

test('the JSON Schema is current (npx tsx scripts/recipe-schema.ts)', () => {
  expect(readFileSync(join(ROOT, 'raw-data/recipe.schema.json'), 'utf8')).toBe(recipeJsonSchema());
});

test('a recipe of version 1 still gives the same packs, byte for byte', async () => {
  const folder = fixtureCopy();
  await buildIn(folder);
  const texans = loadPack(join(folder, 'packs/texans.3.msgpack'));
  expect([entriesOf(texans, 'female'), entriesOf(texans, 'male')]).toEqual([
    [['Ashley', 35]],
    [
      ['José', 20],
      ['Dick', 1],
    ],
  ]);
  expect(entriesOf(loadPack(join(folder, 'packs/surnames-us.1.msgpack')))).toEqual([
    ['McDonald', 900],
    ["O'Brien", 700],
  ]);
  const { 'manifest.json': _, ...packs } = hashesIn(join(folder, 'packs'));
  expect(packs).toMatchInlineSnapshot(`
    {
      "surnames-us.1.msgpack": "67719e0ec7e89c0adb49279098717d173a374e2bf9ed6151ff91255d55c75502",
      "texans.3.msgpack": "35bf815316ecf6ddccb49e9b13d7c57b149f3427121e5de0a2197098184b6f3e",
    }
  `);
});

const pack = (source, more = {}) => recipeOf({ name: 'cities', sources: [source], ...more });

test.each([
  ['{"version": 1,', /JSON is broken/],
  ['null', /expected Object/],
  ['{"packs": []}', /key "version" is missing/],
  ['{"version": 2}', /version 2.*Upgrade namemill/],
  ['{"templates": ["{noun}"]}', /pattern --file/],
  [
    '{"version": 1, "__proto__": {}, "packs": [{"name": "cities", "sources": [{"list": "a"}]}]}',
    /"__proto__" is not known/,
  ],
  [pack({ list: 'a', weightcolumn: 'n' }), /at packs\[0\]\.sources\[0\]: the key "weightcolumn" is not known/],
  [pack({ parquet: 'a', encoding: 'latin1' }), /the key "encoding" is not known here/],
  [pack({ list: 'a', csv: 'a' }), /exactly one of the keys list, csv, parquet, query/],
  [pack('a.csv'), /exactly one of the keys/],
  [pack({ list: 'a', where: ['TX'] }), /where\[0\]: expected COLUMN=VALUE/],
  [pack({ list: 'a' }, { name: '../x' }), /packs\[0\]\.name: expected lower-case words/],
  [pack({ list: 'a' }, { name: 'constructor' }), /no namer would use a pack named constructor/],
  [pack({ list: 'a', assumeSex: 'male' }), /only a pack that replaces given-us/],
  [pack({ list: 'a', where: ['Sex=F'] }, { name: 'given-us' }), /name it in "assumeSex" too/],
  [recipeOf(...[1, 2].map(() => ({ name: 'cities', sources: [{ list: 'a' }] }))), /also edition 1 of cities/],
  ['['.repeat(1e5) + ']'.repeat(1e5), /not valid/],
])('bad recipe %# is explained', (text, message) => {
  expect(() => parseRecipe(text, 'r.json')).toThrow(message);
});

test('a mutated recipe builds whole packs, or fails in its own words and changes nothing', SLOW, async () => {
  const folder = fixtureCopy();
  const out = join(folder, 'packs');
  await buildIn(folder);
  const mutate = mutator('build recipes');
  const outcomes = [];
  for (let run = 0; run < RUNS; run++) {
    const text = run % 2 ? mutate.text(TEXT, PIECES) : JSON.stringify(mutate.json(JSON.parse(TEXT), PIECES));
    writeFileSync(join(folder, 'recipe.json'), text);
    const before = hashesIn(out);
    const error = await buildIn(folder).then(
      () => undefined,
      (thrown) => thrown,
    );
    outcomes.push(!error);
    if (!error) expect(isWhole(out), text).toBe(true);
    else {
      expect([error.name, error.code], `${text}\n${error.stack}`).toEqual(['NamemillError', 'bad-data']);
      expect(error.message, text).not.toMatch(/Cannot read prop|is not a function|Binder Error|Parser Error/);
      expect(hashesIn(out), text).toEqual(before);
    }
  }
  expectMixed(outcomes);
});
