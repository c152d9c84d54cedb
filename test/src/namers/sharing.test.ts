import { describe, expect, it } from 'vitest';
import { id, invent, pattern, person, petname, slug } from '../../../src/index.js';

const shares = (first, second) => first.source.names === second.source.names;

describe('namers of equal plain options', () => {
  it('share their names, and keep their own random numbers', () => {
    for (const make of [person, petname, id, slug, invent, (options) => pattern('{noun}{digits}', options)]) {
      const [first, second] = [make({ seed: 1 }), make({ seed: 2 })];
      expect(shares(first, second)).toBe(true);
      const alone = make({ seed: 1, exclude: [] });
      expect(shares(first, alone)).toBe(false);
      expect(Array.from({ length: 20 }, () => [second.next(), first.next()][1])).toEqual(alone.take(20));
    }
  });

  it('are told apart by any option, template or edition', () => {
    expect(shares(person({ born: [1980, 1981] }), person({ born: [1980, 1981] }))).toBe(true);
    expect(shares(person({ born: [1980, 1981] }), person({ born: [1980, 1982] }))).toBe(false);
    expect(shares(petname({ prefix: 'a', suffix: 'b' }), petname({ prefix: 'a suffix string 1 b' }))).toBe(false);
    expect(shares(pattern('{noun}'), pattern('{verb}'))).toBe(false);
    expect(shares(petname(), slug())).toBe(false);
    expect([person({ culture: 'pl' }), person({ culture: 'pl', seed: 1 })].map((own) => own.source.edition)).toEqual([
      2, 1,
    ]);
  });

  it('see a list that was changed between two calls', () => {
    const w = ['one'];
    expect(pattern('{w}', { dictionaries: { w } }).next()).toBe('one');
    w[0] = 'two';
    expect(pattern('{w}', { dictionaries: { w } }).next()).toBe('two');
  });

  it('are let go after a few others, and once they are large', () => {
    const first = petname({ prefix: 'kept' });
    for (let i = 0; i < 8; i++) petname({ prefix: `other${i}` });
    expect(shares(first, petname({ prefix: 'kept' }))).toBe(false);
    const counted = person();
    counted.score('Mary Smith');
    expect(shares(counted, person())).toBe(false);
  });
});
