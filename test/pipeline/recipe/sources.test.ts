import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { sqlText } from '../../../pipeline/engine/database.js';
import { scratch } from '../../support/cli.js';
import { sweep } from '../../support/slow.js';
import { buildIn, built, entriesOf, hashesIn, runSql } from './support.js';

const MESSY = `name,count,state
Müller,10,TX
Mu\u0308ller ,1,TX
müller,3,TX
Null,14,tx
__proto__,2,TX
"O'Hara, ""Jr""",1,TX
,4,TX
Nobody,0,TX
ALL OTHER NAMES,31,TX
Elsewhere,oops,CA
`;

/** Gives the same rows as each kind of source. */
async function asEveryKind(text) {
  const folder = join(scratch(), "it's [a] *folder");
  mkdirSync(folder);
  writeFileSync(join(folder, 'rows.csv'), text);
  writeFileSync(join(folder, 'rows.csv.gz'), gzipSync(text));
  const plain = join(scratch({ 'rows.csv': text }), 'rows.csv');
  await runSql(
    `copy (from read_csv(${sqlText(plain)}, all_varchar = true, header = true)) to ${sqlText(join(folder, 'rows.parquet'))}`,
  );
  return folder;
}

const KINDS = [{ list: 'rows.csv' }, { csv: 'rows.csv' }, { csv: 'rows.csv.gz' }, { parquet: 'rows.parquet' }];

describe.each(KINDS)('%j', (source) => {
  test('merges spellings and accounts for every row', async () => {
    const { pack, said } = await built(await asEveryKind(MESSY), { sources: [{ ...source, where: ['state=TX'] }] });
    expect(entriesOf(pack)).toEqual([
      ['Müller', 14],
      ['Null', 14],
      ['__proto__', 2],
      ['O\'Hara, "Jr"', 1],
    ]);
    expect(pack.meta).toEqual({
      replaces: 'surnames-us',
      rows: { read: 10, kept: 4, merged: 2, rejected: { 'catch-all': 1, filtered: 1, 'no-name': 1, 'zero-weight': 1 } },
      uncoveredShare: 0.5,
    });
    expect(said).toContain('left out 1 row for all other names ("ALL OTHER NAMES"): an uncovered share of 50%');
  });

  test('divides given names by sex, and recases them as given names', async () => {
    const folder = await asEveryKind('name,sex,births\nodell,F,5\nodell,male,7\nann,f,9\npat,X,1\nann,F,1\n');
    const { pack } = await built(folder, { name: 'given-us', sources: [source] });
    expect(entriesOf(pack, 'female')).toEqual([
      ['Ann', 10],
      ['Odell', 5],
    ]);
    expect(entriesOf(pack, 'male')).toEqual([['Odell', 7]]);
    expect(pack.meta.rows).toMatchObject({ read: 5, kept: 3, merged: 1 });
    expect(Object.values(pack.meta.rows.rejected)).toEqual([1]);
  });

  test('keeps fractions in proportion', async () => {
    const { pack } = await built(await asEveryKind('name,share\nAa,0.1\nAa,0.2\nBb,1.005\n'), { sources: [source] });
    expect(entriesOf(pack)).toEqual([
      ['Bb', 1005],
      ['Aa', 300],
    ]);
  });

  sweep(['-1', 'many', '', 'NaN', 'inf', '1e300'], (weight) => weight === '-1')(
    'refuses the weight "%s"',
    async (weight) => {
      const folder = await asEveryKind(`name,count\nAa,1\nBb,${weight}\nCc,2\n`);
      await expect(built(folder, { sources: [source] })).rejects.toThrow(/rows\.(csv|parquet).*(line 3|"Bb")/);
    },
  );

  test('names the key that settles a doubt', async () => {
    const folder = await asEveryKind('name,count,births\nAa,1,2\n');
    await expect(built(folder, { sources: [source] })).rejects.toThrow('Give "weightColumn" one of');
    const settled = { ...source, weightColumn: 'births' };
    await expect(built(folder, { name: 'given-us', sources: [settled] })).rejects.toThrow('"assumeSex"');
  });
});

test('the weights are those of a brute-force count, whatever the threads', async () => {
  const row = fc.tuple(fc.stringMatching(/^[A-Fa-f][a-c]{2}$/), fc.integer({ min: 1, max: 1e9 }));
  const rows = fc.sample(row, { seed: 1, numRuns: 3000 });
  const totals = new Map();
  for (const [name, weight] of rows) totals.set(name.toLowerCase(), (totals.get(name.toLowerCase()) ?? 0) + weight);
  const halves = {
    'a.csv': `name,count\n${rows.slice(0, 999).join('\n')}`,
    'b.csv': `name,count\n${rows.slice(999).join('\n')}`,
  };
  const { pack, folder } = await built(halves, { sources: [{ list: 'a.csv' }, { csv: 'b.csv' }] });
  expect(new Map(entriesOf(pack).map(([name, weight]) => [name.toLowerCase(), weight]))).toEqual(totals);
  for (const threads of [1, 7]) {
    await buildIn(folder, { threads, force: true, out: join(folder, 'again') });
    expect(hashesIn(join(folder, 'again'))).toEqual(hashesIn(join(folder, 'packs')));
  }
});

test('a folder of Parquet files is read with its partitions, and without unfinished files', async () => {
  const folder = scratch();
  const rows = "values ('Aa', 0.1::float, 'TX'), ('Bb', 0.3, 'TX'), ('Cc', 1, 'CA'), (E'Bad\\b', 1, 'TX')";
  await runSql(
    `copy (from (${rows}) t(name, share, state)) to ${sqlText(join(folder, 'lake'))} (format parquet, partition_by state)`,
  );
  mkdirSync(join(folder, 'lake/_temporary'));
  writeFileSync(join(folder, 'lake/_temporary/part.parquet'), 'torn');
  const { pack } = await built(folder, { sources: [{ parquet: 'lake', where: ['state=TX'] }] });
  expect(entriesOf(pack)).toEqual([
    ['Bb', 3],
    ['Aa', 1],
  ]);
  expect(pack.meta.rows.rejected).toEqual({ broken: 1, filtered: 1 });
});

test('exclude, minWeight and top each leave their rows in the account', async () => {
  const files = { 'a.txt': 'AA\nAA\nAA\nAA\nBB\nBB\nBB\nCC\nCC\nDD\n' };
  const { pack } = await built(files, {
    sources: [{ csv: 'a.txt', columns: ['name'], keepCase: true }],
    exclude: ['aa'],
    minWeight: 2,
    top: 1,
  });
  expect(entriesOf(pack)).toEqual([['BB', 3]]);
  expect(pack.meta.rows).toEqual({
    read: 10,
    kept: 1,
    merged: 2,
    rejected: { excluded: 4, light: 1, 'beyond-top': 2 },
  });
});

test('profanity is flagged without a download, also where no shipped name has it', async () => {
  const files = { 'a.txt': 'Smith\nShithead\nBlack\nVoldemort\n' };
  const { pack } = await built(files, { sources: [{ list: 'a.txt' }], unsafe: ['voldemort'] });
  const flagged = pack.text('surname', 'name').filter((_, row) => pack.integers('surname', 'unsafe')[row]);
  expect(flagged).toEqual(['Shithead', 'Voldemort']);
});

test('an unchanged source is not read again, and a changed one is', async () => {
  const { folder } = await built({ 'a.txt': 'Aa\n' }, { sources: [{ list: 'a.txt' }] });
  expect(await buildIn(folder)).toMatch(/^ingest +up to date.*read 1 row.*is up to date/s);
  writeFileSync(join(folder, 'a.txt'), 'Bb\n');
  expect(entriesOf((await built(folder, { sources: [{ list: 'a.txt' }] })).pack)).toEqual([['Bb', 1]]);
});

test.each([
  [{ list: 'absent.csv' }, /absent\.csv, the source at packs\[0\]\.sources\[0\]: there is no such file/],
  [{ list: '.' }, /it is not a file/],
  [{ parquet: '.' }, /holds no \.parquet file/],
  [{ parquet: 'a.csv' }, /a\.csv cannot be read: .*magic bytes/],
  [{ csv: 'bare.csv' }, /begins with "Aa", which may be a heading or a name/],
  [{ csv: 'ragged.csv' }, /ragged\.csv cannot be read: .*read it as a "list"/],
  [{ csv: 'a.csv', where: ['name=Zz'] }, /would have no surname names: .*not matching "where"/],
  [{ csv: 'a.csv', nameColumn: 'x"; --' }, /has no column .*Give "nameColumn" one of/],
])('%j is refused', async (source, message) => {
  const files = {
    'a.csv': 'name,count\nAa,1\n',
    'bare.csv': 'Aa,1\nBb,2\n',
    'ragged.csv': 'name,count\nAa,1\nBb,2,3,4\nCc,1\n',
  };
  await expect(built(files, { sources: [source] })).rejects.toThrow(message);
});
