import { describe, expect, it } from 'vitest';
import { writtenParts } from '../../../pipeline/stages/6-train/written-parts.js';
import { cultures, invent, openPack, train } from '../../../src/index.js';
import { shippedPack } from '../../../src/node/packs.js';
import { sweep } from '../../support/slow.js';

const NAMES = 'Thorvald Thorstein Thorleif Arnvald Arnleif Sigvald Sigmund Geirmund Geirstein Eystein Asmund'.split(
  ' ',
);
const LATEST = { edition: 'latest', seed: 'blends' };

const everyName = (namer) => Array.from({ length: Number(namer.size) }, (_, index) => namer.at(index));

describe('the blend model', () => {
  const namer = invent({ from: NAMES, model: 'blend', ...LATEST });
  const names = everyName(namer);

  it('joins the head of one name to the tail of another, and gives no name of the list', () => {
    const isBlend = (name) =>
      [...name].some(
        (_, cut) =>
          NAMES.some((own) => own.startsWith(name.slice(0, cut))) && NAMES.some((own) => own.endsWith(name.slice(cut))),
      );
    expect(names).toContain('Geirleif');
    expect(names.filter((name) => !isBlend(name) || NAMES.some((own) => own.startsWith(name)))).toEqual([]);
  });

  it('spells each name once, with chances that add up to 1', () => {
    expect(new Set(names).size).toBe(names.length);
    expect(names.reduce((sum, name) => sum + namer.score(name).probability, 0)).toBeCloseTo(1, 9);
  });

  it('gives the same names from a stored pack', () => {
    const stored = invent({ from: openPack(train(NAMES, { model: 'blend' })), ...LATEST });
    expect(stored.take(50)).toEqual(namer.take(50));
  });

  it('lets in more names above a temperature of 1, and the letter model with an order', () => {
    const options = { culture: 'fi', group: 'female', ...LATEST };
    expect(invent({ ...options, temperature: 1.5 }).size).toBeGreaterThan(invent(options).size);
    expect(invent({ ...options, order: 3 }).take(5)).toEqual(invent({ ...options, model: 'letter', order: 3 }).take(5));
  });

  it('says so when a list has no blends', () => {
    expect(() => invent({ from: ['Al', 'Bo'], model: 'blend' }).next()).toThrow('no name');
  });
});

describe('the default names of a culture', () => {
  sweep(
    cultures().map(({ id, groups }) => [id, groups]),
    ([id]) => ['en-US', 'el', 'hi', 'vi', 'dwarf'].includes(id),
  )('%s has at most 5%% training names where it has room, and can be counted', (culture, groups) => {
    const pack = shippedPack(`culture-${culture}`);
    for (const group of groups.filter((own) => pack.has(own, 'name') && !pack.meta.groups[own].closed)) {
      const known = new Set(pack.text(group, 'name'));
      const drawn = invent({ culture, group, ...LATEST }).take(400);
      expect(drawn.filter((name) => known.has(name)).length, group).toBeLessThanOrEqual(20);
    }
    if (culture !== 'en-US') expect(invent({ culture, full: true, ...LATEST }).size).toBeGreaterThan(5000);
  });

  const drawn = (culture, options) => invent({ culture, full: true, ...LATEST, ...options }).take(1000);

  it.each([
    ['el', 'has one accent in each word', /^([^ άέήίόύώΐΆΈΉΊΌΎΏ]*[άέήίόύώΐΆΈΉΊΌΎΏ][^ άέήίόύώΐ]*( |$))+$/],
    ['th', 'starts no word with a mark, and ends none with a leading vowel', /^(?!.*(^| )[\p{M}ะาำ])(?!.*[เ-ไ]( |$))/u],
    ['hi', 'has no two vowel signs together', /^(?!.*[\u093e-\u094d]{2})(?!.*(^| )\p{M})/u],
    ['he', 'has final letters only at the end', /^(?!.*[ךםןףץ][א-ת])/],
  ])('%s %s', (culture, _, form) => {
    expect(drawn(culture).filter((name) => !form.test(name))).toEqual([]);
  });

  it('vi has one syllable in each word', () => {
    const words = drawn('vi').flatMap((name) => name.normalize('NFD').replace(/\p{M}/gu, '').split(' '));
    expect(words.filter((word) => !/^[^aeiouy]*[aeiouy]+[^aeiouy]*$/i.test(word))).toEqual([]);
  });

  it.each(['es', 'pl', 'norse'])('%s repeats no syllable', (culture) => {
    expect(drawn(culture, { full: false }).filter((name) => /(..+)\1/i.test(name))).toEqual([]);
  });

  it("norse gives a woman's patronymic to the names that only its women's model makes", () => {
    const [hers, his] = ['female', 'male'].map(
      (sex) => new Set(everyName(invent({ culture: 'norse', sex, ...LATEST }))),
    );
    const wrong = drawn('norse').filter((name) => !(name.endsWith('dottir') ? hers : his).has(name.split(' ')[0]));
    expect(wrong).toEqual([]);
  });
});

describe('traits', () => {
  const from = 'Tama Tano Tila Tomi Sama Sino Sali Somo Sana Timo Tali Sola'.split(' ');
  const names = (edition) => everyName(invent({ from, model: 'traits', edition }));
  const strays = (edition) => names(edition).filter((name) => !/^[TS].*[aio]$/.test(name));

  it('begins and ends as the list does from edition 2 on', () => {
    expect(names(2).length).toBeGreaterThan(12);
    expect(strays(2)).toEqual([]);
    expect(strays(1)).not.toEqual([]);
  });
});

describe('a file of written parts', () => {
  it('has blocks, spaces, empty tails and Latin spellings', () => {
    expect(writtenParts('# x\nheads: Á B_\nheads: C\ntails: d -\n[latin]\nheads: A\r\ntails: d\n', 'f')).toEqual({
      parts: [{ heads: ['Á', 'B ', 'C'], tails: ['d', ''] }],
      latinParts: [{ heads: ['A'], tails: ['d'] }],
    });
  });

  it.each(['', 'heads: A', 'tails: a', 'Anna', '[latin]\nheads: Á\ntails: a'])('refuses %j', (text) => {
    expect(() => writtenParts(text, 'parts.txt')).toThrow(/^parts\.txt /);
  });
});
