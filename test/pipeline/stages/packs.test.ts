/** The content of the committed packs. */
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { parse } from 'csv-parse/sync';
import { describe, expect, test } from 'vitest';
import { openPack } from '../../../src/pack/read.js';
import { ROOT } from '../../support/cli.js';
import { weightsOf } from '../project.js';

const REFERENCE = process.env.NAMEMILL_REFERENCE_DATA;
const bytesOf = (file) => readFileSync(join(ROOT, 'dist-data', file));
const load = (name) => openPack(bytesOf(`${name}.1.msgpack`));
const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
const split = (text) => text.trim().split(/\s+/);
const among = (words, text) => split(text).filter((word) => words.includes(word));

test('the manifest matches the folder', () => {
  const { packs } = JSON.parse(bytesOf('manifest.json'));
  const files = readdirSync(join(ROOT, 'dist-data')).filter((file) => file.endsWith('.msgpack'));
  expect(packs.map(({ file }) => file)).toEqual(files.sort());
  for (const { file, sha256 } of packs) expect(createHash('sha256').update(bytesOf(file)).digest('hex')).toBe(sha256);
});

describe('given names', () => {
  const years = load('given-us-years');
  const names = years.text('names', 'name');

  test('cover 1880 to 2024, less only the placeholders', () => {
    const tables = years.tables.filter((table) => table !== 'names');
    expect(tables).toHaveLength(2 * 145);
    const missing = 372_009_150 - sum(tables.map((table) => years.integers(table, 'cumulative').at(-1)));
    expect(missing).toBeGreaterThan(0);
    expect(missing).toBeLessThan(60_000);
    expect(among(names, 'Unknown Baby Infant Babygirl Notnamed Unnamed Male Female')).toEqual([]);
    expect(among(names, 'Nan True McKenzie Mackenzie')).toHaveLength(4);
  });

  test('Jessica is 2.81% of the girls of 1985', () => {
    const weights = weightsOf(years, 'female.1985');
    const row = years.integers('female.1985', 'id').indexOf(names.indexOf('Jessica'));
    expect(((100 * weights[row]) / sum(weights)).toFixed(2)).toBe('2.81');
  });
});

describe('surnames', () => {
  const pack = load('surnames-us');
  const names = pack.text('surname', 'name');
  const weights = weightsOf(pack, 'surname');

  test('are all there, well cased, and Smith is 1.11%', () => {
    expect(new Set(names).size).toBe(88_799);
    expect([names[0], ((100 * weights[0]) / sum(weights)).toFixed(2)]).toEqual(['Smith', '1.11']);
    expect(names).toEqual(
      expect.arrayContaining(['St. John', ...split("McDonald O'Brien Mack Macias Oliver Stone Null")]),
    );
  });

  test.skipIf(!REFERENCE)("follow the Census Bureau's full table", () => {
    const rows = parse(readFileSync(join(REFERENCE, 'census/dist.all.last.1990.csv')), { columns: true });
    expect(names.map((name) => name.replace(/['. ]/g, '').toUpperCase())).toEqual(rows.map(({ name }) => name));
    const ours = pack.integers('surname', 'cumulative');
    const gaps = rows.map((row, i) => Math.abs(ours[i] / 1e7 - Number(row.cumulative_frequency)));
    expect(gaps.reduce((most, gap) => Math.max(most, gap))).toBeLessThan(0.03);
    const effective = sum(weights) ** 2 / sum(weights.map((weight) => weight * weight));
    expect(Math.abs(effective - 1173)).toBeLessThan(3);
  });
});

test.each([
  ['given-us', 'female', 'Gay Gypsy', 'Maria Angie Nancy Faith'],
  ['given-us', 'male', 'Dick', 'Peter Jesus Christian Jerry'],
  ['surnames-us', 'surname', 'Dick Cocks Fagg Coon Negro Gay Hooker', 'Johnson Black Lynch Church Hancock Dickinson'],
])('%s %s is heaviest first and flags only what offends', (name, table, unsafe, ordinary) => {
  const pack = load(name);
  const weights = weightsOf(pack, table);
  expect(weights.every((weight, i) => weight > 0 && (i === 0 || weight <= weights[i - 1]))).toBe(true);
  const flags = (text) =>
    split(text).map((word) => pack.integers(table, 'unsafe')[pack.text(table, 'name').indexOf(word)]);
  expect(new Set(flags(unsafe))).toEqual(new Set([1]));
  expect(new Set(flags(ordinary))).toEqual(new Set([0]));
});

test('cities are many, distinct and plain', () => {
  const cities = load('cities').text('city', 'name');
  expect(new Set(cities).size).toBe(cities.length);
  expect(cities.length).toBeGreaterThanOrEqual(20_000);
  expect(cities.filter((city) => /[\d()[\],/]|\bDistrict\b/.test(city))).toEqual([]);
  expect(among(cities.slice(0, 100), 'Shanghai Tokyo London Lagos')).toHaveLength(4);
});

describe('words', () => {
  const tiers = { small: load('words-small'), medium: load('words-medium'), large: load('words-large') };
  const PARTS = ['adjective', 'adverb', 'noun', 'verb'];
  const ASK_ONLY = split('people family profession religion health').map((name) => `noun.${name}`);
  const CATEGORIES = [
    ...split('appearance color condition personality quantity shapes size sounds taste time touch').map(
      (name) => `adjective.${name}`,
    ),
    ...split('animals business education food media place science sports technology thing time transportation').map(
      (name) => `noun.${name}`,
    ),
  ];
  const listsOf = (pack) => pack.tables.filter((table) => table !== 'blocked');
  const everyWord = (pack) => [
    ...listsOf(pack).flatMap((table) => pack.text(table, 'word')),
    ...pack.text('verb', 'past'),
    ...pack.text('verb', 'gerund'),
  ];
  const missingFrom = (whole, words) => {
    const known = new Set(whole);
    return words.filter((word) => !known.has(word));
  };

  test('each tier has its size', () => {
    const least = { adjective: 1300, noun: 3000, adverb: 400, verb: 800 };
    for (const part of PARTS) expect(tiers.medium.rows(part)).toBeGreaterThanOrEqual(least[part]);
    expect(PARTS.map((part) => tiers.small.rows(part))).toEqual([450, 450, 450, 450]);
    expect(new Set(PARTS.flatMap((part) => tiers.large.text(part, 'word'))).size).toBeGreaterThanOrEqual(40_000);
    expect(gzipSync(bytesOf('words-small.1.msgpack')).length).toBeLessThan(12_000);
  });

  test('each tier holds the smaller one', () => {
    for (const [inner, outer] of [
      [tiers.small, tiers.medium],
      [tiers.medium, tiers.large],
    ]) {
      for (const table of listsOf(inner))
        expect(missingFrom(outer.text(table, 'word'), inner.text(table, 'word'))).toEqual([]);
    }
  });

  test('small has adjectives and nouns of every length from 3 to 9', () => {
    for (const part of ['adjective', 'noun']) {
      const lengths = tiers.small.text(part, 'word').map((word) => word.length);
      expect(missingFrom(lengths, [3, 4, 5, 6, 7, 8, 9])).toEqual([]);
    }
  });

  test.each(Object.entries(tiers))('%s is sorted, plain and consistent', (_, pack) => {
    expect(everyWord(pack).filter((word) => !/^[a-z]+$/.test(word))).toEqual([]);
    for (const table of listsOf(pack))
      expect(pack.text(table, 'word')).toEqual([...new Set(pack.text(table, 'word'))].sort());
    for (const table of [...CATEGORIES, ...ASK_ONLY]) expect(pack.rows(table), table).toBeGreaterThan(0);
    for (const table of CATEGORIES) {
      expect(missingFrom(pack.text(table.split('.')[0], 'word'), pack.text(table, 'word'))).toEqual([]);
    }
    const askOnly = ASK_ONLY.flatMap((table) => pack.text(table, 'word'));
    expect(missingFrom(pack.text('noun', 'word'), askOnly)).toEqual(askOnly);
    const blocked = ['first', 'second'].flatMap((side) => pack.text('blocked', side).flatMap(split));
    expect(missingFrom(everyWord(pack), blocked)).toEqual([]);
  });

  test('medium has none of the words that have embarrassed other tools', () => {
    const never =
      'racial disgust abusive slave cheap throbbing woodcock crazy dumb burro abduct doped manure mortuary thief';
    expect(among(everyWord(tiers.medium), never)).toEqual([]);
    expect(among(tiers.medium.text('noun', 'word'), 'dad woman man girl boy priest')).toEqual([]);
  });

  test('large has no slurs or obscenities', () => {
    expect(
      among(
        everyWord(tiers.large),
        'fuck shit cunt bitch whore slut faggot retarded rape racial throbbing burro slave woodcock',
      ),
    ).toEqual([]);
  });

  test('verbs have their right forms', () => {
    const pack = tiers.medium;
    const forms = (verb) =>
      ['past', 'gerund'].map((form) => pack.text('verb', form)[pack.text('verb', 'word').indexOf(verb)]);
    expect(['swim', 'hop', 'fly', 'dance', 'travel'].flatMap(forms).join(' ')).toBe(
      'swam swimming hopped hopping flew flying danced dancing traveled traveling',
    );
  });
});
