import { describe, expect, it } from 'vitest';
import { cultures, invent, pattern, person, petname } from '../../../src/index.js';

const ASCII = /^[A-Za-z][A-Za-z' .-]*$/;
const REAL = cultures().flatMap(({ id, kind }) => (kind === 'real' ? id : []));
const has = (culture, name, options = {}) =>
  person({ culture, edition: 2, script: 'latin', ...options }).score(name).probability > 0;

describe('the option script', () => {
  it.each([
    ['de', 'Juergen Mueller'],
    ['sv', 'Bjorn Andersson'],
    ['da', 'Soeren Joergensen'],
    ['pl', 'Lukasz Wojcik'],
    ['ru', 'Ivan Kuznetsov'],
    ['vi', 'Nguyen Van Hung'],
    ['ja', 'Sato Yoko'],
    ['zh-CN', 'Wang Wei'],
    ['tr', 'Ayse Yilmaz'],
  ])('spells %s by its custom: %s', (culture, name) => expect(has(culture, name)).toBe(true));

  it('gives every real culture in ASCII, with one reading for each name', { tags: ['slow'] }, () => {
    for (const culture of REAL) {
      const real = person({ culture, script: 'latin', edition: 2, seed: 1 });
      const others = [person({ culture, script: 'latin', seed: 1 }), invent({ culture, full: true, script: 'latin' })];
      for (const namer of [real, ...others]) expect(namer.take(50).filter((name) => !ASCII.test(name))).toEqual([]);
      expect([culture, real.ambiguity()]).toEqual([culture, undefined]);
    }
  });

  it('adds up the chances of names that come out alike', () => {
    const [native, latin] = [{}, { script: 'latin' }].map((own) =>
      person({ culture: 'zh-CN', layout: '{surname}', edition: 2, ...own }),
    );
    const alike = [...native.all()].filter((name) => native.fields(name).latin === 'Wang');
    expect(alike).toEqual(expect.arrayContaining(['王', '汪']));
    const sum = alike.reduce((total, name) => total + native.score(name).probability, 0);
    expect(latin.score('Wang').probability).toBeCloseTo(sum, 12);
    expect(new Set(latin.unique()).size).toBe(Number(latin.size));
  });

  it('applies the rules to what is printed', () => {
    const names = person({ culture: 'ru', script: 'latin', startsWith: 'Iu', maxLength: 13, alliterate: true });
    for (const name of names.take(20)) expect(name).toMatch(/^(?=.{1,13}$)Iu\w+ I\w+$/);
    expect(person({ culture: 'tr', script: 'latin', case: 'upper' }).take(50).join('')).toMatch(/^[A-Z ]+$/);
  });

  it('keeps the blocked pairs', () => {
    expect([has('ja', 'Yamada Taro'), has('ja', 'Sato Taro')]).toEqual([false, true]);
  });

  it('is asked for by a tag or a fit from edition 2', () => {
    const names = (options) => person({ seed: 1, ...options }).take(5);
    expect(names({ culture: 'ja-Latn', edition: 2 })).toEqual(names({ culture: 'ja', script: 'latin' }));
    expect(names({ culture: 'ja-Latn' })).toEqual(names({ culture: 'ja' }));
    expect(names({ culture: 'sr-Latn', edition: 2 })).toEqual(names({ culture: 'sr', edition: 2 }));
    const fitted = (options) => person({ fit: 'dns-label', ...options });
    expect(fitted({ culture: 'vi', edition: 1 }).size).toBe(972n);
    expect(fitted({ culture: 'vi', edition: 2 }).size).toBe(
      person({ culture: 'vi', script: 'latin', edition: 2 }).size,
    );
    expect(fitted({ culture: 'ru' }).for('key')).toMatch(/^[a-z]+-[a-z]+$/);
    expect(() => fitted({ culture: 'ru', edition: 1 })).toThrow(/option script/);
  });

  it('names the edition that has the spellings', () => {
    expect(() => person({ culture: 'ja', script: 'latin', edition: 1 })).toThrow(/edition 2/);
  });

  it('spells the caller’s own words, and refuses what it cannot', () => {
    const dictionaries = { w: ['café', 'cafe', 'Straße', 'Ёж', 'Ωμέγα', 'łoś'] };
    const own = pattern('{w}', { dictionaries, script: 'latin' });
    expect([...own.all()]).toEqual(['cafe', 'Strasse', 'Ezh', 'Omega', 'los']);
    expect(own.score('cafe').probability).toBeCloseTo(2 / 6);
    expect(() => petname({ dictionaries: { noun: ['猫'] }, script: 'latin' })).toThrow(/No rule spells "猫"/);
    const german = invent({ from: ['Jürgen', 'Jörg', 'Björn', 'Günter'], language: 'de', script: 'latin', seed: 1 });
    expect(german.take(30).join('')).toMatch(/^[A-Za-z]*(ue|oe)[A-Za-z]*$/);
  });

  it('changes no name that is in ASCII already', () => {
    for (const make of [person, petname, invent])
      expect(make({ seed: 1, script: 'latin' }).take(20)).toEqual(make({ seed: 1 }).take(20));
  });
});
