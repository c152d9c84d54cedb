/** The map, and the safety of the files. */
import { execFile, spawnSync } from 'node:child_process';
import { chmodSync, linkSync, readFileSync, rmSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { describe, expect, it } from 'vitest';
import { BIN, scratch } from '../../support/cli.js';
import { csv, masked, maskIn, nameFor, SALT } from './support.js';

const table = (from, to) =>
  csv(
    'id,name',
    Array.from({ length: to - from }, (_, i) => `${from + i},#${from + i}`),
  );

/** So few names that values contend for them. */
const CROWDED = '--layout {given} --starts-with A --column name';

describe('--map', () => {
  it.each([CROWDED, `${CROWDED} --by id`])(
    'keeps pseudonyms fixed and distinct across files, with %s',
    async (flags) => {
      const cwd = scratch({ old: table(0, 15), other: table(15, 30), all: table(0, 35) });
      const rowsOf = async (file, map = ' --map map') => (await maskIn(cwd, `${file} ${flags}${map}`)).rows();
      const [old, other, all] = [await rowsOf('old'), await rowsOf('other'), await rowsOf('all')];
      expect(all.slice(0, 30)).toEqual([...old, ...other]);
      expect(new Set(all.map(({ name }) => name)).size).toBe(35);
      expect(await rowsOf('old', '')).toEqual(old);
      expect(await rowsOf('all', '')).not.toEqual(all);
    },
  );

  it('gives a person the same fields in a file with other columns, and says what it cannot mend', async () => {
    const cwd = scratch({ a: 'id,name,sex\n1,x,F\n' });
    const [{ name }] = (await maskIn(cwd, 'a --column name --by id --sex-column sex --map map')).rows();
    const [first, last] = name.split(' ');
    const flags = '- --column first=given --column last=surname --by buyer --sex-column sex --map map';
    const { rows, stderr } = await maskIn(cwd, flags, `buyer,first,last,sex\n1,${first},y,M\n`);
    expect(rows()).toEqual([{ buyer: '1', first, last, sex: 'M' }]);
    expect(stderr).toMatch(/another sex, or for none: 1.*\n.*their own: 1/);
  });

  it('is for its owner alone, and holds the values but not the salt', async () => {
    const { cwd, read, files } = await masked('name\nAda\n', '--column name --map map');
    const modeOf = () => statSync(join(cwd, 'map')).mode & 0o777;
    expect([modeOf(), files]).toEqual([0o600, ['in', 'map']]);
    expect(JSON.parse(read('map')).pseudonyms).toEqual({ name: [['ada', nameFor('ada')]] });
    expect(String(read('map'))).not.toContain(SALT);
    chmodSync(join(cwd, 'map'), 0o644);
    await maskIn(cwd, 'in --column name --map map');
    expect(modeOf()).toBe(0o600);
  });

  const same = (text) => text;

  it.each([
    ['--max-length 20 --salt other', same, 'made with another salt'],
    ['--max-length 21', same, 'made with --max-length 20'],
    ['--max-length 20 --uniform', same, 'made without --uniform'],
    ['--max-length 20 --edition 2', same, 'made with --edition 1'],
    ['--max-length 20', (text) => text.slice(0, text.lastIndexOf(',\n')), 'cut short'],
    ['--max-length 20', () => '', 'it is empty'],
    ['--max-length 20', () => '{"a":1}', 'mask did not write it'],
    ['--max-length 20', (text) => text.replace('"version":1', '"version":2'), 'later namemill'],
    ['--max-length 20', (text) => text.replace('["1"', '[1'), 'damaged at pseudonyms.person'],
    ['--max-length 20', (text) => text.replace('["1"', '["0"'), 'twice'],
    ['--max-length 20', (text) => text.replace('["1","', '["1","Qq'), 'these options do not give'],
    ['--max-length 20 -o none/out', same, 'folder does not exist'],
  ])('is left as it is, and so is the output, by %s (%#)', async (flags, change, message) => {
    const BASE = '--column name=given --by id --map map -o out';
    const { cwd, read } = await masked(table(0, 3), `${BASE} --max-length 20`);
    const [map, out] = [change(String(read('map'))), read('out')];
    writeFileSync(join(cwd, 'map'), map);
    const { status, stderr, files } = await maskIn(cwd, `- ${BASE} ${flags}`, table(0, 5));
    expect([status, stderr]).toEqual([1, expect.stringContaining(message)]);
    expect([String(read('map')), read('out'), files]).toEqual([map, out, ['in', 'map', 'out']]);
  });

  it('makes runs take turns', async () => {
    const cwd = scratch({ a: table(0, 15), b: table(15, 30), 'map.lock': `${process.pid} ${hostname()}` });
    const runs = ['a', 'b'].map((file) =>
      promisify(execFile)(
        process.execPath,
        [BIN, ...`mask ${file} ${CROWDED} --lists small --salt s --map map`.split(' ')],
        { cwd },
      ),
    );
    await Promise.all(runs.map(({ child }) => new Promise((waiting) => child.stderr.once('data', waiting))));
    rmSync(join(cwd, 'map.lock'));
    const names = (await Promise.all(runs)).flatMap(({ stdout }) => stdout.match(/(?<=\d,).+/g));
    const { pseudonyms } = JSON.parse(readFileSync(join(cwd, 'map')));
    expect(new Set(names).size).toBe(30);
    expect(pseudonyms.name.map(([, name]) => name).sort()).toEqual(names.sort());
  });

  it('does not wait for a run that was killed', async () => {
    const cwd = scratch({ in: table(0, 1), 'map.lock': `${spawnSync('true').pid} ${hostname()}` });
    expect((await maskIn(cwd, 'in --column name --map map')).stderr).toMatch(/remove .*map\.lock/);
  });
});

describe('no file is written over', () => {
  it.each([
    ['-o ./in', 'never overwrites'],
    ['-o soft', 'never overwrites'],
    ['-o hard', 'never overwrites'],
    ['--map hard', 'also the input'],
    ['--map new -o here/new', 'also the output'],
  ])('with %s', async (flags, message) => {
    const cwd = scratch({ in: 'name\nAda\n' });
    symlinkSync('in', join(cwd, 'soft'));
    symlinkSync('.', join(cwd, 'here'));
    linkSync(join(cwd, 'in'), join(cwd, 'hard'));
    const { status, stderr, read } = await maskIn(cwd, `in --column name ${flags}`);
    expect([status, stderr, String(read('in'))]).toEqual([2, expect.stringContaining(message), 'name\nAda\n']);
  });

  it.each(['- -o in < in', 'in >> in'])('by the shell, as in %s', (line) => {
    const cwd = scratch({ in: 'name\nAda\n' });
    const script = `"$0" "$1" mask --column name --salt s ${line}`;
    expect(spawnSync('bash', ['-c', script, process.execPath, BIN], { cwd }).status).toBe(2);
    expect(readFileSync(join(cwd, 'in'), 'utf8')).toBe('name\nAda\n');
  });
});
