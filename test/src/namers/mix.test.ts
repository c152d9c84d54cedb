import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { invent, pattern, person } from '../../../src/index.js';
import { person as litePerson } from '../../../src/lite.js';
import { censusOf } from '../../../src/namers/mix/census.js';
import { Overlap } from '../../../src/namers/mix/overlap.js';
import { shippedPack } from '../../../src/node/packs.js';

const mix = (culture, options = {}) => person({ culture, edition: 2, seed: 'mix', ...options });

/** Every spelling of every name, added up by its text. */
function bruteForce(namer) {
  const { counted } = namer.source.names.whole;
  const chances = new Map();
  for (const [name, weight] of counted.entries()) chances.set(name, (chances.get(name) ?? 0) + Number(weight));
  const all = [...chances.values()].map((weight) => weight / Number(counted.mass));
  return {
    names: chances,
    spellings: counted.size,
    entropyBits: all.reduce((sum, chance) => sum - chance * Math.log2(chance), 0),
    collisionBits: -Math.log2(all.reduce((sum, chance) => sum + chance * chance, 0)),
  };
}

describe('a mix', () => {
  it('gives a name the chances of all its cultures, by their weights', () => {
    const mixed = mix('de:3,de-AT:1,ja:4');
    const alone = ['de', 'de-AT', 'ja'].map((culture) => mix(culture));
    for (const name of ['Thomas Müller', ...mixed.take(30)]) {
      const expected = alone.reduce((sum, own, i) => sum + ([3, 1, 4][i] / 8) * own.score(name).probability, 0);
      expect(mixed.score(name).probability / expected).toBeCloseTo(1, 4);
    }
  });

  it('keeps the share of a culture whose tries often fail', () => {
    const mixed = mix('norse,ja');
    const japanese = mixed.take(4000).filter((name) => !/[a-z]/.test(name));
    expect(japanese.length / 4000).toBeCloseTo(0.5, 1.2);
  });

  const OVERLAPPING = [
    ['de-AT:2,de-CH:1', { maxLength: 14, exclude: ['Anna Huber', 'peter meier', 'Maria'] }],
    ['de-AT,de-CH', { uniform: true }],
    ['zh-CN,zh-TW,ko,vi', { script: 'latin', maxLength: 11 }],
    ['sr:1,sr-Cyrl:2,hr:0.5', { script: 'latin' }],
    ['de,fr,nl', { parts: 1 }],
    ['hr,sl,sr', { startsWith: 'M' }],
  ];

  it.for(OVERLAPPING.slice(0, 1))('%s %j counts a shared name once', countsOnce);
  it.for(OVERLAPPING.slice(1))('%s %j counts a shared name once', { tags: ['slow'] }, countsOnce);

  function countsOnce([culture, options]) {
    const mixed = mix(culture, options);
    const { names, spellings, entropyBits, collisionBits } = bruteForce(mixed);
    if (options.parts !== 1) expect(spellings).toBeGreaterThan(BigInt(names.size));
    const stats = mixed.stats();
    expect(stats).toMatchObject({ exact: true, size: String(names.size) });
    expect(stats.entropyBits).toBeCloseTo(entropyBits, 8);
    expect(stats.collisionBits).toBeCloseTo(collisionBits, 8);
    const listed = [...mixed.all()];
    expect(listed.length).toBe(names.size);
    expect(listed.every((name) => names.delete(name))).toBe(true);
    for (let index = 0; index < listed.length; index += 997) {
      expect([mixed.at(index), mixed.indexOf(listed[index])]).toEqual([listed[index], BigInt(index)]);
    }
  }

  it('finds the shared names however each culture divides them', () => {
    const words = fc.uniqueArray(fc.constantFrom('a', 'b', 'ab', 'a b', 'b c', 'c', 'cd', 'd'), { minLength: 2 });
    const weighted = words.map((own) => own.map((word, i) => [word, i + 1]));
    const check = (p, q, r, maxLength) => {
      const options = { dictionaries: { p, q, r }, weights: [1, 2, 3], maxLength, allowRepeats: true };
      const { whole } = pattern(['{p} {q}', '{q} {r} {p}', '{r}{q}'], options).source.names;
      const byName = new Map();
      for (const name of whole.counted.names()) {
        const byOption = [0, 0, 0];
        for (const path of whole.counted.readings(name).paths())
          byOption[path[0][1]] += path.reduce(
            (weight, [fan, token]) => weight * Number(fan.place.tokens.weights[token]),
            1,
          );
        byName.set(name, byOption);
      }
      expect([...censusOf(whole).counted.names()].sort()).toEqual([...byName.keys()].sort());
      let found = 0;
      new Overlap(whole.counted.graph, undefined, [0, 1, 2]).forEachShared((own, earlier) => {
        found += own * earlier;
      });
      const pairs = [...byName.values()].reduce((sum, [a, b, c]) => sum + a * b + a * c + b * c, 0);
      expect(found).toBeCloseTo(pairs / Number(whole.counted.mass) ** 2, 12);
    };
    fc.assert(fc.property(weighted, weighted, weighted, fc.integer({ min: 7, max: 11 }), check), {
      seed: 16,
      numRuns: 60,
    });
  });

  it('styles each culture by its own language', () => {
    const names = mix('tr,it', { case: 'upper' }).take(300);
    const italian = new Set(
      shippedPack('culture-it')
        .text('surname', 'name')
        .map((name) => name.toUpperCase()),
    );
    expect(names.filter((name) => name.includes('İ')).length).toBeGreaterThan(30);
    expect(names.filter((name) => /I$/.test(name) && italian.has(name.split(' ').at(-1))).length).toBeGreaterThan(30);
  });

  it('of one culture is that culture', () => {
    expect(mix('pl:3,pl_PL:1,ja:0').take(5)).toEqual(mix('pl').take(5));
    expect(mix('pl:75%, ja:25%').take(5)).toEqual(mix('pl:3,ja:1').take(5));
  });

  it('is invented too', () => {
    const names = invent({ culture: 'ru,el', seed: 1 }).take(40).join('');
    expect([/\p{sc=Cyrillic}/u.test(names), /\p{sc=Greek}/u.test(names)]).toEqual([true, true]);
  });

  it.each([
    ['pl:3,ja', /weighs only some/],
    ['pl:-1,ja:2', /no number/],
    ['pl,,ja', /no tag/],
    ['pl:0,ja:0', /no weight above 0/],
    ['pl,xx', /no culture "xx"/],
  ])('%s is refused', (culture, message) => expect(() => mix(culture)).toThrow(message));

  it('is refused by lite, which would give other names', () => {
    const packs = [shippedPack('culture-ja')];
    for (const culture of ['ja,ja', 'ja-Latn'])
      expect(() => litePerson({ culture, packs, edition: 2 })).toThrow(/namemill\/core/);
  });
});
