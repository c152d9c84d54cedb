import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { mask as coreMask } from '../../src/core.js';
import { mask, person } from '../../src/index.js';
import { shippedPack } from '../../src/node/packs.js';

const salt = 'pepper';
const numbered = (count) => Array.from({ length: count }, (_, i) => `#${i}`);
const lower = (texts) => texts.map((text) => text.toLowerCase());
const pairs = (values, options) => new Map(mask(values, options).map((name, i) => [values[i], name]));

/** A few dozen names, so that most values draw one that another has. */
const FEW = { lists: 'small', layout: '{given}', startsWith: 'Ma', edition: 1 };
const ALL = [...person(FEW).all()];

describe('mask', () => {
  it('gives a value the name of its key, where nothing is in the way', () => {
    const options = { culture: 'de' };
    expect(mask(['  Ada LOVELACE', 42], { ...options, salt })).toEqual([
      person(options).for('ada lovelace', { salt }),
      person(options).for(42, { salt }),
    ]);
    expect(mask(['Ada'], { salt })).not.toEqual(mask(['Ada'], { salt: 'other' }));
  });

  it.each([
    ['José', ' JOSÉ\t', 'Jose\u0301', '\u00a0josé'],
    ['Weiß', 'WEISS', 'WEIẞ'],
    ['İpek Yılmaz', 'İPEK YILMAZ', 'İpek Yılmaz'.toLowerCase(), 'İpek Yılmaz'.normalize('NFD')],
    ['Οδυσσευς', 'ΟΔΥΣΣΕΥΣ', 'οδυσσευσ'],
    ['김민준', '김민준'.normalize('NFD')],
  ])('takes the spellings of %s for one value', (...spellings) => {
    expect(new Set(mask(spellings, { salt })).size).toBe(1);
  });

  it('keeps apart what differs in more, and leaves what is empty', () => {
    expect(new Set(mask(['José', 'Jose', 'Ann Lee', 'Ann  Lee'], { salt })).size).toBe(4);
    expect(mask(['', ' ', null, undefined], { salt })).toEqual(['', ' ', null, undefined]);
  });

  it('reads any iterable, once', () => {
    function* values() {
      yield* ['a', 'b', 'a'];
    }
    const [a, b] = mask(new Set(['a', 'b']), { salt });
    expect(mask(values(), { salt })).toEqual([a, b, a]);
  });

  it('gives everyone another name and no two the same, in any order, however full the space is', () => {
    const values = fc.shuffledSubarray([...ALL.slice(5), ...numbered(5)], { minLength: ALL.length - 3 });
    fc.assert(
      fc.property(values, fc.nat(), (given, salt) => {
        const found = pairs(given, { ...FEW, salt });
        expect(new Set(found.values()).size).toBe(given.length);
        expect([...found].filter(([value, name]) => value === name || !ALL.includes(name))).toEqual([]);
        expect(pairs([...given].sort(), { ...FEW, salt })).toEqual(found);
      }),
      { seed: 1, numRuns: 25 },
    );
  });

  it('finds a way when the last name left is the last value', () => {
    const three = { ...FEW, exclude: ALL.slice(3) };
    for (let salt = 0; salt < 20; salt++) {
      const [a, b, c] = ALL;
      expect([`${b},${c},${a}`, `${c},${a},${b}`]).toContain(String(mask([a, b, c], { ...three, salt })));
    }
  });

  it('gives out even the rarest of weighted names', () => {
    const options = { layout: '{given}', startsWith: 'J' };
    const all = new Set(lower([...person(options).all()]));
    expect(all.size).toBeGreaterThan(500);
    expect(new Set(lower(mask(numbered(all.size), { ...options, salt })))).toEqual(all);
    expect(() => mask(numbered(all.size + 1), { ...options, salt })).toThrow(`only ${all.size} names`);
  });

  it('says how many names there are when they are too few', () => {
    expect(() => mask(numbered(ALL.length + 1), { ...FEW, salt })).toThrow(
      expect.objectContaining({
        code: 'exhausted',
        message: expect.stringContaining(`only ${ALL.length} names for ${ALL.length + 1} distinct values`),
      }),
    );
    expect(() => mask([ALL[0]], { ...FEW, exclude: ALL.slice(1), salt })).toThrow('nobody may keep their own');
  });

  it('keeps no word of a real name, where others are to be had', () => {
    const values = numbered(300).map((number) => `SMITH, Máry ${number}`);
    expect(mask(values, { salt, sex: 'female', lists: 'small' }).join()).not.toMatch(/\b(Mary|Smith)\b/);
  });

  it.each([
    ['given', /^\p{Lu}\p{L}+$/u],
    ['surname', /^\p{Lu}[\p{L}'. -]+$/u],
    ['email', /^[\w.-]+@example\.(com|org|net)$/],
    ['username', /^[\w.-]+$/],
    ['sortName', /, /],
  ])('gives distinct values a distinct %s', (field, shape) => {
    const found = mask(numbered(2000), { salt, field });
    expect(new Set(lower(found)).size).toBe(2000);
    expect(found.filter((value) => !shape.test(value))).toEqual([]);
  });

  it('keeps the pseudonyms of a map, and adds to it', () => {
    const map = new Map();
    const values = numbered(ALL.length);
    const before = mask(values.slice(0, 10), { ...FEW, salt, map });
    const after = mask(values, { ...FEW, salt, map });
    expect(after.slice(0, 10)).toEqual(before);
    expect([...after].sort()).toEqual([...ALL].sort());
    expect(() => mask(['more'], { ...FEW, salt, map })).toThrow(`the map has given out ${ALL.length}`);
    expect([...map.values()]).toEqual(after);
  });

  it('is in core, with the packs that it is given', () => {
    const options = { salt, lists: 'small', edition: 1 };
    expect(coreMask(['a'], { ...options, packs: [shippedPack('names-us-small', 1)] })).toEqual(mask(['a'], options));
  });

  it.each([
    [['a'], {}, 'needs the option salt'],
    [['a'], { salt: ' ' }, 'needs the option salt'],
    [['a'], { salt, seed: 1 }, 'no option "seed"'],
    [['a'], { salt, field: 'sex' }, 'cannot tell values apart'],
    [['a'], { salt, field: 'phone' }, 'no field "phone"'],
    [['a'], { salt, layout: '={given}' }, 'as a formula'],
    [['a'], { salt, map: {} }, 'must be a Map'],
    [['a'], { salt, map: new Map(Object.entries({ x: 'Al', y: 'AL' })) }, 'twice'],
    ['abc', { salt }, 'must be an array'],
    [[{ name: 'a' }], { salt }, 'one column of your rows'],
  ])('refuses %j with %j', (values, options, message) => {
    expect(() => mask(values, options)).toThrow(message);
  });
});
