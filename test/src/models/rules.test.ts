import { describe, expect, it } from 'vitest';
import { invent, openPack } from '../../../src/index.js';
import { trainGroups } from '../../../src/models/train-groups.js';
import { encodePack } from '../../../src/pack/write.js';
import { capital, expectDistribution, expectDraws, normalized, stringsOf, sum } from './support.js';

/** The chance of each text, summed over every way in which the rules give it. `shapes` are the pattern's, written out. */
function enumerate({ consonants, vowels, start = [], end = [], length: [least, most] }, shapes) {
  const join = (firsts, seconds) => {
    const joined = new Map();
    for (const [a, p] of firsts) for (const [b, q] of seconds) joined.set(a + b, (joined.get(a + b) ?? 0) + p * q);
    return joined;
  };
  const syllables = Object.entries(shapes).flatMap(([shape, chance]) => {
    const places = [...shape].map((sign, i) => {
      const edges = [...(i === 0 ? start : []), ...(i === shape.length - 1 ? end : [])];
      const sounds = { C: [...consonants, ...edges], V: vowels }[sign] ?? [sign];
      return sounds.map((sound) => [sound, 1 / sounds.length]);
    });
    return [...places.reduce(join, [['', chance]])];
  });
  const names = [];
  for (let count = 1, texts = [['', 1]]; count <= most; count++) {
    texts = join(texts, syllables);
    if (count >= least) names.push(...texts);
  }
  return normalized(new Map([...join(names, [['', 1]])].map(([name, chance]) => [capital(name), chance])));
}

describe('the syllable model', () => {
  const open = { unsafe: true, triples: true, seed: 1 };

  it('weighs sounds by repetition, keeps edge sounds to the edges, and adds up the ways to spell a name', () => {
    const rules = {
      syllable: '(C)VC',
      consonants: ['s', 's', 'sh'],
      start: ['h'],
      end: ['x'],
      vowels: ['a', 'a', 'o'],
      length: [1, 2],
    };
    const chances = enumerate(rules, { VC: 0.5, CVC: 0.5 });
    expectDistribution(invent({ from: rules, ...open }), chances);
    expectDraws(invent({ from: rules, ...open }), chances);
  });

  const nested = { syllable: "C(C(V))(')", consonants: ['q', 'w'], vowels: ['w', 'y'], length: [1, 2] };
  const shapes = { C: 1 / 4, "C'": 1 / 4, CC: 1 / 8, "CC'": 1 / 8, CCV: 1 / 8, "CCV'": 1 / 8 };

  it('nests optional parts', () => {
    expectDistribution(invent({ from: nested, ...open }), enumerate(nested, shapes));
  });

  it('keeps the names and their lengths where it has to merge states, and nearly their chances', () => {
    const rules = { ...nested, length: [1, 3] };
    const chances = enumerate(rules, shapes);
    const { meta, tables } = trainGroups({ name: { rules } });
    const groups = { name: { ...meta.groups.name, exact: false } };
    const bytes = encodePack({ name: 'merged', edition: 1, kind: 'model', sources: [], meta: { groups }, tables });
    const namer = invent({ from: openPack(bytes), ...open });
    expect(namer.size).toBe(BigInt(chances.size));
    const errors = [...chances].map(([name, chance]) => [name.length, namer.score(name).probability - chance]);
    expect(sum(errors.map(([, error]) => Math.abs(error))) / 2).toBeLessThan(0.05);
    expect(sum(errors.map(([length, error]) => length * error))).toBeCloseTo(0, 3);
  });

  it('has no three equal letters in a row unless told to', () => {
    const from = { syllable: 'V', consonants: [], vowels: ['a', 'o'], length: [3, 3] };
    expect(invent({ from }).size).toBe(6n);
    expect(invent({ from, triples: true }).size).toBe(8n);
  });

  it('picks among named styles', () => {
    const from = { __proto__: null, one: nested, two: { ...nested, consonants: ['b'], syllable: 'C', length: [1, 1] } };
    expect(invent({ from, style: 'two' }).next()).toBe('B');
    expect(() => invent({ from })).toThrow(/several groups: one, two/);
  });

  it.each(['harsh', 'fluid', 'alien'])('has the style %s, whose names can be numbered', (style) => {
    const namer = invent({ style, seed: 1 });
    const name = namer.next();
    expect(namer.size).toBeGreaterThan(1_000_000n);
    expect(namer.at(namer.indexOf(name))).toBe(name);
    expect(namer.score(name).rating).toBeGreaterThan(namer.score('Jpjpjp').rating);
  });

  it.each([
    [{ syllable: 'C(V' }, /brackets/],
    [{ syllable: 'C)V(' }, /brackets/],
    [{ syllable: '(C)(V)(a)(b)(c)(d)(e)(f)(g)' }, /over 256 ways/],
    [{ vowels: [] }, /"vowels" must list/],
    [{ consonants: 'qw' }, /"consonants" must be a list/],
    [{ length: [3, 2] }, /"length"/],
    [{ length: undefined }, /"length"/],
    [{ ending: ['x'] }, /"ending" is not one of the keys/],
  ])('refuses rules with %j', (change, message) => {
    expect(() => invent({ from: { ...nested, ...change } })).toThrow(message);
  });
});

describe('the traits model', () => {
  it("gives the seven words of foliant's example, each once", () => {
    const namer = invent({ from: ['goblin', 'smoke'], model: 'traits', edition: 1, case: 'lower' });
    expect([...namer.unique()].sort()).toEqual(['gobli', 'goblin', 'mobli', 'moblin', 'oblin', 'smobli', 'smoke']);
  });

  it('gives evenly every string of known pairs that is within the limits', () => {
    const from = ['shasa', 'ahas', 'saash'];
    const split = (name) => name.match(/sh|./g);
    const longest = (kinds, kind) => Math.max(...kinds.split(kind === 'v' ? 'c' : 'v').map((run) => run.length));
    const measures = (name) => {
      const kinds = split(name)
        .map((sound) => (sound === 'a' ? 'v' : 'c'))
        .join('');
      return [kinds.length, kinds.split('v').length - 1, longest(kinds, 'v'), longest(kinds, 'c')];
    };
    const pairsOf = (name) => split(name).flatMap((sound, i, all) => (i > 0 ? `${all[i - 1]} ${sound}` : []));
    const fits = (value, i) =>
      from.some((name) => measures(name)[i] >= value) && (i > 1 || from.some((name) => measures(name)[i] <= value));
    const pairs = from.flatMap(pairsOf);
    const names = stringsOf('ahs', 8)
      .slice(1)
      .filter((name) => pairsOf(name).every((pair) => pairs.includes(pair)) && measures(name).every(fits));
    const chances = normalized(new Map(names.map((name) => [capital(name), 1])));
    const namer = invent({ from, model: 'traits', unsafe: true, seed: 1 });
    expectDistribution(namer, chances, 12);
    expectDraws(namer, chances);
  });

  it('takes an alphabet of your own', () => {
    const names = (options) => [...invent({ from: ['tlak', 'kala'], model: 'traits', ...options }).all()];
    expect(names({})).toContain('Tlal');
    expect(names({ sounds: ['tl'] })).toContain('Tlala');
    expect(names({})).not.toContain('Tlala');
  });
});
