import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readList } from '../../../pipeline/lists/index.js';

const REFERENCE = process.env.NAMEMILL_REFERENCE_DATA;

test.skipIf(!REFERENCE).each([
  ['census/dist.all.last.1990.csv', 88_799, ['Smith', 1.006]],
  ['census/dist.female.first.1990.csv', 4275, ['Mary', 2.629]],
  ['census/dist.male.first.1990.csv', 1219, ['James', 3.318]],
  ['census/surnames-2010.csv', 162_253, ['aab', 133]],
])('every name of %s loads', async (file, count, first) => {
  const { entries, account } = await readList(join(REFERENCE, file));
  expect([entries.length, entries[0], account.leftOut]).toEqual([count, first, []]);
});

test.skipIf(!REFERENCE)('a plain list counts each mention', async () => {
  const path = join(REFERENCE, 'makemore-names.txt');
  const lines = readFileSync(path, 'utf8').trim().split('\n');
  const { entries, weighted } = await readList(path);
  expect(weighted).toBe(false);
  expect(entries.map(([name]) => name)).toEqual([...new Set(lines)]);
  expect(entries.reduce((sum, [, weight]) => sum + weight, 0)).toBe(lines.length);
});
