import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { expect, it } from 'vitest';
import { Database, parquet } from '../../pipeline/engine/database.js';
import { scratch } from '../support/cli.js';
import { invoke } from '../support/invoke.js';

const run = (line, ...rest) => {
  const options = typeof rest.at(-1) === 'object' ? rest.pop() : {};
  return invoke([...line.split(' '), ...rest], options);
};

it.each([
  '--seed a --count 20',
  '--seed a --unique --count 20',
  '--for k',
  '--shuffle k --at 5 --count 3',
  '--all --count 4',
])('a table has the names of %s', async (action) => {
  const { lines } = await run(`person --culture nl ${action}`);
  const rows = parse((await run(`person --culture nl ${action} --fields name,sortName,email`)).stdout, {
    columns: true,
  });
  expect(rows.map(({ name }) => name)).toEqual(lines);
  expect(rows.every(({ sortName, email }) => sortName.includes(', ') && email.includes('@'))).toBe(true);
});

it('every format holds the same table, and the ending of -o chooses it', async () => {
  const cwd = scratch({});
  const base = 'person --seed a --culture ja,nl --count 30 --fields name,middle,sortName';
  const expected = parse((await run(base)).stdout, { columns: true });
  for (const ending of ['tsv', 'jsonl', 'parquet']) await run(`${base} -o out.${ending}`, { cwd });
  const text = (file) => readFileSync(join(cwd, file), 'utf8');
  expect(parse(text('out.tsv'), { columns: true, delimiter: '\t' })).toEqual(expected);
  expect(text('out.jsonl').trim().split('\n').map(JSON.parse)).toEqual(expected);
  const database = await Database.open(':memory:');
  expect(await database.rows(`from ${parquet(join(cwd, 'out.parquet'))}`)).toEqual(expected);
  database.close();
});

it('a key or an index is a field, and no cell starts a formula', async () => {
  const { stdout } = await run('person --for - --fields key,given', { input: '=1+1\n@a,"b"\n' });
  expect(parse(stdout).map(([key]) => key)).toEqual(['key', "'=1+1", `'@a,"b"`]);
  expect((await run('petname --at - --fields index,noun', { input: '7\n\n' })).stdout).toMatch(
    /^index,noun\n7,\w+\n,\n$/,
  );
  expect((await run('pattern ={digits:2} --fields name --format tsv')).lines[1]).toMatch(/^'=\d\d$/);
});

it('--print shows one person, and closes the gaps of empty fields', async () => {
  const { stdout } = await run(
    'person --culture de --sex neutral --print',
    '{title} {given} {middle} {surname:upper} {{{given}}} {middle}',
  );
  expect(stdout).toMatch(/^(\S+) \p{Lu}+ \{\1\}\n$/u);
});

it('--json has the sex', async () => {
  const rows = (await run('person --culture is --count 20 --json')).lines.map((line) => JSON.parse(line));
  for (const { name, sex } of rows)
    if (/(dóttir|son)$/.test(name)) expect(sex).toBe(/son$/.test(name) ? 'male' : 'female');
});

it('a failure leaves no file', async () => {
  const cwd = scratch({});
  const { status } = await run('pattern {digits:1} --unique --count 11 --fields name -o out.csv', { cwd });
  expect([status, readdirSync(cwd)]).toEqual([1, []]);
});

it.each([
  ['person --fields nmae', 2, /no field "nmae".*sortName/],
  ['person --fields name,name', 2, /twice/],
  ['person --fields key', 2, /goes with --for/],
  ['person --format tsv', 2, /Add --fields/],
  ['person --stats --fields name', 2, /cannot be used with --stats/],
  ['person --stream -o out.txt', 2, /no end/],
  ['person --fields name -o out.xlsx', 2, /no workbooks/],
  ['person --print name', 2, /names no field/],
  ['person --culture ja --seed 1 --fields reading', 1, /edition 2/],
  ['person --layout {given}-{given:lower}', 0, /use --print/],
  ['person --culture pl --culture ja', 0, /only the last --culture counts/],
  ['person --domain a.test', 0, /Ignored --domain/],
  ['person --culture vi --fit dns-label --seed 1', 0, /drops 118,404 of these 119,376 names.*--script latin/],
  ['person --culture ja-Latn --seed 1', 0, /--script latin/],
  ['person --culture en-GB,pl --seed 1', 0, /Edition 1 has no culture en-GB/],
  ['person --culture ja-Latn,vi --fit dns-label', 0, /^$/],
])('%s', async (line, status, message) => {
  const result = await run(line, { cwd: scratch({}) });
  expect([result.status, result.stderr]).toEqual([status, expect.stringMatching(message)]);
  if (status > 0) expect(result.stdout).toBe('');
});
