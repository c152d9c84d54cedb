/** Files as users stored them with format 1. They are never rewritten, and must give these names in every release. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { invent, loadPack, parseRecipe, pattern, person, petname } from '../../src/index.js';
import { checkWords, twoten } from '../../src/node/codecs.js';
import { ROOT } from '../support/cli.js';

const FOLDER = join(ROOT, 'test/fixtures/format-1');
const stored = (name) => loadPack(join(FOLDER, `${name}.msgpack`));
const seed = 'stored';
const modelled = (pack) => invent({ from: pack, packs: [stored('profanity')], seed }).take(4);

const USES = {
  names: (pack) => person({ packs: [pack], layout: '{surname}', seed }).take(4),
  'names-by-year': (pack) => person({ packs: [pack], born: 1985, parts: 1, seed }).take(4),
  words: (pack) => petname({ packs: [pack], lists: 'small', words: 3, seed }).take(4),
  wordlist: (pack) => [twoten({ words: pack }).encode(Uint8Array.of(1, 2, 3))],
  culture: (pack) => [person, invent].flatMap((make) => make({ packs: [pack], culture: 'is', seed }).take(2)),
  profanity: (pack) => [...invent({ from: ['Marne', 'Sava', 'Vistula', 'Loire'], order: 6, packs: [pack] }).all()],
  pronunciations: (pack) =>
    checkWords(['abate', 'abase', 'zebra'], { pronunciations: pack }).confusable.map((pair) => JSON.stringify(pair)),
  'model-letter': modelled,
  'model-run': modelled,
  'model-syllable': modelled,
  'model-traits': modelled,
  petnames: (pack) => petname({ packs: [pack], language: 'nl', separator: '', seed }).take(4),
};

it('keeps a stored pack of every kind that is shipped', () => {
  const { packs } = JSON.parse(readFileSync(join(ROOT, 'dist-data/manifest.json'), 'utf8'));
  const files = readdirSync(FOLDER).filter((file) => file.endsWith('.msgpack'));
  expect(files.sort()).toEqual(
    Object.keys(USES)
      .map((name) => `${name}.msgpack`)
      .sort(),
  );
  // Only namemill itself reads the packs of settings, and only its own.
  const kinds = packs.map(({ kind }) => kind).filter((kind) => kind !== 'settings');
  expect(new Set(Object.keys(USES).map((name) => stored(name).kind))).toEqual(new Set(kinds));
});

it('gives the same names from stored packs and recipes', async () => {
  const recipe = parseRecipe(readFileSync(join(FOLDER, 'recipe.json'), 'utf8'));
  const results = [
    ...Object.entries(USES).map(([name, use]) => [name, use(stored(name))]),
    ['recipe', pattern(recipe, { seed }).take(4)],
  ];
  await expect(results.map(([name, names]) => `${name}\t${names.join(', ')}\n`).join('')).toMatchFileSnapshot(
    './pinned/stored.tsv',
  );
});
