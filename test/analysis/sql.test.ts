import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, lstatSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { describe, expect, test } from 'vitest';
import { BIN, ROOT, scratch } from '../support/cli.js';
import { invoke } from '../support/invoke.js';

const sql = (query, ...flags) => invoke(['sql', query, ...flags], { cwd: scratch() });
const STOP_IF_DOWNLOADS = "select if(current_setting('autoinstall_known_extensions'), error('on'), 0)";
const LATE_ERROR = "select if(i = 900000, error('too far'), i) from range(1000000) t(i)";

describe('json', () => {
  test('has numbers with their exact digits', async () => {
    const query = `select count(*) c, sum(rank) s, 9007199254740993 big, 2::hugeint ** 2 d, -1.50 m, 0.5::decimal(1, 1) h,
      0.1::float f, 'nan'::double n, [1::bigint, null] l, {'k': 1.5} o, map {1: 'x'} p, date '2020-01-02' t, null z
      from surnames where rank <= 3`;
    expect((await sql(query, '--format', 'json')).stdout).toBe(
      '[\n{"c":3,"s":6,"big":9007199254740993,"d":4,"m":-1.50,"h":0.5,"f":0.1,"n":null,"l":[1,null],"o":{"k":1.5},' +
        '"p":{"1":"x"},"t":"2020-01-02","z":null}\n]\n',
    );
  });

  test('is one array, of any length and for every type', async () => {
    const length = async (query) => JSON.parse((await sql(query, '--format', 'json')).stdout).length;
    expect(await length('from range(0)')).toBe(0);
    expect(await length('from range(5000)')).toBe(5000);
    expect(await length('from test_all_types()')).toBe(3);
  });

  test('loses no column to its name', async () => {
    expect((await sql('select 1 a, 2 a, 3 __proto__', '--format', 'json')).lines[1]).toBe(
      '{"a":1,"a:1":2,"__proto__":3}',
    );
  });
});

describe('csv', () => {
  test('cannot start a formula, and keeps negative numbers', async () => {
    const query = `select '=1+1' "=head", '+1' a, '-1+1' b, '@x' c, chr(9) || '=1' d, ' =1' e, 'x;=1' f, -5 g, -1.5e-9 h`;
    expect(parse((await sql(query, '--format', 'csv')).stdout)).toEqual([
      ["'=head", ...'abcdefgh'],
      ["'=1+1", "'+1", "'-1+1", "'@x", "'\t'=1", "' =1", "x;'=1", '-5', '-1.5e-9'],
    ]);
  });

  test('quotes what needs it, and tells NULL from empty text', async () => {
    const query = `select 'a,"b"' || chr(10) x, null y, '' z, ['Zoë'] l`;
    expect((await sql(query, '--format', 'csv')).stdout).toBe('x,y,z,l\n"a,""b""\n",,"","[""Zoë""]"\n');
  });
});

test('a table aligns wide letters and shows control characters', async () => {
  expect((await sql("from (values ('さくら', 5), ('a' || chr(27), null)) t(name, n)")).lines).toEqual([
    'name        n',
    '-------  ----',
    'さくら      5',
    'a\\u001b  NULL',
  ]);
});

describe('parquet', () => {
  test('has no 128-bit or unsigned types, even inside others', async () => {
    const cwd = scratch();
    const query = `select sum(9007199254740993) s, 1::utinyint u, [1::ubigint] l, {'a': 1::uinteger} o, uuid() id`;
    writeFileSync(
      join(cwd, 'piped.parquet'),
      spawnSync(process.execPath, [BIN, 'sql', query, '--format', 'parquet'], { cwd }).stdout,
    );
    expect((await invoke(['sql', query, '-o', "it's.parquet"], { cwd })).status).toBe(0);
    const read = async (query) => (await invoke(['sql', query, '--format', 'csv'], { cwd })).lines.slice(1);
    expect(await read("select column_type from (describe from 'it''s.parquet')")).toEqual([
      'BIGINT',
      'INTEGER',
      'BIGINT[]',
      'STRUCT(a BIGINT)',
      'VARCHAR',
    ]);
    expect(await read("select s from 'piped.parquet'")).toEqual(['9007199254740993']);
  });

  test('refuses a number that it would have to round', async () => {
    expect(await sql('select 1::hugeint << 100 as vast', '-o', 'a.parquet')).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/"vast".*Cast it/),
    });
  });

  test.skipIf(process.platform !== 'linux')('is refused on a terminal', () => {
    const command = '"$NODE" "$BIN" sql "select 1" --format parquet';
    const env = { ...process.env, NODE: process.execPath, BIN };
    const { status, stdout } = spawnSync('script', ['-qec', command, '/dev/null'], { env, encoding: 'utf8' });
    expect({ status, stdout }).toEqual({ status: 2, stdout: expect.stringContaining('Add -o') });
  });
});

describe('-o', () => {
  test.each(['old.csv', 'old.parquet'])('leaves %s alone when the query fails halfway', async (file) => {
    const cwd = scratch({ [file]: 'old' });
    expect(await invoke(['sql', LATE_ERROR, '-o', file], { cwd })).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('too far'),
    });
    expect([readdirSync(cwd), readFileSync(join(cwd, file), 'utf8')]).toEqual([[file], 'old']);
  });

  test('leaves nothing when interrupted', async () => {
    const cwd = scratch();
    const child = spawn(process.execPath, [BIN, 'sql', 'from range(10000000000)', '-o', 'a.csv'], { cwd });
    await expect.poll(() => readdirSync(cwd).length, { timeout: 60_000 }).toBe(1);
    child.kill('SIGINT');
    expect([await once(child, 'exit'), readdirSync(cwd)]).toEqual([[null, 'SIGINT'], []]);
  });

  test('writes through a link, in the format of its ending', async () => {
    const cwd = scratch({ real: '' });
    symlinkSync('real', join(cwd, 'link.csv'));
    await invoke(['sql', 'select 1 a, 2 b', '-o', 'link.csv'], { cwd });
    expect(lstatSync(join(cwd, 'link.csv')).isSymbolicLink()).toBe(true);
    expect(readFileSync(join(cwd, 'real'), 'utf8')).toBe('a,b\n1,2\n');
  });
});

test.each(['table', 'csv', 'json'])('an endless %s streams, and ends quietly when the pipe closes', (format) => {
  const pipeline = `"$0" "$1" sql 'from range(1000000000000)' --format ${format} | head -n 3 | wc -l`;
  const result = spawnSync('bash', ['-o', 'pipefail', '-c', pipeline, process.execPath, BIN], { cwd: scratch() });
  expect([result.status, Number(result.stdout), String(result.stderr)]).toEqual([0, 3, '']);
});

test('- reads statements from stdin, and the last gives the result', async () => {
  const input =
    '\ufeff-- two\ncreate temp table t as from surnames limit 2;\npivot t on name using sum(rank) group by estimated;';
  const { lines } = await invoke(['sql', '-', '--format', 'csv'], { cwd: scratch(), input });
  expect(lines).toEqual(['estimated,Johnson,Smith', 'true,2,1']);
});

test.each([
  [['selec 1'], 1, 'syntax error at or near "selec"'],
  [['select nme from surnames'], 1, 'Candidate bindings: "name"'],
  [['select count(*) from rejects'], 1, 'rejects needs a build'],
  [["from given_names_by_state where state = 'TX'"], 1, 'given_names_by_state needs a build'],
  [[`${STOP_IF_DOWNLOADS}; from read_xlsx('a.xlsx')`], 1, 'extension excel'],
  [['select 1', '-o', 'none/a.csv'], 1, 'its folder does not exist'],
  [['select 1', '-o', '.'], 1, 'it is a folder'],
  [['select 1', '--work', 'none'], 1, 'no namemill.duckdb in none'],
  [[' ; /* nothing */'], 2, 'empty'],
])('%j fails with one message', async (args, status, message) => {
  const result = await sql(...args);
  expect(result).toMatchObject({ status, stdout: '', stderr: expect.stringContaining(message) });
  expect(result.stderr.match(/^namemill: |^ +at /gm)).toEqual(['namemill: ']);
});

test('a column that the packs lack is pointed out', async () => {
  expect((await sql('from culture_names limit 1')).stderr).toContain('culture_names.origin is NULL');
  expect((await sql('select name from culture_names limit 1')).stderr).toBe('');
});

test('a damaged warehouse is named', async () => {
  const cwd = scratch();
  mkdirSync(join(cwd, 'build'));
  writeFileSync(join(cwd, 'build/namemill.duckdb'), 'torn');
  expect(await invoke(['sql', 'select 1'], { cwd })).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/Cannot open .*namemill.duckdb.*build again/),
  });
});

test.each([[['sql', 'select 1']], [['report']]])('without DuckDB, %j says how to install it', (args) => {
  // NODE_PATH serves the bundle's require() calls, but not the import() of DuckDB.
  const cwd = scratch();
  cpSync(dirname(BIN), cwd, { recursive: true });
  const env = { ...process.env, NODE_PATH: join(ROOT, 'node_modules') };
  const { status, stderr } = spawnSync(process.execPath, ['namemill.cjs', ...args], { cwd, env, encoding: 'utf8' });
  expect(status).toBe(1);
  expect(stderr).toMatch(/^namemill: .*npm install @duckdb\/node-api\n$/);
});
