import { describe, expect, it } from 'vitest';
import { id, normalizeId, petname, shortestPetname, validateId } from '../../../../src/index.js';
import { shippedPack } from '../../../../src/node/packs.js';
import { scratch } from '../../../support/cli.js';
import { invoke } from '../../../support/invoke.js';

const animals = (edition) => shippedPack('words-medium', edition).text('noun.animals', 'word');
const nouns = 'animals';

describe('the option nouns', () => {
  it('keeps the nouns of a category, of the first edition unless another is named', () => {
    expect([...petname({ nouns, words: 1 }).all()]).toEqual(animals(1));
    expect([...petname({ nouns, words: 1, edition: 2 }).all()]).toEqual(animals(2));
    expect(animals(2).length).toBeGreaterThanOrEqual(400);
  });

  it.each([6, 9, 12, 20, 36])('ends an id of %i characters, which is then valid', (length) => {
    for (const name of id({ nouns, length, edition: 2, seed: 1 }).take(20)) {
      expect(animals(2)).toContain(name.split(/[-\d]/).at(-1));
      expect(normalizeId(name.toUpperCase(), { nouns })).toBe(name);
    }
  });

  it('makes an id of other nouns invalid, and one of a length that the category cannot have', () => {
    expect(['calm-table', 'go3up'].map((text) => [validateId(text), validateId(text, { nouns })])).toEqual([
      [true, false],
      [true, false],
    ]);
  });

  it('counts towards the shortest petname', () => {
    const { words, maxLength, stats } = shortestPetname({ nouns, draws: 50, risk: 0.01 });
    expect(stats).toEqual(petname({ nouns, words, maxLength }).stats({ draws: 50 }));
  });

  it('lists the categories when it does not know one, and is refused beside nouns of your own', async () => {
    for (const make of [petname, id]) expect(() => make({ nouns: 'pets' })).toThrow(/animals, business, .*"pets"/);
    expect(() => petname({ nouns, dictionaries: { noun: ['otter'] } })).toThrow(/option nouns/);
    expect(animals(1)).toContain(
      petname({ nouns, dictionaries: { adjective: ['my'] } })
        .for(1)
        .slice(3),
    );
    const dir = scratch({ 'adjectives.txt': 'calm', 'nouns.txt': 'otter' });
    expect(() => petname({ nouns, dir })).toThrow(/option nouns/);
    expect((await invoke(['petname', '--nouns', nouns, '--dir', dir])).status).toBe(2);
  });
});

describe('edition 2', () => {
  const [before, after] = [1, 2].map((edition) => [2, 3].map((words) => petname({ edition, words })));

  it.each([
    ...['complete-joke', 'red-rocket', 'yellow-noodle', 'sandy-camel', 'tasty-husky', 'red-hat'],
    ...['almost-honest-otter', 'surprisingly-clever-otter', 'occasionally-helpful-otter'],
  ])('no longer has %s', (name) => {
    const words = name.split('-').length - 2;
    expect([Boolean(before[words].parts(name)), Boolean(after[words].parts(name))]).toEqual([true, false]);
  });
});
