import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { invent, openPack, train } from '../../../src/index.js';
import { corpusOf, countGrams } from '../../../src/models/count-grams.js';
import { power } from '../../../src/models/markov.js';
import { keyedRandom } from '../../../src/random/seed.js';
import { Machine } from '../../../src/space/fast/machine.js';
import { Sampler } from '../../../src/space/sampler.js';
import { SLOW } from '../../support/slow.js';
import { capital, expectDistribution, expectDraws, normalized, stringsOf, sum } from './support.js';

const REFERENCE = process.env.NAMEMILL_REFERENCE_DATA;
const NAMES = ['asa', 'sasa', 'anna', 'nasa', 'assan', 'sana', 'ansa', 'nan'];
const words = fc.uniqueArray(fc.stringMatching(/^[abc]{1,6}$/), { minLength: 1, maxLength: 12 });

describe('counting', () => {
  it("gives Kneser and Ney's counts, as a scan of the names does", () => {
    const agrees = (names, order) => {
      const corpus = corpusOf(names, undefined, (name) => [...name]);
      const { symbol, children, count } = countGrams(corpus, order, { leastOccurrences: 1, mostContexts: 1e9 });
      const grams = [''];
      Array.from(children.values).forEach((last, row) => {
        while (grams.length <= last) grams.push(grams[row] + (corpus.symbols[symbol.values[grams.length]] || '.'));
      });
      const before = new Map();
      for (const text of names.map((name) => `.${name}.`)) {
        for (let end = 2; end <= text.length; end++) {
          for (let start = Math.max(0, end - order - 1); start < end; start++) {
            const gram = text.slice(start, end);
            before.set(gram, [...(before.get(gram) ?? []), text[start - 1]]);
          }
        }
      }
      const expected = [...before].map(([gram, letters]) => {
        const isRaw = gram.length > order || letters[0] === undefined;
        return [gram, isRaw ? letters.length : new Set(letters).size];
      });
      expect(new Map(grams.map((gram, row) => [gram, count.values[row]]).slice(1))).toEqual(new Map(expected));
    };
    fc.assert(fc.property(words, fc.integer({ min: 0, max: 6 }), agrees), { seed: 1 });
  });

  it('raises to a power without Math.pow', () => {
    for (const exponent of [0.1, 1 / 3, 1, 2.5, 10]) expect(power(0.3, exponent) / 0.3 ** exponent).toBeCloseTo(1, 6);
  });
});

describe('the letter model', () => {
  const many = stringsOf('ans', 4).filter((name, i) => name.length > 1 && i % 3 === 0);

  it.each([
    [0, NAMES],
    [2, NAMES],
    [6, NAMES.map((name, i) => [name, 10 ** i])],
    [3, many],
  ])('of order %i gives all strings chances that add up to one', (order, from) => {
    const namer = invent({ from, order });
    const chance = (text) => Math.exp(namer.score(text).logLikelihood);
    // One unseen character stands for them all. What is missing is the chance of the longer strings.
    const seen = stringsOf('ans', 7).map(chance);
    const unseen = stringsOf('ans?', 5).map((text) => {
      const strangers = text.split('?').length - 1;
      return strangers > 0 ? chance(text) * (2 * 0x110000) ** strangers : 0;
    });
    expect(Math.min(...seen)).toBeGreaterThan(0);
    expect(sum(seen) + sum(unseen)).toBeLessThanOrEqual(1);
    expect(sum(seen) + sum(unseen)).toBeGreaterThan(0.75);
  });

  it('at temperature 2 draws by the square root of each smoothed chance', () => {
    // Order 0, on a, a, b and the end once each: the discounts are 0.95 and 1.45, and the strength 1.3.
    const spread = (0.95 * 2 + 1.45 + 1.3) / 4;
    const [a, rest] = [Math.sqrt(2 - 1.45 + spread), Math.sqrt(1 - 0.95 + spread)];
    const namer = invent({ from: ['aab'], order: 0, temperature: 2, triples: true });
    const weights = stringsOf('ab', 3)
      .slice(7)
      .map((name) => {
        return [capital(name), [...name].reduce((product, letter) => product * (letter === 'a' ? a : rest), 1)];
      });
    expectDistribution(namer, normalized(new Map(weights)));
  });

  it('keeps the odds among the names that its filters leave, and draws by them', () => {
    const open = invent({ from: NAMES, unsafe: true, triples: true, maxLength: 6, temperature: 1.5 });
    const kept = [...open.all()].filter((name) => {
      const folded = name.toLowerCase();
      return !NAMES.includes(folded) && !/^ass|ass$|(.)\1\1|^[ns]{2}/.test(folded) && folded.length >= 4;
    });
    const chances = normalized(new Map(kept.map((name) => [name, open.score(name).probability])));
    const options = { novel: true, clusterStart: false, minLength: 4, maxLength: 6, temperature: 1.5, seed: 1 };
    expect(kept.length).toBeGreaterThan(300);
    expectDistribution(invent({ from: NAMES, ...options }), chances, 9);
    expectDraws(invent({ from: NAMES, ...options }), chances);
  });

  it('by default joins only letters that some name joins', () => {
    const pairs = (name) => [...`.${name}`].map((letter, i) => letter + `${name}.`[i]);
    const known = new Set(NAMES.flatMap(pairs));
    const expected = stringsOf('ans', 5).filter(
      (name) => name.length >= 3 && pairs(name).every((pair) => known.has(pair)) && !/(.)\1\1/.test(name),
    );
    expect([...invent({ from: NAMES, unsafe: true }).all()].sort()).toEqual(expected.map(capital).sort());
  });

  it('follows weights unless told not to', () => {
    const odds = (options) => {
      const namer = invent({ from: { mira: 900, toby: 100 }, ...options });
      return namer.score('Mira').probability / namer.score('Toby').probability;
    };
    // Smoothing takes a little off 9 to 1.
    expect(odds({})).toBeGreaterThan(8);
    expect(odds({})).toBeLessThan(9);
    expect(odds({ weighted: false })).toBeCloseTo(1, 3);
  });

  it('rates a likely name above letters at random, and an unknown script lowest', () => {
    const namer = invent({ culture: 'de' });
    const [name, noise, foreign] = ['Marianne', 'Xqzkwvp', '山田'].map((text) => namer.score(text));
    expect(name.rating).toBeGreaterThan(0.8);
    expect(noise.rating).toBeLessThan(0.1);
    expect(foreign.logLikelihood).toBeGreaterThan(Number.NEGATIVE_INFINITY);
    expect(foreign.rating).toBeLessThan(noise.rating);
  });

  it.skipIf(!REFERENCE)('loses under 1.95 nats a character on held-out names', SLOW, () => {
    const names = readFileSync(join(REFERENCE, 'makemore-names.txt'), 'utf8').trim().split('\n');
    const namer = invent({ from: openPack(train(names.filter((_, i) => i % 10 > 0))) });
    const held = names.filter((_, i) => i % 10 === 0);
    const nats = -sum(held.map((name) => namer.score(name).logLikelihood));
    expect(nats / sum(held.map((name) => name.length + 1))).toBeLessThan(1.95);
  });
});

describe('the run model', () => {
  it('follows the counts of runs, within the lengths of the list', () => {
    const from = { thora: 2, braith: 1, oro: 1 };
    const follows = new Map();
    for (const [name, weight] of Object.entries(from)) {
      const runs = ['', ...name.match(/[aeiou]+|[^aeiou]+/g), ''];
      for (const [i, run] of runs.slice(1).entries()) {
        const next = follows.get(runs[i]) ?? follows.set(runs[i], new Map()).get(runs[i]);
        next.set(run, (next.get(run) ?? 0) + weight);
      }
    }
    const weights = new Map();
    const walk = (text, last, chance) => {
      for (const [run, share] of normalized(follows.get(last))) {
        if (run === '' && text.length >= 3) weights.set(capital(text), chance * share);
        if (run !== '' && text.length + run.length <= 6) walk(text + run, run, chance * share);
      }
    };
    walk('', '', 1);
    expectDistribution(invent({ from, model: 'run' }), normalized(weights));
    expectDraws(invent({ from, model: 'run', seed: 2 }), normalized(weights));
  });

  it.each([
    [['Märta', 'Gärd'], undefined, 'Gärta', 'Märd'],
    [['Нина', 'Лиза'], undefined, 'Низа', 'Лина'],
    [['Νίκος', 'Ρίτα'], undefined, 'Νίτα', 'Ρίκος'],
    [['Bwrdd', 'Cwm'], 'w', 'Bwm', 'Cwrdd'],
  ])('finds the vowels of %j', (from, vowels, ...some) => {
    const names = [...invent({ from, vowels, model: 'run' }).all()];
    expect(names).toEqual(expect.arrayContaining(some));
  });
});

describe('capitals', () => {
  it.each([
    [["O'Neill", "O'Brien"]],
    [["Ka'imi"]],
    [['McDonald']],
    [['van der Berg']],
    [['Jean-Luc']],
    [['Min-jun']],
    [['al-Rashid']],
    [['Mary Ann']],
    [['İpek', 'Işık'], 'tr'],
    [['ნინო']],
  ])('of %j come back', (from, language) => {
    for (const model of ['letter', 'run']) {
      expect([...invent({ from, language, model }).all()]).toEqual(expect.arrayContaining(from));
    }
  });

  it('are added to a list of one case', () => {
    for (const name of ['jo-bet sky', 'JO-BET SKY']) expect(invent({ from: [name] }).next()).toBe('Jo-Bet Sky');
  });
});

describe('the fast path', () => {
  it.each([{}, { novel: true, minLength: 7 }, { culture: 'nl', group: 'surname', case: 'pascal', maxLength: 9 }])(
    'takes the same random words as the plain one, with %j',
    (options) => {
      const { space, rules } = invent(options).source.names.space;
      const [plain, fast] = [new Sampler(space, rules), Machine.of(space, rules)].map((sampler) => {
        const random = keyedRandom('seed', 3);
        return Array.from({ length: 5000 }, () => sampler.attempt(random));
      });
      expect(new Set(plain).size).toBeGreaterThan(100);
      expect(fast).toEqual(plain);
    },
  );
});
