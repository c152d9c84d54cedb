import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import * as core from '../../../../src/core.js';
import { invent, openPack, train } from '../../../../src/index.js';
import { profanityPatterns } from '../../../../src/models/profanity.js';
import { trainGroups } from '../../../../src/models/train-groups.js';
import { shippedPack } from '../../../../src/node/packs.js';
import { encodePack } from '../../../../src/pack/write.js';
import { scratch } from '../../../support/cli.js';
import { invoke } from '../../../support/invoke.js';
import { SLOW } from '../../../support/slow.js';

const STARS = ['Altair', 'Antares', 'Mirach', 'Mizar', 'Alcor', 'Sirius', 'Rigel', 'Capella', 'Castor', 'Alnitak'];

describe('profanity', () => {
  it('is sought anywhere only in long, likely terms', () => {
    const terms = [
      ['bad', 2],
      ['badger', 2],
      ['worse', 1],
      ['nancy', 1],
      ['bogan', 2],
      ['two words', 2],
      ['hecks', 2],
    ];
    expect(profanityPatterns(terms, ['^héck', 'eck'], new Set(['nancy', 'bogan']))).toEqual([
      '^bad$',
      '^bogan$',
      '^worse$',
      'badger',
      'eck',
    ]);
  });

  it.each(['letter', 'run', 'traits'])(
    'never comes from the %s model, even when it is all that was learnt',
    (model) => {
      const from = ['Fucker', 'Shitra', 'Mo-Assa', 'Cuntan', 'Fückel', "Sh'ita", 'Tucker', 'Mitra'];
      const profane = /f[uü]ck|sh'?it|cunt|\bass/i;
      expect([...invent({ from, model, unsafe: true }).all()].some((name) => profane.test(name))).toBe(true);
      expect([...invent({ from, model }).all()].filter((name) => profane.test(name))).toEqual([]);
    },
  );

  it.each(['Cassandra', 'Hassan', 'Larsen', 'Martita', 'Michelle', 'Nancy'])('leaves %s alone', (name) => {
    expect(invent({ from: [name] }).score(name).probability).toBeGreaterThan(0);
  });

  it('takes under 2% of American names', SLOW, () => {
    const clean = invent();
    const drawn = invent({ unsafe: true, seed: 1, edition: 'latest' }).take(5000);
    const lost = drawn.filter((name) => clean.score(name).probability === 0);
    expect(lost.length).toBeGreaterThan(0);
    expect(lost.length).toBeLessThan(100);
  });

  it("follows the names' language", () => {
    expect(invent({ from: ['Kurwin'] }).next()).toBe('Kurwin');
    expect(() => invent({ from: ['Kurwin'], language: 'pl' })).toThrow(/is profane/);
  });

  it('needs its pack outside Node, unless a culture brings its own', () => {
    expect(() => core.invent({ from: STARS })).toThrow(/namemill\/packs\/profanity-en/);
    const expected = invent({ from: STARS, seed: 1 }).take(5);
    expect(core.invent({ from: STARS, seed: 1, packs: [shippedPack('profanity-en', 1)] }).take(5)).toEqual(expected);
    expect(core.invent({ culture: 'fi', packs: [shippedPack('culture-fi')] }).next()).toMatch(/^\p{Lu}/u);
  });
});

describe('invent', () => {
  it('gives no training name with novel', () => {
    const names = [...invent({ from: STARS, novel: true }).all()];
    expect([...invent({ from: STARS }).all()].filter((name) => !names.includes(name)).sort()).toEqual(
      [...STARS].sort(),
    );
  });

  it("lets lengths that are asked for replace a group's own", () => {
    const lengths = (options) =>
      new Set(
        invent({ culture: 'fi', seed: 1, ...options })
          .take(200)
          .map((name) => name.length),
      );
    expect(Math.min(...lengths({ minLength: 15 }))).toBe(15);
    expect(Math.max(...lengths({ maxLength: 3 }))).toBe(3);
    expect([...lengths({ wordLength: 14 })]).toEqual([14]);
  });

  it.each([
    [{ from: ['Mississippi'], novel: true }, 'impossible', /one training name "Mississippi"/],
    [{ from: ['Bo', 'Al'], novel: true }, 'impossible', /is a training name/],
    [{ from: ['Bo', 'Al'], minLength: 3 }, 'impossible', /names have 2 characters/],
    [{ minLength: 5000 }, 'impossible', /up to 100/],
    [{ from: [] }, 'bad-data', /no words/],
    [{ from: ['a'.repeat(101)] }, 'limit', /up to 100 characters/],
    [{ from: STARS, order: 7 }, 'usage', /0 to 6/],
    [{ from: STARS, temperature: 0 }, 'usage', /0.1 to 10/],
    [{ from: STARS, model: 'syllable' }, 'usage', /follows rules/],
    [{ from: STARS, full: true }, 'usage', /no template/],
    [{ from: STARS, culture: 'fi' }, 'usage', /not both/],
    [{ group: 'constructor' }, 'usage', /It has given, female, male, surname/],
    [{ group: 'male', sex: 'female' }, 'usage', /not female/],
  ])('refuses %j', (options, code, message) => {
    expect(() => invent(options)).toThrow(expect.objectContaining({ code, message: expect.stringMatching(message) }));
  });

  it('makes the parts of a full name agree, in a way that can be numbered', () => {
    const namer = invent({ culture: 'ru', full: true, seed: 1 });
    const names = namer.take(200);
    const agreeing = names.filter((name) => /[ая] /.test(name) === /[ая]$/.test(name));
    expect(agreeing.length).toBeGreaterThan(190);
    expect(namer.at(namer.indexOf(names[0]))).toBe(names[0]);
    expect(namer.parts(names[0]).map(({ slot }) => slot)).toEqual(['given', 'surname']);
  }, 60_000);

  it("trains another model from a culture's names", () => {
    const from = shippedPack('culture-fi', 1).text('surname', 'name');
    const options = { model: 'traits', seed: 1 };
    expect(invent({ culture: 'fi', group: 'surname', ...options }).take(5)).toEqual(
      invent({ from, language: 'fi', ...options }).take(5),
    );
  });
});

describe('a trained pack', () => {
  it.each(['letter', 'run', 'traits'])('of the %s model gives what its list gives', (model) => {
    const from = STARS.map((name, i) => [name, i + 1]);
    const pack = openPack(train(from, { model }));
    expect(invent({ from: pack, seed: 1 }).take(50)).toEqual(invent({ from, model, seed: 1 }).take(50));
  });

  it.each([{ order: 9 }, { alphabet: null }, { model: 'traits' }, { maxLength: 1e9 }, { endings: [] }])(
    'is refused with %j',
    (change) => {
      const { meta, tables } = trainGroups({ name: { names: STARS } });
      const groups = { name: { ...meta.groups.name, ...change } };
      const bytes = encodePack({ name: 'odd', edition: 1, kind: 'model', sources: [], meta: { groups }, tables });
      expect(() => invent({ from: openPack(bytes) })).toThrow(expect.objectContaining({ code: 'damaged-pack' }));
    },
  );
});

describe('the commands', () => {
  it('train on several files, and the pack serves invent, inspect and pattern', async () => {
    const cwd = scratch({ 'a.txt': STARS.slice(0, 5).join('\n'), 'b.csv': `name\n${STARS.slice(5).join('\n')}` });
    const run = (...args) => invoke(args, { cwd });
    expect(await run('train', 'a.txt', 'b.csv', '--order', '3', '-o', 'stars.msgpack')).toMatchObject({
      status: 0,
      stdout: '',
    });
    expect((await run('invent', '--from', 'stars.msgpack', '--seed', 'x', '--count', '9')).lines).toEqual(
      invent({ from: STARS, order: 3, seed: 'x' }).take(9),
    );
    expect((await run('inspect', 'stars.msgpack')).stdout).toContain('letter model of 10 names, order 3');
    expect((await run('pattern', '{star}', '--list', 'star=stars.msgpack', '--all')).lines).toEqual(STARS);
  });

  it('leave no file, and the old pack, when training fails', async () => {
    const cwd = scratch({ 'a.txt': `Ann\n${'x'.repeat(200)}\n`, 'old.msgpack': 'old' });
    expect((await invoke(['train', 'a.txt', '-o', 'old.msgpack'], { cwd })).status).toBe(1);
    expect((await invoke(['train', 'a.txt', '-o', 'a.txt'], { cwd })).status).toBe(2);
    expect(readdirSync(cwd)).toEqual(['a.txt', 'old.msgpack']);
    expect(readFileSync(join(cwd, 'old.msgpack'), 'utf8')).toBe('old');
  });

  it('read rules from a file or stdin, and name the file when they are faulty', async () => {
    const rules = { syllable: 'CV', consonants: ['b'], vowels: ['o'], length: [2, 2] };
    expect((await invoke(['invent', '--from', '-'], { input: JSON.stringify({ mine: rules }) })).lines).toEqual([
      'Bobo',
    ]);
    const cwd = scratch({ 'rules.json': JSON.stringify({ ...rules, length: 2 }) });
    const { status, stderr } = await invoke(['train', 'rules.json', '-o', 'out.msgpack'], { cwd });
    expect([status, existsSync(join(cwd, 'out.msgpack'))]).toEqual([1, false]);
    expect(stderr).toMatch(/rules\.json: .*"length"/);
  });
});
