/** Who gets which pseudonym, in a table. */
import { describe, expect, it, vi } from 'vitest';
import { mask, person } from '../../../src/index.js';
import { scratch } from '../../support/cli.js';
import { invoke } from '../../support/invoke.js';
import { csv, masked, maskIn, nameFor, SALT } from './support.js';

const range = (count) => Array.from({ length: count }, (_, i) => i);
const distinct = (rows, column) => new Set(rows.map((row) => row[column])).size;
const givenNames = (options) => [...person({ lists: 'small', layout: '{given}', edition: 1, ...options }).all()];

describe('without --by', () => {
  it('gives what the library does, whatever column a value is in', async () => {
    const rows = range(200).map((i) => [`p${i}`, `P${(i + 50) % 300}`]);
    const result = await masked(csv('from,to', rows), '--column from=given --column to=given');
    expect(result.rows().flatMap(Object.values)).toEqual(
      mask(rows.flat(), { salt: SALT, lists: 'small', field: 'given' }),
    );
  });

  it('says that different fields make no one person', async () => {
    expect((await masked('a,b\nx,y\n', '--column a --column b=email')).stderr).toContain('Without --by');
  });
});

describe('--by', () => {
  const FLAGS = '--column first=given --column last=surname --column mail=email --column full --by id';

  it('gives each id one coherent person, whatever its cells say', async () => {
    const { rows } = await masked('id,first,last,mail,full\n7,Al,Wu,a@b,x\n 7,Bert,,c@d,y\n8,Al,Wu,a@b,x\n', FLAGS);
    const row = (id, key) => {
      const { given, surname, email, name } = person({ lists: 'small' }).fields(nameFor(key));
      return { id, first: given, last: surname, mail: email, full: name };
    };
    expect(rows()).toEqual([row('7', '7'), { ...row(' 7', '7'), last: '' }, row('8', '8')]);
  });

  it('lets nobody keep any name that one of their rows has, in any order of the rows', async () => {
    const [names, flags] = [
      givenNames({ startsWith: 'Jo' }),
      '--column first=given --column mail=email --by id --starts-with Jo',
    ];
    const rows = range(600).map((i) => [i % 200, names[i % 7].toUpperCase(), 'x']);
    const found = (await masked(csv('id,first,mail', rows), flags)).rows();
    const own = (id) => rows.filter(([other]) => other === Number(id)).map(([, first]) => first);
    expect(found.filter(({ id, first }) => own(id).includes(first.toUpperCase()))).toEqual([]);
    expect(distinct(found, 'mail')).toBe(200);
    expect((await masked(csv('id,first,mail', rows.toReversed()), flags)).rows().reverse()).toEqual(found);
  });

  it('takes rows with no id for people by their names', async () => {
    const { rows, stderr } = await masked('id,name\n,Ada\n,Bo\n ,ADA\nada,Ada\n,\n', '--column name --by id');
    const [a, b, c, d, e] = rows().map(({ name }) => name);
    expect([new Set([a, b, d, 'Ada', 'Bo']).size, c, e]).toEqual([5, a, '']);
    expect(stderr).toContain('Rows with no id: 3');
  });

  it('tells of ids that differ only in case, and can keep them apart', async () => {
    const [text, flags] = ['id,name\naB,x\nAb,y\n', '--column name --by id'];
    const [merged, apart] = [await masked(text, flags), await masked(text, `${flags} --case-sensitive-ids`)];
    expect([distinct(merged.rows(), 'name'), distinct(apart.rows(), 'name'), apart.stderr]).toEqual([1, 2, '']);
    expect(merged.stderr).toContain('add --case-sensitive-ids');
  });

  it('takes the options of person', async () => {
    const flags = '--column name --column mail=email --by id --culture ru:3,el:1 --script latin --domain acme.test';
    const { rows, stderr } = await masked('id,name,mail\n1,x,y\n', flags);
    const namer = person({ culture: 'ru:3,el:1', script: 'latin', domain: 'acme.test' });
    const { name, email } = namer.fields(namer.for(1, { salt: SALT }));
    expect([rows(), stderr]).toEqual([[{ id: '1', name, mail: email }], '']);
  });

  it('says when a field is empty', async () => {
    expect((await masked('id,m\n1,x\n', '--column m=middle --by id')).stderr).toContain('add --parts 3');
  });
});

describe('--sex-column', () => {
  const FLAGS = '--column name --by id --sex-column sex';
  const nameAs = (sex, id) => person({ lists: 'small', sex }).for(id, { salt: SALT });
  const namesOf = ({ rows }) => rows().map(({ name }) => name);

  it.each([
    ['F', 'm', ''],
    ['Female', ' MALE', ''],
    ['weiblich', 'männlich', ''],
    ['M', 'H', ''],
    ['女', '男', ''],
    ['2', '1', ' --sex-value 2=female --sex-value 1=male'],
  ])('reads %s and %s', async (female, male, flags) => {
    const result = await masked(`id,name,sex\n1,x,${female}\n2,x,${male}\n3,x,\n4,x,unknown\n`, FLAGS + flags);
    expect(namesOf(result)).toEqual([nameAs('female', 1), nameAs('male', 2), nameFor(3), nameFor(4)]);
    expect(result.stderr).toBe('');
  });

  it('goes by the rows that say, and by --sex where they disagree', async () => {
    const result = await masked('id,name,sex\n1,x,\n1,x,F\n1,x,female\n2,x,F\n2,x,M\n3,x,zz\n', `${FLAGS} --sex male`);
    expect([...new Set(namesOf(result))]).toEqual([nameAs('female', 1), nameAs('male', 2), nameAs('male', 3)]);
    expect(result.stderr).toMatch(/"zz", whose sex is not known.*\n.*give both sexes: 1/);
  });

  it('does not guess at numbers', async () => {
    const stderr = expect.stringContaining('--sex-value');
    expect(await masked('id,name,sex\n1,x,0\n2,x,1\n', FLAGS)).toMatchObject({ status: 1, stdout: '', stderr });
  });

  it('leaves each sex the names that it needs, when every one is needed', async () => {
    const [female, all] = [{ sex: 'female' }, {}].map((options) => givenNames({ ...options, startsWith: 'A' }));
    const rows = all.map((_, i) => [`#${i}`, i < female.length ? 'F' : '']);
    const flags = '--column name=given --sex-column sex --starts-with A';
    const found = namesOf(await masked(csv('name,sex', rows), flags));
    expect([found.slice(0, female.length).sort(), found.sort()]).toEqual([female.sort(), all.sort()]);
    rows.at(-1)[1] = 'F';
    expect((await masked(csv('name,sex', rows), flags)).stderr).toContain(`only ${female.length} female given names`);
  });

  it('keeps addresses distinct across the sexes', async () => {
    const rows = range(3000).map((i) => [i, 'x', 'FM'[i % 2]]);
    const flags = '--column mail=email --by id --sex-column sex --starts-with J --ends-with son';
    expect(distinct((await masked(csv('id,mail,sex', rows), flags)).rows(), 'mail')).toBe(3000);
  });
});

describe('the command', () => {
  it('takes the salt from NAMEMILL_SALT, and has none of its own', async () => {
    const run = (salt) => {
      vi.stubEnv('NAMEMILL_SALT', salt);
      return invoke('mask - --column name --lists small'.split(' '), { input: 'name\nAda\n' }).finally(
        vi.unstubAllEnvs,
      );
    };
    expect(await run(SALT)).toMatchObject({ status: 0, lines: ['name', nameFor('ada')] });
    expect(await run('')).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining('NAMEMILL_SALT') });
  });

  it.each([
    ['--column name --seed a', 'mask has no --seed'],
    ['--column name --count 5', 'mask has no --count'],
    [`--column name --slat=${SALT}`, "unknown option '--slat'"],
    ['--column name=phone', 'no field "phone"'],
    ['--column name=title', 'Add --by'],
    ['--column name=', 'COLUMN=FIELD'],
    ['--column name --sex-value 1=male', 'Add --sex-column'],
    ['--by name', '--column'],
  ])('refuses %s', async (flags, message) => {
    const { status, stderr } = await maskIn(scratch(), `none.csv ${flags}`);
    expect([status, stderr, stderr.includes(SALT)]).toEqual([2, expect.stringContaining(message), false]);
  });
});

it('takes an id with a decimal point, and a title for a sex', async () => {
  const { rows, stderr } = await masked(
    'id,name,s,t\n1,A,Herr,x\n1.0,B,Mr.,x\n2,C,Mrs,x\n',
    '--column name --column t=sex --by id --sex-column s',
  );
  const [first, second, third] = rows();
  expect([second.name, first.t, third.t, stderr]).toEqual([first.name, 'male', 'female', '']);
});

it('names a key of JSON that differs only in case', async () => {
  const { stderr } = await masked('{"name":"Ann Lee"}\n{"Name":"Bob Ray"}\n', '--column name');
  expect(stderr.match(/"Name" differs in case/g)).toHaveLength(1);
});
