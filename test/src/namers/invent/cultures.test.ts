import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import * as core from '../../../../src/core.js';
import { cultures, invent, person } from '../../../../src/index.js';
import { shippedPack } from '../../../../src/node/packs.js';
import { ROOT } from '../../../support/cli.js';
import { sweep } from '../../../support/slow.js';

const REAL = cultures().filter(({ kind }) => kind === 'real');

describe('invented names of real cultures', () => {
  sweep(
    REAL.map(({ id, groups }) => [id, groups]),
    ([id]) => ['fi', 'ko', 'ru'].includes(id),
  )('%s has them in every group, from its pack alone', (id, groups) => {
    const pack = shippedPack(`culture-${id}`);
    for (const group of groups) {
      const names = core.invent({ culture: id, group, packs: [pack], edition: 'latest', seed: 1 }).take(200);
      expect(new Set(names).size, group).toBeGreaterThan(20);
      if (group !== 'female' && group !== 'male') continue;
      const known = new Set(pack.text(group, 'name'));
      expect(names.filter((name) => !known.has(name)).length, group).toBeGreaterThan(50);
    }
  });

  it.each([
    ['ru', /[ая]$/, /[внй]$/],
    ['is', /dóttir$/, /son$/],
    ['lt', /ė$/, /[sa]$/],
  ])('have surnames that agree with sex in %s', (culture, feminine, masculine) => {
    const draw = (sex) => invent({ culture, sex, full: true, seed: 1, edition: 'latest' }).take(200);
    expect(draw('female').filter((name) => !feminine.test(name))).toEqual([]);
    expect(draw('male').filter((name) => !masculine.test(name))).toEqual([]);
  });

  it('have one syllable of surname and two of given name in Korean', () => {
    const names = invent({ culture: 'ko', full: true, seed: 1 }).take(100);
    expect(names.filter((name) => name.length !== 3)).toEqual([]);
  });
});

it('person gives the invented full names of a fantasy culture', () => {
  const options = { culture: 'dwarf', sex: 'female', seed: 1 };
  expect(person(options).take(5)).toEqual(invent({ ...options, full: true }).take(5));
  expect(() => person({ ...options, uniform: true })).toThrow('are invented');
});

it('the culture packs of an edition are together under 2.5 MB gzipped', () => {
  const files = cultures().map(({ id }) => `culture-${id}.${shippedPack(`culture-${id}`).edition}.msgpack`);
  const sizes = files.map((file) => gzipSync(readFileSync(`${ROOT}dist-data/${file}`)).length);
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(2_500_000);
});

it('the docs give the size of every real culture', () => {
  const page = readFileSync(`${ROOT}docs/reference/cultures.md`, 'utf8');
  for (const { id, label } of REAL) {
    const sizes = ['female', 'male', 'surname'].map((group) => shippedPack(`culture-${id}`).rows(group));
    expect(page).toContain(`| \`${id}\` | ${label} | ${sizes.join(' / ')} |`);
  }
});
