/** All but the masked cells comes out as it went in. */
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { Database } from '../../../pipeline/engine/database.js';
import { person } from '../../../src/index.js';
import { scratch } from '../../support/cli.js';
import { masked, maskIn, nameFor, SALT } from './support.js';

/** A file is written with «value» where a name is. */
const before = (text) => text.replace(/«(.*?)»/gs, '$1');
const after = (text) => text.replace(/«(.*?)»/gs, (_, value) => nameFor(value.trim().toLowerCase()));

async function expectSpliced(text, flags = '--column name', encode = (given) => Buffer.from(given)) {
  const { status, stderr, read } = await masked(encode(before(text)), `${flags} -o out`);
  expect(status, stderr).toBe(0);
  expect(read('out').toString('latin1')).toBe(encode(after(text)).toString('latin1'));
  return stderr;
}

describe('CSV', () => {
  it.each([
    ['needless quotes and spaces', 'id,"name",note\n"1","«Ada»", a \n007,« Bo »,""\n'],
    ['quotes, commas and line ends in cells', 'note,name\n"a,""b""\r\nc","«Lee, Ann»"\n5" disk,«Bo»\n'],
    ['CRLF with no last one', 'id,name\r\n1,«Ada»\r\n2,«Bo»'],
    ['CR', 'id,name\r1,«Ada»\r2,«Bo»\r'],
    ['mixed line ends and blank lines', '\nid,name\r\n\n1,«Ada»\r\r\n2,«Bo»\n\n'],
    ['empty cells and nulls', 'id,name\n1,\n2,""\n3,  \n4,\\N\n5,«Ada»\n'],
    ['semicolons', 'id;name;sum, net\n1;«Lee, Ann»;1,5\n'],
    ['tabs', 'name\tnote\n«Ada»\ta, b; c\n'],
    ['bars', 'id|name\n1|«Ada»\n'],
    ["Excel's hint", 'sep=:\r\nid:name\r\n1:«Ada»\r\n'],
    ['spaces after the commas', 'id, Name \n1, "«Lee, Ann»" \n'],
    ['one column', 'name\n«Lee, Ann»\n"«Bo»"\n\x1a'],
    ['a quote inside a cell', 'id,name\n1,«Al "Bo" Lee»\n'],
    ['a formula in another cell', 'name,sum\n«Ada»,=1+1\n'],
    ['only a header', 'id,name'],
  ])('keeps %s', async (_, text) => {
    expect(await expectSpliced(text)).toBe('');
  });

  it('keeps ragged rows and a title, and points them out', async () => {
    expect(await expectSpliced('id,name\n1,«Ada»\n2\n3,«Bo»,x,\n')).toContain('2 cells: 2, the first on line 3');
    expect(await expectSpliced('Customers, 2026\n\nid;name\n1;«Ada»\n')).toContain('above it is not masked');
  });

  it('takes columns by number, and in any order', async () => {
    await expectSpliced('«Ada»,1,«Bo»\n«Bo»,2,«Cy»\n', '--no-header --column 3 --column 1');
    await expectSpliced('a,a\n1,«Ada»\n', '--header --column 2');
    await expectSpliced('a=b~c\n«Ada»~1\n', '--delimiter ~ --column a=b=name');
  });

  it('quotes a pseudonym that needs it', async () => {
    const { rows } = await masked('id,name\n1,Ada\n', '--column name --layout {surname},"{given}"');
    expect(rows()).toEqual([{ id: '1', name: expect.stringMatching(/^\w+,"\w+"$/) }]);
  });

  it('agrees with csv-parse on awkward cells, across the pieces in which a file is read', async () => {
    const cell = fc.string({ unit: fc.constantFrom(...'a,;"\r\n é山😀'), maxLength: 30 });
    const written = (text) => (/[,"\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
    const rows = fc.sample(fc.tuple(cell, fc.constantFrom('Zoë', 'Bo'), cell), { seed: 1, numRuns: 5000 });
    rows[5][0] = '"\n'.repeat(100_000);
    const text = `a,name,b\r\n${rows.map(([a, name, b]) => `${written(a)},«${name}»,${written(b)}\r\n`).join('')}`;
    expect(parse(before(text)).slice(1)).toEqual(rows);
    await expectSpliced(text);
    await expectSpliced(text, '--column name', (given) => iconv.encode(given, 'utf-16be', { addBOM: true }));
  });
});

describe('encodings', () => {
  const TEXT = 'id,name,Straße\r\n1,«José»,Köln\r\n';

  it.each([
    ['utf-8', true],
    ['utf-16le', true],
    ['utf-16le', false],
    ['utf-16be', false],
    ['windows-1252', false],
  ])('keeps %s (with a mark: %s)', (encoding, addBOM) =>
    expectSpliced(TEXT, '--column name', (text) => iconv.encode(text, encoding, { addBOM })),
  );

  it('finds a legacy encoding by a letter that comes late', async () => {
    const text = `id,name\n${'1,«Ada»\n'.repeat(15_000)}2,«José»\n`;
    const stderr = await expectSpliced(text, '--column name', (given) => Buffer.from(given, 'latin1'));
    expect(stderr).toContain('taken for windows-1252');
  });

  it.each([
    ['shift_jis', 'ja', '氏名', '表ポソ'],
    ['windows-1251', 'ru', 'Имя', 'Пётр'],
  ])('writes pseudonyms in %s', async (encoding, culture, heading, value) => {
    const file = (name) => iconv.encode(`${heading},b\n${name},${value}\n`, encoding);
    const flags = `--column ${heading} --culture ${culture} --encoding ${encoding} -o out`;
    const name = person({ culture }).for(value.toLowerCase(), { salt: SALT });
    expect((await masked(file(value), flags)).read('out')).toEqual(file(name));
  });

  it('passes on bytes that are not valid, in other cells', () =>
    expectSpliced('name,b\n«Ada»,\x81\xff\n', '--column name --encoding utf-8', (text) => Buffer.from(text, 'latin1')));
});

describe('JSON Lines', () => {
  it.each([
    ['numbers, spacing and order', '{ "z":12345678901234567890123, "2":1.0,"1":1E3,\t"name" : "«Ada»" }\r\n'],
    ['escapes', '{"a":"\\u00e9\\/\\"name\\":\\\\","n\\u0061me":"«Zoë»"}'],
    ['nulls, gaps and blank lines', '{"name":null}\n\n{}\n{"name":""}\n{"name":"«Ada»"}\n'],
    ['the same key further in', '{"pet":{"name":"Rex"},"all":[{"name":"x"},"name",[]],"name":"«Ada»"}\n'],
  ])('keeps %s', async (_, text) => {
    expect(await expectSpliced(text)).toBe('');
  });

  it('reaches into objects, and tells big ids apart', async () => {
    const line = (id, name) => `{"user":{"name":"${name}","id":${id}}}\n`;
    const ids = ['9007199254740992', '9007199254740993', '"9007199254740993"'];
    const { stdout } = await masked(ids.map((id) => line(id, 'x')).join(''), '--column user.name --by user.id');
    expect(stdout).toBe(ids.map((id) => line(id, nameFor(id.replaceAll('"', '')))).join(''));
  });
});

describe('Parquet', () => {
  it('keeps the other columns, their types, the order and the metadata', async () => {
    const cwd = scratch();
    const [source, result] = ['in', 'out'].map((file) => `'${join(cwd, file)}.parquet'`);
    const database = await Database.open(':memory:');
    await database.run(`copy (
      select (i * 7919) % 5000 as "it's", ['Ada', ' ADA', 'Bo', '', null][i % 5 + 1] as "the""name", i::decimal(20, 3) as sum,
        {'a': [i::utinyint]} as nested, timestamp_ns '2020-01-01 00:00:00.123456789' as seen, uuid() as key
      from (select range % 251 as i from range(5000))) to ${source} (compression zstd, row_group_size 2048, kv_metadata {a: 'b'})`);
    expect(await maskIn(cwd, 'in.parquet --column the"name -o out.parquet')).toMatchObject({ status: 0, stderr: '' });
    for (const query of [
      'describe from FILE',
      'select columns(* exclude ("the""name"))::varchar from FILE',
      'select distinct compression from parquet_metadata(FILE)',
      'select key, value from parquet_kv_metadata(FILE)',
    ])
      expect(await database.columns(query.replace('FILE', result))).toEqual(
        await database.columns(query.replace('FILE', source)),
      );
    expect(await database.columns(`select "the""name" from ${result} limit 5`)).toEqual([
      [nameFor('ada'), nameFor('ada'), nameFor('bo'), '', null],
    ]);
    expect((await maskIn(cwd, 'in.parquet --column sum -o x')).stderr).toContain('holds DECIMAL(20,3)');
    database.close();
  });

  it('names a column whose type DuckDB cannot keep, and keeps its values', async () => {
    const cwd = scratch();
    const database = await Database.open(':memory:');
    const row = "select 'Ada' as name, timestamp_ms '2020-01-01 00:00:00.123' as seen";
    await database.run(`copy (${row}) to '${join(cwd, 'in.parquet')}'`);
    const { status, stderr } = await maskIn(cwd, 'in.parquet --column name -o out.parquet');
    expect([status, stderr]).toEqual([0, expect.stringContaining('lacks the type of "seen"')]);
    expect(await database.columns(`select seen::varchar from '${join(cwd, 'out.parquet')}'`)).toEqual([
      ['2020-01-01 00:00:00.123'],
    ]);
    database.close();
  });
});

describe('a file that cannot be masked', () => {
  const latin1 = (text) => Buffer.from(text, 'latin1');

  it.each([
    ['', '', 'is empty'],
    ['id;nom\n1;Ada\n', '', 'no column "name". It has "id", "nom"'],
    ['name,name\na,b\n', '', 'has 2 columns "name"'],
    ['name,b\na,b\n', ' --column NAME', '"NAME" twice'],
    ['name,b\na,b\n', ' --column 2', 'add --header or --no-header'],
    ['name,b\na,b\nc,"d\ne,f\n', '', 'line 3: a quote is never closed'],
    ['name,b\na,"5 inch\nBob,"x"\n', '', 'line 2: a quote is not closed'],
    [latin1('name,b\nJos\xe9,1\n'), ' --encoding utf-8', 'line 2: the bytes are not valid'],
    [latin1('name,b\nJos\xe9,1\n'), ' --culture ru', 'cannot hold the pseudonym'],
    [iconv.encode('name,b\nПётр,1\n', 'windows-1251'), '', 'Name its encoding'],
    [iconv.encode('name|b\nポ|1\n', 'shift_jis'), ' --encoding shift_jis', 'half of a letter'],
    [iconv.encode('name,b\na,1\n', 'utf-32'), '', 'as UTF-8'],
    [iconv.encode('name,b\na,1\n', 'utf-16').subarray(0, -1), '', 'middle of a character'],
    ['PK\x03\x04', '', 'Save its table as CSV'],
    ['PAR1\x15cut', '', 'as Parquet'],
    ['[{"name":"a"}]', '', 'one JSON array'],
    ['{"name":"a"}\n{"name":"b\n', '', 'line 2: this is not one whole JSON object'],
    ['{"name":["a"]}', '', 'is not one value'],
    ['{"name":"a","all":[{"b":"c"}]}', ' --column all.b', 'is not one value'],
    ['{"name":"a","name":"b"}', '', 'comes twice'],
    ['{"nom":"a"}', '', 'no column "name". It has "nom"'],
    ['name\na\n', ' -o out.parquet', 'writes what it reads'],
    ['name\na\n', ' --layout @{given}', 'as a formula'],
  ])('%j%s gets the cause, and no output', async (content, flags, message) => {
    const { status, stdout, stderr, files } = await masked(content, `--column name --map map${flags}`);
    expect(stderr).toContain(message);
    expect([status === 0, stdout, files]).toEqual([false, '', ['in']]);
  });
});
