import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { describe, expect, it } from 'vitest';
import { id, pattern, person, petname } from '../../src/index.js';
import { BIN, scratch } from '../support/cli.js';
import { invoke } from '../support/invoke.js';

const NAMERS = [
  [['person'], (options) => person(options)],
  [['petname', '-w', '3'], (options) => petname({ words: 3, ...options })],
  [['id', '--length', '18'], (options) => id({ length: 18, ...options })],
  [['pattern', '{adjective} {noun} {digits:2}'], (options) => pattern('{adjective} {noun} {digits:2}', options)],
];

describe.each(NAMERS)('%j', (command, make) => {
  const run = (args, options) => invoke([...command, ...args], options);

  it('gives the names of the library for a seed and for keys', async () => {
    expect((await run(['--seed', '42', '--count', '5'])).lines).toEqual(make({ seed: 42 }).take(5));
    const names = make({});
    const keyed = await run(['--for', '-', '--salt', 's'], { input: '\ufeffa\r\n\r\nb' });
    expect(keyed.lines).toEqual(['a', '', 'b'].map((key) => names.for(key, { salt: 's' })));
  });

  it('goes from a range of shuffled indexes to names and back', async () => {
    const { stdout } = await run(['--shuffle', 'k', '--at', '1000', '--count', '3']);
    expect((await run(['--shuffle', 'k', '--index-of', '-'], { input: stdout })).lines).toEqual([
      '1000',
      '1001',
      '1002',
    ]);
  });

  it('narrows, styles and scores', async () => {
    const flags = [
      '--starts-with',
      'c',
      '--min-length',
      '14',
      '--max-length',
      '18',
      '--case',
      'snake',
      '--fit',
      'identifier',
      // A seed would take the first edition, and a score the newest.
      '--edition',
      'latest',
    ];
    const { lines, stdout } = await run([...flags, '--unique', '--count', '50', '--seed', '1']);
    expect(new Set(lines).size).toBe(50);
    for (const name of lines) expect(name).toMatch(/^c[a-z\d_]{13,17}$/);
    const cwd = scratch({ 'taken.txt': `${lines[0]}\n` });
    const scores = (
      await run([...flags, '--exclude', 'taken.txt', '--score', '-', '--json'], {
        input: stdout,
        cwd,
      })
    ).lines.map(JSON.parse);
    expect(scores.map(({ name, probability }) => [name, probability > 0])).toEqual(
      lines.map((name, i) => [name, i > 0]),
    );
  });

  it('takes an ending, and several texts to leave out', async () => {
    const flags = ['--exclude-containing', 'a', '--exclude-containing', 'E', '--seed', '1'];
    const last = (await run(flags)).lines[0].at(-1);
    const { lines } = await run([...flags, '--ends-with', last.toUpperCase(), '--count', '50']);
    expect(lines.filter((name) => name.endsWith(last) && !/[ae]/i.test(name))).toHaveLength(50);
  });

  it('prints statistics with the agreed keys', async () => {
    const stats = JSON.parse((await run(['--stats', '--draws', '1e4', '--json'])).stdout);
    expect(stats).toEqual(make({}).stats({ draws: 10_000 }));
    const keys = 'size exact entropyBits collisionBits collisionProbability expectedPairs drawsFor method';
    expect(Object.keys(stats)).toEqual(expect.arrayContaining(keys.split(' ')));
  });
});

describe('the command', () => {
  it("takes rust-petname's flags", async () => {
    for (const name of (await invoke(['petname', '-w', '3', '-s', '_', '-l', '6', '-A', 'c', '--count', '20'])).lines) {
      expect(name).toMatch(/^(c[a-z]{1,5}_){2}c[a-z]{1,5}$/);
    }
    expect((await invoke(['petname', '-u', '-l', '0', '--lists', 'small'])).stdout).toMatch(/^(.)\w*-\1\w*\n$/);
    const dir = scratch({ 'adjectives.txt': Buffer.from('\ufeffcalm\r\n', 'utf16le'), 'names.txt': 'otter' });
    expect((await invoke(['petname', '-d', dir])).lines).toEqual(['calm-otter']);
    expect(await invoke(['petname', '--count', '0'])).toMatchObject({ status: 0, stdout: '' });
  });

  it('prints all there is when the names run out, says so, and exits with 1', async () => {
    const cwd = scratch({ 'w.txt': 'a\nb\nc\n' });
    const unique = await invoke(['pattern', '{w}', '--list', 'w=w.txt', '--unique', '--count', '5'], { cwd });
    expect([unique.status, unique.lines.sort(), unique.stderr]).toEqual([
      1,
      [...'abc'],
      expect.stringMatching(/only 3/),
    ]);
    expect(await invoke(['pattern', '{w}', '--list', 'w=w.txt', '--at', '1', '--count', '5'], { cwd })).toMatchObject({
      status: 1,
      stdout: 'b\nc\n',
    });
    expect(await invoke(['pattern', '{w}', '--list', 'w=w.txt', '--all'], { cwd })).toMatchObject({
      status: 0,
      stdout: 'a\nb\nc\n',
    });
  });

  it('reads groups and recipes, and its own wordchain export', async () => {
    const exported = (await invoke(['words', '--lists', 'small', '--wordchain'])).stdout;
    const cwd = scratch({ n: 'N\n', s: 'S\n', 'words.json': exported });
    const groups = [
      '--list',
      'p.north=n',
      '--list',
      'p.south=s',
      '--group-weights',
      'north=3',
      '--agree',
      '--allow-repeats',
    ];
    expect((await invoke(['pattern', '{p}{p}', ...groups, '--score', 'NN'], { cwd })).lines).toEqual(['NN\t0.75']);
    expect((await invoke(['pattern', '--file', 'words.json', '--word-length', '4'], { cwd })).stdout).toMatch(
      /^[a-z]{4}-[a-z]{4}\n$/,
    );
    expect((await invoke(['pattern', '--file', '-'], { input: '%N' })).stdout).toMatch(/^[A-Z][a-z]+\n$/);
  });

  it('says that a seed does not change the name of a key', async () => {
    expect(await invoke(['petname', '--for', 'k', '--seed', '9'])).toMatchObject({
      status: 0,
      lines: [petname().for('k')],
      stderr: expect.stringMatching(/--salt/),
    });
  });

  it('says when a list is not used', async () => {
    const { stderr } = await invoke(['pattern', '{noun}', '--list', 'nuon=w.txt'], {
      cwd: scratch({ 'w.txt': 'a\n' }),
    });
    expect(stderr).toMatch(/slot \{nuon\}, so that --list is not used/);
  });

  it('carries bytes in a name and says how many bits survive', async () => {
    const { lines, stderr } = await invoke(['pattern', '{hex:3}', '--from-bytes', 'abcdef']);
    expect(stderr).toMatch(/12 bits/);
    expect((await invoke(['pattern', '{hex:3}', '--to-bytes', lines[0]])).lines).toEqual(['abc0']);
  });

  it.each([
    [2, ['petname', '--count', 'many'], /--count/],
    [2, ['petname', '--bogus'], /unknown option/],
    [2, ['petname', '-w', '256'], /--words must be a whole number from 1 to 255/],
    [2, ['petname', '--for', 'a', '--at', '1'], /--at cannot be used with --for/],
    [2, ['pattern'], /Give a template/],
    [2, ['person', '--culture', 'Polish'], /Try pl for Polish/],
    [1, ['petname', '--max-length', '3'], /names have \d+ to \d+ characters/],
    [1, ['petname', '--index-of', 'no-such'], /not one of these names/],
    [1, ['petname', '--at', '1e30'], /run from 0 to/],
    [1, ['petname', '--edition', '99'], /no edition 99/],
    [1, ['petname', '--exclude', 'missing.txt'], /missing\.txt/],
    [1, ['person', '--born', '1700'], /1880/],
    [1, ['id', '--validate', 'not-an-id-zq'], /not an id/],
  ])('exits with %s and one message for %j', async (status, args, cause) => {
    const result = await invoke(args);
    expect(result).toMatchObject({ status, stdout: '', stderr: expect.stringMatching(cause) });
    expect(result.stderr.trim().split('\n')).toHaveLength(1);
  });

  it('ends quietly when its pipe closes', () => {
    const script = 'set -o pipefail; "$0" "$1" petname --stream | head -n 2';
    const { status, stdout, stderr } = spawnSync('bash', ['-c', script, process.execPath, BIN], { encoding: 'utf8' });
    expect([status, stdout.split('\n').length, stderr]).toEqual([0, 3, '']);
  });

  it('answers a line of stdin before the next one comes', async () => {
    const child = spawn(process.execPath, [BIN, 'petname', '--for', '-']);
    child.stdin.write('key\n');
    const [answer] = await once(child.stdout, 'data');
    child.stdin.end();
    expect(String(answer)).toBe(`${petname().for('key')}\n`);
  });
});
