import { describe, expect, it } from 'vitest';
import { id, normalizeId, petname, shortestPetname, slug, validateId } from '../../../../src/index.js';
import { shippedPack } from '../../../../src/node/packs.js';
import { scratch } from '../../../support/cli.js';
import { SLOW, sweep } from '../../../support/slow.js';

const pack = shippedPack('words-medium', 1);
const words = (table) => pack.text(table, 'word');
const blocked = new Set(
  pack.text('blocked', 'first').flatMap((firsts, i) => {
    const seconds = pack.text('blocked', 'second')[i].split(' ');
    return firsts.split(' ').flatMap((first) => seconds.map((second) => `${first}-${second}`));
  }),
);

/** Every allowed pair of an adjective and a noun that passes the test, counted the slow way. */
function countPairs(keep) {
  let count = 0n;
  for (const adjective of words('adjective')) {
    for (const noun of words('noun'))
      if (keep(adjective, noun) && adjective !== noun && !blocked.has(`${adjective}-${noun}`)) count++;
  }
  return count;
}

describe('petname', () => {
  it('is adverbs, an adjective and a noun', () => {
    const parts = petname({ words: 4, separator: '_', seed: 1 }).next().split('_');
    expect(['adverb', 'adverb', 'adjective', 'noun'].every((table, i) => words(table).includes(parts[i]))).toBe(true);
  });

  it('counts the real words under constraints as brute force does', () => {
    expect(petname({ maxLength: 11 }).size).toBe(countPairs((a, n) => a.length + n.length < 11));
    expect(petname({ alliterate: true, wordLength: '4-6' }).size).toBe(
      countPairs((a, n) => a[0] === n[0] && [a, n].every(({ length }) => length >= 4 && length <= 6)),
    );
  });

  it('never puts a blocked pair together', () => {
    const names = petname({ edition: 1 });
    expect(blocked.size).toBeGreaterThan(100);
    expect([...blocked].filter((name) => names.score(name).probability > 0)).toEqual([]);
  });

  it('numbers names of 255 words, with and without a length limit', SLOW, () => {
    for (const names of [petname({ words: 255 }), petname({ words: 255, maxLength: 1080 })]) {
      const order = names.shuffled('key');
      for (const index of [0n, order.size / 7n, order.size - 1n]) {
        expect(order.at(index).split('-')).toHaveLength(255);
        expect(order.indexOf(order.at(index))).toBe(index);
      }
      expect(names.score(names.next()).probability).toBeGreaterThan(0);
    }
  });

  it('spreads similar seeds and keys as widely as random draws', () => {
    const { expectedPairs } = petname({ lists: 'small' }).stats({ draws: 20_000 });
    const names = petname({ lists: 'small' });
    const keys = Array.from({ length: 20_000 }, (_, i) => `user-${i}`);
    const tiny = { dictionaries: { adjective: words('adjective').slice(0, 20), noun: words('noun').slice(0, 20) } };
    expect(new Set(keys.slice(0, 5000).map((seed) => petname({ ...tiny, seed }).next())).size).toBe(
      Number(petname(tiny).size),
    );
    const counts = new Map();
    for (const key of keys) counts.set(names.for(key), (counts.get(names.for(key)) ?? 0) + 1);
    const pairs = [...counts.values()].reduce((sum, n) => sum + (n * (n - 1)) / 2, 0);
    expect(Math.abs(pairs - expectedPairs)).toBeLessThan(4 * Math.sqrt(expectedPairs));
  });

  it.each([
    ['kebab', 'my-calm-otter'],
    ['snake', 'my_calm_otter'],
    ['camel', 'myCalmOtter'],
    ['pascal', 'MyCalmOtter'],
    ['title', 'My Calm Otter'],
    ['sentence', 'My calm otter'],
    ['lower', 'my calm otter'],
    ['upper', 'MY CALM OTTER'],
  ])('is written in %s case', (style, expected) => {
    const options = { dictionaries: { adjective: ['calm'], noun: ['otter'] }, prefix: 'my', case: style };
    expect(petname({ ...options, maxLength: expected.length }).next()).toBe(expected);
    expect(
      petname({ ...options, separator: '+' })
        .next()
        .toLowerCase(),
    ).toBe('my+calm+otter');
  });

  it('keeps a suffix a word of its own when there is no separator', () => {
    const options = { dictionaries: { adjective: ['calm'], noun: ['otter'] }, suffix: 'kid', separator: '' };
    expect(petname({ ...options, case: 'camel' }).next()).toBe('calmOtterKid');
  });

  it('reads a directory with nouns.txt or names.txt', () => {
    for (const file of ['nouns.txt', 'names.txt']) {
      const dir = scratch({ 'adjectives.txt': '\ufeffcalm\r\nbold\r\n', [file]: 'otter heron\n' });
      expect([...petname({ dir }).all()]).toEqual(['calm-otter', 'calm-heron', 'bold-otter', 'bold-heron']);
      expect(() => petname({ dir, words: 3 })).toThrow(/adverbs\.txt/);
    }
  });

  it('can be the shortest that keeps names under a risk', () => {
    const { words: count, maxLength, stats } = shortestPetname({ draws: 5000, risk: 0.01 });
    expect(stats.collisionProbability).toBeLessThanOrEqual(0.01);
    for (const other of [count - 1, count, count + 1]) {
      expect(
        petname({ words: other, maxLength: maxLength - 1 }).stats({ draws: 5000 }).collisionProbability,
      ).toBeGreaterThan(0.01);
    }
  });
});

describe('slug', () => {
  it('takes parts of speech and categories', () => {
    const categories = { adjective: ['color', 'size'], noun: ['animals'] };
    const adjectives = new Set([...words('adjective.color'), ...words('adjective.size')]);
    for (const name of slug({ partsOfSpeech: ['adjective', 'noun', 'adjective'], categories, seed: 1 }).take(200)) {
      const [first, noun, last] = name.split('-');
      expect([adjectives.has(first), words('noun.animals').includes(noun), adjectives.has(last)]).toEqual([
        true,
        true,
        true,
      ]);
    }
    expect(slug().next().split('-')).toHaveLength(3);
    expect(() => slug({ words: 2, partsOfSpeech: ['noun'] })).toThrow(/1 entries for 2 words/);
    expect(() => slug({ categories: { noun: ['pets'] } })).toThrow(/noun\.animals/);
  });
});

describe('id', () => {
  const format = (length) =>
    length < 10
      ? /^[a-z]{2,4}\d[a-z]{2,4}$/
      : new RegExp(`^[a-z]+(-[a-z]+){${length < 16 ? 1 : length < 25 ? 2 : 3}}$`);

  sweep(['small', 'medium', 'large'], (lists) => lists === 'small')(
    'has every length from 5 to 36 with the %s words',
    (lists) => {
      for (let length = 5; length <= 36; length++) {
        for (const name of id({ length, lists, seed: length }).take(10)) {
          expect(name).toHaveLength(length);
          expect(name).toMatch(format(length));
        }
      }
    },
  );

  it('has the entropy of its own length', () => {
    expect(id({ length: 12, edition: 1 }).stats().entropyBits).toBeCloseTo(
      Math.log2(Number(countPairs((a, n) => a.length + n.length === 11))),
      10,
    );
  });

  it('is validated and normalized', () => {
    for (const length of [7, 20]) {
      const name = id({ length, seed: 1 }).next();
      expect(normalizeId(` ${name.toUpperCase().replace('-', '_')}\n`)).toBe(name);
      expect([validateId(name), validateId(name, { length: length + 1 }), validateId(`zq${name}`)]).toEqual([
        true,
        false,
        false,
      ]);
    }
    for (const options of [{ length: 37 }, { minLength: 90 }, { maxLength: 4 }])
      expect(() => id(options)).toThrow(/5 to 36/);
  });
});
