import { expect, it, vi } from 'vitest';
import { rowsInBulk } from '../../cli/namers/bulk.js';
import { rowsOf } from '../../cli/namers/rows.js';
import { cultures, pattern, person, petname } from '../../src/index.js';
import { namemill } from '../support/cli.js';
import { SLOW } from '../support/slow.js';

const fields = ['email', 'name', 'sex', 'given', 'middle', 'surname', 'username'];

/** Says how many of the first rows came from the draw, or nothing if these names have no such path. */
function compare(make, flags) {
  const [fast, plain] = [make(), make()];
  const { line } = rowsOf(plain.source.names, flags);
  const readBack = vi.fn(line);
  const pages = rowsInBulk(fast, 1e6, flags, readBack);
  if (!pages) return undefined;
  const rows = Buffer.from(pages.next().value).toString().split('\n').slice(0, -1);
  expect(rows).toEqual(rows.map(() => line(plain.next())));
  return rows.length - readBack.mock.calls.length;
}

it.each([
  [{}, { json: true }],
  [{}, { fields }],
  [
    { culture: 'es', domain: 'mail.test' },
    { fields, format: 'tsv' },
  ],
  [
    { culture: 'ru', parts: 3, surnameFirst: true, edition: 2 },
    { fields, json: true },
  ],
  [{ culture: 'nl', sex: 'male', edition: 2, maxLength: 14 }, { fields }],
  [{ culture: 'vi', script: 'latin', edition: 2 }, { fields }],
  [{ culture: 'de', layout: '{given}', edition: 2 }, { fields }],
])('the rows of person(%j) with %j are those of reading each name back', (options, flags) => {
  expect(compare(() => person({ ...options, seed: 1 }), flags)).toBeGreaterThan(100);
});

it('so are those of every culture', SLOW, () => {
  const real = cultures().filter(({ kind }) => kind === 'real');
  const made = real.map(({ id }) => compare(() => person({ culture: id, edition: 2, seed: 1 }), { fields }));
  expect(made.filter(Boolean).length).toBeGreaterThan(50);
});

it('and of other namers, whose words may need quoting or hold the separator', () => {
  expect(compare(() => petname({ words: 3, seed: 1 }), { json: true })).toBeGreaterThan(100);
  const w = ['a', 'b', 'a-b', 'b-a', '=x', 'q"', 'c,d', 'é', '1', '🦦'];
  for (const flags of [{ json: true }, { fields: ['name'] }])
    expect(compare(() => pattern('{w}-{w}', { dictionaries: { w }, seed: 1 }), flags)).toBeGreaterThan(50);
});

it('the command prints them under their header', () => {
  const run = (count) => namemill(['person', '--fields', 'name,sex,email', '--seed', '1', '--count', count]).lines;
  const many = run('20000');
  expect(many).toHaveLength(20_001);
  expect(many.slice(0, 3001)).toEqual(run('3000'));
});
