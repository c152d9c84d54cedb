import { describe, expect, it } from 'vitest';
import { pattern } from '../../../../src/index.js';
import { unisex } from '../../../../src/namers/people/by-sex.js';
import { WordList } from '../../../../src/space/word-list.js';

const all = (template, dictionaries, options = {}) => [...pattern(template, { dictionaries, ...options }).all()];
const chances = (names) =>
  Object.fromEntries([...names.all()].map((name) => [name, Number(names.score(name).probability.toFixed(12))]));

describe('a template', () => {
  it('has text, braces and slots with options', () => {
    const w = ['ox', 'otter', 'heron'];
    expect(all('{{{w:title,len=3-6}}}', { w })).toEqual(['{Otter}', '{Heron}']);
    expect(all('{w:starts=o,upper,pad=4}|', { w })).toEqual(['OX  |', 'OTTER|']);
    expect(all('{w:len=2,pad=*>4}', { w })).toEqual(['**ox']);
  });

  it('chooses evenly between lists, and counts a shared word once', () => {
    const names = pattern('{a|b}', { dictionaries: { a: ['x'], b: ['x', 'y', 'z', 'w'] } });
    expect(chances(names)).toEqual({ x: 0.625, y: 0.125, z: 0.125, w: 0.125 });
    expect(names.at(1)).toBe('y');
  });

  it('can be one of several, by weight', () => {
    const names = pattern(['{a}!', '{b}?'], { dictionaries: { a: ['x', 'y', 'z'], b: ['x'] }, weights: [0.75, 0.25] });
    expect(chances(names)).toEqual({ 'x!': 0.25, 'y!': 0.25, 'z!': 0.25, 'x?': 0.25 });
  });

  it.each([
    ['{noun', /never closed/],
    ['noun}', /closes nothing/],
    ['{}', /names no list/],
    ['{nuon}', /no list named "nuon"/],
    ['{noun:shout}', /unknown option "shout"/],
    ['{noun:len=40}', /their lengths are 3, 4/],
    ['{digits:0}', /1 to 256/],
    ['{noun}-'.repeat(500), /up to 800/],
    ['x'.repeat(20_001), /up to 20000/],
  ])('is refused with its cause (%#)', (template, cause) => expect(() => pattern(template)).toThrow(cause));

  it('can be as long as the limit says', () => {
    const names = pattern('{w}-'.repeat(400), { dictionaries: { w: ['a', 'b', 'cc'] }, maxLength: 830 });
    expect(names.indexOf(names.at(12345))).toBe(12345n);
    expect(names.stats().exact).toBe(true);
  });

  it('has the built-in lists', () => {
    expect(pattern('{city}').size).toBeGreaterThanOrEqual(20_000n);
    expect(pattern('{verb} {verb.past} {verb.gerund}').score('swim swam swimming').probability).toBeGreaterThan(0);
    expect(pattern('{given.female} of {city}').parts('Mary of New York City')).toEqual([
      { slot: 'given.female', text: 'Mary' },
      { slot: 'city', text: 'New York City' },
    ]);
  });

  it('has the names of which each sex has at least a fifth', () => {
    const names = pattern('{given.unisex}');
    const has = (name) => names.score(name).probability > 0;
    expect(['Casey', 'Jessie', 'Mary', 'James'].filter(has)).toEqual(['Casey', 'Jessie']);
    const female = WordList.of(Object.entries({ Edge: 1, Under: 10, Even: 5, Hers: 9 }), 'female');
    const male = WordList.of(Object.entries({ His: 9, Even: 5, Under: 41, Edge: 4 }), 'male');
    const shared = unisex({ female, male });
    expect(Object.fromEntries(shared.words.map((name, i) => [name, shared.weight(i)]))).toEqual({ Edge: 5, Even: 10 });
  });
});

describe('digits', () => {
  const decent = Array.from({ length: 10_000 }, (_, i) => String(i).padStart(4, '0')).filter(
    (digits) => !/69|420|666|1488/.test(digits),
  );

  it('never spell a loaded number, even across slots', () => {
    expect(all('{digits:4}')).toEqual(decent);
    expect(all('{digits:1}{digits:3}')).toEqual(decent);
  });

  it('are all there for hex and octal, and on request', () => {
    expect(['{hex:4}', '{octal:3}', '{digits:3,any}', '{octal:3,safe}'].map((slot) => pattern(slot).size)).toEqual([
      65_536n,
      512n,
      1000n,
      510n,
    ]);
    expect(pattern('{hex:2,upper}').at(255)).toBe('FF');
  });
});

describe("a user's list", () => {
  it.each([
    ['repeats', ['a', 'a', 'a', 'b']],
    [
      'pairs',
      [
        ['a', 0.3],
        ['b', 0.1],
        ['c', 0],
      ],
    ],
    [
      'a Map',
      new Map([
        ['a', 3],
        ['b', 1],
      ]),
    ],
    ['an object', { a: 3e300, b: 1e300 }],
    ['a lookup', { size: 4, at: (index) => 'aaab'[index] }],
  ])('can be given as %s', (_, w) =>
    expect(chances(pattern('{w}', { dictionaries: { w } }))).toEqual({ a: 0.75, b: 0.25 }),
  );

  it.each([
    [[], /no words/],
    ['word', /array of words/],
    [['a', ''], /Entry 2/],
    [[['a', -1]], /weight of "a"/],
    [{ size: 1e12, at: String }, /up to 5000000/],
  ])('is refused with its cause (%#)', (w, cause) =>
    expect(() => pattern('{w}', { dictionaries: { w } })).toThrow(cause),
  );

  it('takes any word as a word or a name', () => {
    expect(all('{__proto__}', JSON.parse('{"__proto__": ["constructor", "__proto__"]}'))).toEqual([
      'constructor',
      '__proto__',
    ]);
    expect(() => pattern('{constructor}')).toThrow(/no list named/);
  });

  it('is measured in characters as people see them', () => {
    expect(all('{w}', { w: ['e\u0301e\u0301', '👨‍👩‍👧x', 'abc'] }, { maxLength: 2 })).toEqual(['éé', '👨‍👩‍👧x']);
    expect(pattern('{w}', { dictionaries: { w: ['é'] } }).indexOf('e\u0301')).toBe(0n);
  });

  it('goes through transforms and formatters', () => {
    const reverse = (word) => [...word].reverse().join('');
    const options = { transforms: { reverse: { apply: reverse, undo: reverse }, initial: (word) => word[0] } };
    const w = ['ab', 'ac'];
    expect(all('{w:reverse,title}', { w }, { ...options, formatters: { w: (word) => `${word}.` } })).toEqual([
      'Ba.',
      'Ca.',
    ]);
    expect(pattern('{w:initial}', { dictionaries: { w }, ...options }).size).toBe(1n);
    expect(() => all('{w:cut}', { w }, { transforms: { cut: { apply: (word) => word[0], undo: String } } })).toThrow(
      /not back into "ab"/,
    );
  });

  it('can have groups, picked for each slot or for the whole name', () => {
    const dictionaries = {
      p: { groups: { north: ['N'], south: ['S'] } },
      m: { groups: { north: ['n1'], south: ['s1'] } },
    };
    const options = { dictionaries, groupWeights: { north: 3 } };
    expect(chances(pattern('{p} {m}', options))).toEqual({
      'N n1': 9 / 16,
      'N s1': 3 / 16,
      'S n1': 3 / 16,
      'S s1': 1 / 16,
    });
    expect(chances(pattern('{p} {m}', { ...options, agree: true }))).toEqual({ 'N n1': 0.75, 'S s1': 0.25 });
    expect(all('{p} {m.north}', dictionaries, { group: 'south' })).toEqual(['S n1']);
    expect(() => all('{p}', dictionaries, { group: 'east' })).toThrow(/north, south/);
  });

  it('agree in each set of groups by itself', () => {
    const dictionaries = {
      title: { groups: { f: ['Doña'], m: ['Don'] } },
      given: { groups: { f: ['Ana'], m: ['Luis'] } },
      p: { groups: { north: ['N'], south: ['S'] } },
      m: { groups: { north: ['n'], south: ['s'] } },
    };
    const options = { dictionaries, agree: true, groupWeights: { north: 3 } };
    expect(chances(pattern('{title} {p} {given} {m}', options))).toEqual({
      'Doña N Ana n': 3 / 8,
      'Doña S Ana s': 1 / 8,
      'Don N Luis n': 3 / 8,
      'Don S Luis s': 1 / 8,
    });
    expect(pattern('{given} {p}', options).size).toBe(4n);
  });

  it('refuse to agree when groups are misnamed, missing or too many', () => {
    const groups = (names) => ({ groups: Object.fromEntries(names.map((name) => [name, [name]])) });
    const agree = (dictionaries) => () => pattern('{a} {b} {c}', { dictionaries, agree: true });
    const many = (prefix) => groups(Array.from({ length: 32 }, (_, i) => prefix + i));
    expect(agree({ a: groups(['f', 'm']), b: groups(['female', 'male']), c: ['x'] })).toThrow(/f, m; female, male/);
    expect(agree({ a: groups(['f', 'm']), b: groups(['f']), c: ['x'] })).toThrow(/"b" has no group "m"/);
    expect(agree({ a: many('x'), b: many('x'), c: many('y') })).toThrow(/over 1000 ways/);
  });
});

describe('parsing back', () => {
  it('works when words hold the separator, or there is none', () => {
    const dictionaries = { first: ['Ann', 'Ann-Marie'], last: ['Lee', 'Smith-Jones'] };
    for (const template of ['{first}-{last}', '{first}{last}']) {
      const names = pattern(template, { dictionaries, reversible: true });
      expect([0, 1, 2, 3].map((index) => names.indexOf(names.at(index)))).toEqual([0n, 1n, 2n, 3n]);
    }
  });

  it('is refused only for a truly ambiguous pattern, with both readings', () => {
    const dictionaries = { first: ['Ann', 'Ann-Marie'], last: ['Lee', 'Marie-Lee'] };
    expect(() => pattern('{first}-{last}', { dictionaries, reversible: true })).toThrow(
      '"Ann-Marie-Lee" reads as "Ann" (first) + "Marie-Lee" (last) and as "Ann-Marie" (first) + "Lee" (last)',
    );
    expect(pattern('{first}-{last}', { dictionaries, reversible: true, minLength: 14 }).size).toBe(1n);
  });

  it('finds ambiguity in long lists too', () => {
    const many = Array.from({ length: 200 }, (_, i) => `w${i}.`);
    expect(pattern('{a}{b}', { dictionaries: { a: many, b: many } }).ambiguity()).toBeUndefined();
    expect(pattern('{a}{b}', { dictionaries: { a: [...many, 'w7.x'], b: [...many, 'xw9.'] } }).ambiguity().name).toBe(
      'w7.xw9.',
    );
  });

  it('says that figures are not exact where there are too many names to list', () => {
    expect(pattern('{adjective}{noun}', { lists: 'large' }).stats()).toMatchObject({
      exact: false,
      method: expect.stringMatching(/upper bounds/),
    });
  });
});
