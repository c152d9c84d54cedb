import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { cultures, invent } from '../../../../src/index.js';
import { ROOT } from '../../../support/cli.js';
import { SLOW, slowUnless } from '../../../support/slow.js';
import { judgeOf } from './judge.js';

const FANTASY = cultures().filter(({ kind }) => kind === 'fantasy');
const SEXES = ['female', 'male'];
const PAGE_PATH = join(ROOT, 'docs/reference/cultures.md');
const PAGE = readFileSync(PAGE_PATH, 'utf8');

const textOf = (id, file) => readFileSync(join(ROOT, 'raw-data/cultures', id, file), 'utf8');

function listedNames(id, group) {
  const { sources = [] } = JSON.parse(textOf(id, 'culture.json')).groups[group];
  return sources.flatMap(({ file }) => (file ? textOf(id, file).split('\n') : []));
}

function distinct(options, count) {
  const names = [];
  for (const name of invent({ ...options, novel: true, seed: 'fantasy', edition: 'latest' }).unique()) {
    if (names.push(name) === count) break;
  }
  return names;
}

it('has 27 fantasy and historical cultures', () => {
  expect(FANTASY).toHaveLength(27);
});

describe.each(FANTASY)('$id', ({ id, groups }) => {
  it.each(groups)('gives 5,000 distinct new names for %s', slowUnless(['dwarf', 'norse'].includes(id)), (group) => {
    const names = new Set(distinct({ culture: id, group }, 5000));
    expect(names.size).toBe(5000);
    expect(listedNames(id, group).filter((name) => names.has(name))).toEqual([]);
  });

  // test/docs runs the command, and compares its output.
  it('has a line and a sample in the docs', () => {
    expect(PAGE).toContain(`\n| \`${id}\` |`);
    expect(PAGE).toContain(`\n$ namemill invent --culture ${id} `);
  });
});

it.each([
  ['norse', 'female', / \w+dottir$/],
  ['norse', 'male', / \w+son$/],
  ['roman', 'female', /^\w+ia /],
  ['roman', 'male', /^\w+ius /],
  ['slavic', 'female', / \w+vna$/],
  ['slavic', 'male', / \w+vich$/],
])('makes full %s names agree with the sex %s', (culture, sex, form) => {
  const names = invent({ culture, sex, full: true, seed: 'fantasy', edition: 'latest' }).take(20_000);
  expect(names.filter((name) => !form.test(name))).toEqual([]);
});

it('has cultures that a judge tells apart as often as the docs say', SLOW, () => {
  const drawn = FANTASY.map(({ id }) => [id, SEXES.map((group) => distinct({ culture: id, group }, 500))]);
  const part = (bySex, parity) => bySex.flatMap((names) => names.filter((_, i) => i % 2 === parity));
  const judge = judgeOf(new Map(drawn.map(([id, bySex]) => [id, part(bySex, 0)])));
  const shares = drawn.map(([id, bySex]) => {
    const unseen = part(bySex, 1);
    return [id, (100 * unseen.filter((name) => judge(name) === id).length) / unseen.length];
  });
  const mean = shares.reduce((sum, [, share]) => sum + share, 0) / shares.length;
  const shareOf = new Map(shares);
  const measured = PAGE.replace(
    /^(\| `([a-z-]+)` \|.* )\d+% \|$/gm,
    (_, row, id) => `${row}${Math.round(shareOf.get(id))}% |`,
  ).replace(/\*\*\d+% of the time/, `**${Math.round(mean)}% of the time`);
  if (process.env.NAMEMILL_UPDATE_DOCS === '1') writeFileSync(PAGE_PATH, measured);

  expect(Math.min(...shareOf.values())).toBeGreaterThan(70);
  expect(readFileSync(PAGE_PATH, 'utf8')).toBe(measured);
});
