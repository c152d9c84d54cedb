import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { Database } from '../../pipeline/engine/database.js';
import { person, petname } from '../../src/index.js';
import { BIN, scratch } from '../support/cli.js';
import { invoke } from '../support/invoke.js';

const sql = (query, flags = [], cwd = scratch()) => invoke(['sql', query, ...flags], { cwd });
const printed = async (line) => (await invoke(line.split(' '))).stdout.split('\n').slice(0, -1);
const UUID = 'f81d4fae-7dec-11d0-a765-00a0c91e6bf6';

async function values(query, flags = [], cwd = undefined) {
  const { stdout, stderr } = await sql(query, ['--format', 'json', ...flags], cwd);
  expect(stderr).toBe('');
  return JSON.parse(stdout).flatMap(Object.values);
}

/** A built warehouse whose table has enough row groups for DuckDB to read it on several threads. */
async function folderWithIds() {
  const folder = scratch();
  const database = await Database.open(join(folder, 'namemill.duckdb'));
  await database.run('create table ids as from range(260000) t(id)');
  database.close();
  return folder;
}

describe("give the command's names", () => {
  test.each([
    [`person_for('user-7', '{"culture":"de","salt":"s"}')`, 'person --for user-7 --culture de --salt s'],
    [`person_for(7, json_object('culture', 'pl', 'edition', 2))`, 'person --for 7 --culture pl --edition 2'],
    [`petname_for('a_key_of_over_twelve_bytes:_é')`, 'petname --for a_key_of_over_twelve_bytes:_é'],
    [
      `person_for(7, '{"culture":"pl:3,de:1","field":"email","domain":"a.test"}')`,
      'person --for 7 --culture pl:3,de:1 --domain a.test --print {email}',
    ],
    [
      `person_at(7, 'k', '{"culture":"ru","script":"latin","field":"given"}')`,
      'person --at 7 --shuffle k --culture ru --script latin --print {given}',
    ],
    [`petname_for(7, '{"language":"de","nouns":"animals"}')`, 'petname --for 7 --language de --nouns animals'],
    ['petname_for(-7::tinyint)', 'petname --for=-7'],
    ['petname_for(7::decimal(18, 0))', 'petname --for 7'],
    ['petname_for(7::double)', 'petname --for 7'],
    ['petname_for(18446744073709551615::ubigint)', 'petname --for 18446744073709551615'],
    [`petname_for('${UUID}'::uuid)`, `petname --for ${UUID}`],
    [`petname_for(unhex('${UUID.replaceAll('-', '')}'))`, `petname --for ${UUID}`],
    [`person_at(12, 'k', '{"culture":"ja"}')`, 'person --at 12 --shuffle k --culture ja'],
    [`petname_at('12', 5)`, 'petname --at 12 --shuffle 5'],
    [`petname_at(12, '')`, 'petname --at 12 --shuffle='],
    [`petname_at(${2n ** 100n}::hugeint, 'k', '{"words":12}')`, `petname --at ${2n ** 100n} --shuffle k --words 12`],
  ])('%s', async (call, command) => {
    const expected = await printed(command);
    expect(expected).toHaveLength(1);
    expect(await values(`select ${call}`)).toEqual(expected);
  });
});

test('NULL anywhere gives NULL, in that row alone', async () => {
  const query = `select petname_for(i, options), petname_at(i, shuffle, options) from (values
    (null, 'k', '{}'), (1, null, '{}'), (1, 'k', null), (2, 'k', '{}')) t(i, shuffle, options)`;
  const names = petname();
  const expected = [null, null, names.for(1), null, null, null, names.for(2), names.shuffled('k').at(2)];
  expect(await values(query)).toEqual(expected);
  expect(await values('select person_for(null), person_at(1, null)')).toEqual([null, null]);
});

test('options, salts and shuffles may differ from row to row, in more ways than are kept', async () => {
  const query = `select petname_for(i, json_object('prefix', 'p' || i % 1100, 'salt', i)),
    petname_at(i, i % 3, json_object('lists', 'small', 'suffix', 's' || i % 40)) from range(2500) t(i)`;
  const found = await values(query);
  for (let i = 0; i < 2500; i += 97) {
    const ordered = petname({ lists: 'small', suffix: `s${i % 40}` }).shuffled(i % 3);
    expect(found.slice(2 * i, 2 * i + 2)).toEqual([
      petname({ prefix: `p${i % 1100}` }).for(i, { salt: i }),
      ordered.at(i),
    ]);
  }
});

test('work in a view and a macro, on a built warehouse that stays as it was, across threads', async () => {
  const folder = await folderWithIds();
  const before = readFileSync(join(folder, 'namemill.duckdb'));
  const query = `create temp macro own(id) as petname_at(id, 'k'); create temp view named as select id, own(id) as name from ids;
    select count(distinct name), arg_max(name, id), person_for(max(id)) from named`;
  expect(await values(query, ['--work', folder])).toEqual([
    260000,
    petname().shuffled('k').at(259999),
    person().for(259999),
  ]);
  expect(before.equals(readFileSync(join(folder, 'namemill.duckdb')))).toBe(true);
  expect((await sql('create table own as select person_for(1)')).stderr).toContain('read-only');
});

test('end quietly when the reader leaves while threads are at work', async () => {
  const flags = ['--format', 'csv', '--work', await folderWithIds()];
  const child = spawn(process.execPath, [BIN, 'sql', 'select person_for(id) from ids', ...flags]);
  child.stdout.once('data', () => child.stdout.destroy());
  expect(await once(child, 'exit')).toEqual([0, null]);
});

test('are listed in contents', async () => {
  const names = await values("select name from contents where kind = 'function'");
  expect(names).toEqual(['person_at', 'person_for', 'petname_at', 'petname_for']);
});

test.each([
  ['person_for(1.5)', 'not the DECIMAL(2,1) 1.5. Cast it to VARCHAR.'],
  ['person_for(1e17::double)', 'not the DOUBLE'],
  [`petname_at('x'::blob, 'k')`, 'The index must be an integer'],
  [`petname_at(-1, 'k')`, 'There is no name at index -1'],
  [`petname_for(1, '{"field":"email"}')`, 'no field "email"'],
  [`person_for(1, 'de')`, 'must be a JSON object'],
  [`person_for(1, '[]')`, 'must be a JSON object'],
  [`person_for(1, '{"sex":"f"}')`, 'The option sex must be one of'],
  [`person_for(1, '{"seed":"s"}')`, 'no option "seed"'],
  [`person_for(1, '{"packs":["own.msgpack"]}')`, 'no option "packs"'],
  [`petname_for(1, '{"dir":"."}')`, 'no option "dir"'],
  [`petname_for(1, '{"exclude":"names.txt"}')`, 'must be an array'],
  [`petname_at(1, 'k', '{"salt":"s"}')`, 'no option "salt"'],
  [`petname_for(1, '{"salt":null}')`, 'The option salt must be'],
  [`petname_for(1, '{"salt":9007199254740993}')`, 'The option salt must be'],
])('%s is refused in one line', async (call, cause) => {
  const { status, stdout, stderr } = await sql(`select ${call}`);
  expect([status, stdout]).toEqual([1, '']);
  expect(stderr).toMatch(new RegExp(`^namemill: ${call.split('(')[0]}: .*\n$`));
  expect(stderr).toContain(cause);
});

test.each(['out.csv', 'out.parquet'])('a late error leaves %s as it was', async (file) => {
  const folder = scratch({ [file]: 'old' });
  const { status, stderr } = await sql(`select petname_at(if(i = 30000, -1, i), 'k') from range(40000) t(i)`, [
    '-o',
    join(folder, file),
  ]);
  expect([status, stderr]).toEqual([
    1,
    expect.stringMatching(/^namemill: petname_at: There is no name at index -1.*\n$/),
  ]);
  expect([readdirSync(folder), readFileSync(join(folder, file), 'utf8')]).toEqual([[file], 'old']);
});
