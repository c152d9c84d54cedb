/** The names of edition 1. A line of these files may be added, and never changed. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import * as namemill from '../../src/index.js';
import { LIST_NAMES } from '../../src/node/codec-lists.js';
import * as codecs from '../../src/node/codecs.js';
import { ROOT } from '../support/cli.js';
import { SLOW } from '../support/slow.js';

const EXPORTS = { ...namemill };

const RIVERS = ['Danube', 'Drava', 'Sava', 'Morava', 'Vltava', 'Moselle', 'Marne', 'Saale', 'Vistula', 'Loire'];

/** Options for each namer. Between them they take both ways of drawing, and every size of shuffle. */
const NAMERS = {
  petname: [
    {},
    { lists: 'small', words: 1 },
    { lists: 'large', words: 3 },
    { words: 8 },
    { words: 3, maxLength: 13 },
    { words: 4, alliterate: true },
    { startsWith: 'calm', case: 'camel', suffix: 'dev' },
    { fit: 's3-bucket', wordLength: 4, exclude: ['otter'] },
  ],
  person: [
    {},
    { sex: 'female', born: 1985 },
    { born: '1920-1929', safe: true },
    { parts: 3, surnameFirst: true },
    { uniform: true },
    { startsWith: 'zo', maxLength: 9 },
    { lists: 'small' },
  ],
  id: [{}, { length: 5 }, { length: 9 }, { length: 12 }, { length: 36, lists: 'small' }],
  slug: [
    {},
    {
      partsOfSpeech: ['verb.gerund', 'adjective', 'noun'],
      categories: { adjective: ['color'], noun: ['animals', 'food'] },
    },
  ],
  pattern: [
    { templates: ['{given} of {city}', '{given.unisex} the {adjective:title}'], weights: [3, 1] },
    { templates: ['{verb.past}-{noun.people|noun.plants}-{digits:4}-{hex:20}-{octal:3}'] },
    { templates: ['{w}'], dictionaries: { w: { a: 0.1, b: 1 / 3, c: 7e12 / 9e12 } } },
    namemill.fromGcs({ type: 'markov_run', training_data: RIVERS }),
  ],
  invent: [
    { novel: true, startsWith: 'q' },
    { culture: 'fi', temperature: 1.5, maxLength: 5 },
    ...['letter', 'run', 'traits'].map((model) => ({ from: RIVERS, model })),
    ...['harsh', 'fluid', 'alien'].map((style) => ({ style, maxLength: 6 })),
  ],
};

/** Exports that make no names of their own, or only through the namers above. mask.test.ts pins those of `mask`. */
const OTHER_EXPORTS =
  /^(NamemillError|from[A-Z]\w+|toWordchain|parseRecipe|(open|load)Pack|(normalize|validate)Id|shortestPetname|cultures|mask|train|checkWords)$/;

function make(namer, options) {
  return namer === 'pattern'
    ? namemill.pattern(options, { seed: 'golden' })
    : EXPORTS[namer]({ ...options, seed: 'golden' });
}

const byChance = (names) => [...names.take(2), names.for('feature/login')];
const byIndex = (names) => [names.at(names.size / 3n), names.shuffled('golden').at(0)];
const pinned = (rows, file) =>
  expect(rows.map((row) => `${row.join('\t')}\n`).join('')).toMatchFileSnapshot(`./pinned/${file}.tsv`);

/** For a sample of a file's rows. */
function expectPinned(rows, file) {
  const lines = readFileSync(join(ROOT, `test/promises/pinned/${file}.tsv`), 'utf8').split('\n');
  for (const row of rows) expect(lines).toContain(row.join('\t'));
}

const DATA = Uint8Array.from({ length: 16 }, (_, i) => 17 * i + 3);
const CODECS = Object.entries(codecs).filter(([name]) => !OTHER_EXPORTS.test(name));

it('has golden names for every public generator', () => {
  expect(
    Object.keys(EXPORTS)
      .filter((name) => !OTHER_EXPORTS.test(name))
      .sort(),
  ).toEqual(Object.keys(NAMERS).sort());
});

function rowOf(namer, i) {
  const names = make(namer, NAMERS[namer][i]);
  return [
    `${namer} ${i + 1}`,
    ...byChance(names),
    names.unique().next().value,
    ...byIndex(names),
    names.bytes().encode(DATA),
  ];
}

it('keeps the names of every namer, by seed, key and index', SLOW, async () => {
  const rows = Object.entries(NAMERS).flatMap(([namer, cases]) => cases.map((_, i) => rowOf(namer, i)));
  await pinned(rows, 'namers');
});

it.each([
  ['petname', [0, 1, 3, 4, 5, 6, 7]],
  ['person', [0, 6]],
  ['id', [0, 1, 4]],
  ['slug', [0, 1]],
  ['pattern', [1, 2, 3]],
  ['invent', [2, 3, 4, 5]],
])('keeps the names of %s in the cases %j', (namer, cases) => {
  expectPinned(
    cases.map((i) => rowOf(namer, i)),
    'namers',
  );
});

function rowsOf({ id: culture, kind, groups }) {
  const [people, invented] = ['person', 'invent'].map((namer) => make(namer, { culture }));
  return [
    [`person ${culture}`, ...byChance(people), ...(kind === 'real' ? byIndex(people) : [])],
    [
      `invent ${culture}`,
      ...byChance(invented),
      ...byIndex(invented),
      ...groups.map((group) => make('invent', { culture, group }).next()),
    ],
  ];
}

it.each(['real', 'fantasy'])('keeps the names of every %s culture', { ...SLOW, timeout: 600_000 }, async (wanted) => {
  const cultures = namemill.cultures({ edition: 1 }).filter(({ kind }) => kind === wanted);
  await pinned(cultures.flatMap(rowsOf), `${wanted}-cultures`);
});

it('keeps the fields, mixes and Latin spellings of edition 1', async () => {
  const calls = [
    {},
    { sex: 'neutral' },
    { culture: 'ru', parts: 3 },
    { culture: 'de:2,nl:1', script: 'latin' },
    { culture: 'norse' },
  ];
  const rows = calls.flatMap((options) => {
    const people = make('person', options);
    return people.take(3).map((name) => [JSON.stringify(options), ...Object.values(people.fields(name))]);
  });
  await pinned(rows, 'fields');
});

it.each(['is', 'ko', 'dwarf'])('keeps the names of the culture %s', (wanted) => {
  const culture = namemill.cultures({ edition: 1 }).find(({ id }) => id === wanted);
  expectPinned(rowsOf(culture), `${culture.kind}-cultures`);
});

it('keeps the words of every codec and list', async () => {
  const rows = [
    ...CODECS.map(([name, codec]) => [name, (typeof codec === 'function' ? codec() : codec).encode(DATA)]),
    ['bytewords, repairing', codecs.bytewords({ repair: 2, checksum: true }).encode(DATA)],
    ...LIST_NAMES.map((words) => [`dense ${words}`, codecs.dense({ words }).encode(DATA)]),
  ];
  await pinned(rows, 'codecs');
});
