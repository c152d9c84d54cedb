import { describe, expect, it } from 'vitest';
import { pattern, person } from '../../../src/index.js';
import { evenProfile } from '../../../src/stats/even.js';
import { statsOf } from '../../../src/stats/stats.js';
import { collisionChance } from '../space/brute-force.js';

const evenStats = (size, draws) => statsOf(evenProfile(size), draws);

/** The birthday product in exact integers. */
function exactChance(size, draws) {
  let clear = 1n;
  for (let i = 0n; i < draws; i++) clear *= size - i;
  const all = size ** draws;
  return Number(((all - clear) * 10n ** 60n) / all) / 1e60;
}

describe('equally likely names', () => {
  it('give the textbook figures', () => {
    expect(evenStats(365n, 23).collisionProbability).toBeCloseTo(0.507297, 6);
    expect(evenStats(365n).drawsFor['0.5']).toBe(23);
    expect(evenStats(67_000n ** 2n, 1000).collisionProbability.toPrecision(2)).toBe('0.00011');
  });

  it.each([
    [10n ** 30n, 2n],
    [10n ** 36n, 1415n],
    [10n ** 18n, 1000n],
    [10n ** 9n, 30_000n],
    [2n * 10n ** 7n, 25_000n],
    [365n, 100n],
    [5n, 5n],
  ])('are right to ten digits for %s names and %s draws', (size, draws) => {
    expect(evenStats(size, Number(draws)).collisionProbability / exactChance(size, draws)).toBeCloseTo(1, 10);
  });

  it('have no collision in one draw, and one for certain in more draws than names', () => {
    expect([0, 1, 6].map((draws) => evenStats(5n, draws).collisionProbability)).toEqual([0, 0, 1]);
    expect(evenStats(1n).drawsFor).toEqual({ '1e-6': 2, '0.01': 2, '0.5': 2 });
  });

  it('keep every figure finite beyond the range of a double', () => {
    const stats = evenStats(2n ** 3000n, 1e9);
    expect(stats.entropyBits).toBe(3000);
    expect(JSON.stringify(stats)).not.toContain('null');
  });
});

describe('weighted names', () => {
  const zipf = Array.from({ length: 3000 }, (_, i) => [`w${i}`, Math.round(1e6 / (i + 1))]);
  const total = zipf.reduce((sum, [, weight]) => sum + weight, 0);
  const chances = zipf.map(([, weight]) => weight / total);

  it.each([2, 3, 10, 30, 100, 400, 3000])('match the exact polynomial at %s draws', (draws) => {
    const stats = pattern('{w}', { dictionaries: { w: zipf } }).stats({ draws });
    expect(stats.collisionProbability).toBeCloseTo(collisionChance(chances, draws), 7);
    expect(stats.method).toMatch(/^exact/);
  });

  it('are within 0.5% where there are too many to list, and say that it is an approximation', () => {
    const tail = zipf.slice(0, 100).map(([word, weight]) => [`x${word}`, weight]);
    const tailTotal = tail.reduce((sum, [, weight]) => sum + weight, 0);
    const pairs = chances.flatMap((p) => tail.map(([, weight]) => (p * weight) / tailTotal));
    const namer = pattern('{w}-{t}', { dictionaries: { w: zipf, t: tail } });
    for (const draws of [2, 10, 40, 100]) {
      const stats = namer.stats({ draws });
      expect(Math.abs(stats.collisionProbability / collisionChance(pairs, draws) - 1)).toBeLessThan(0.005);
      expect(stats).toMatchObject({ exact: true, method: expect.stringContaining('approximate') });
    }
  });

  it('stay right when a collision is very unlikely', () => {
    const stats = pattern('{w}-{hex:32}', { dictionaries: { w: zipf } }).stats({ draws: 1000 });
    const pair = chances.reduce((sum, p) => sum + p * p, 0) / 16 ** 32;
    expect(stats.collisionProbability / (499_500 * pair)).toBeCloseTo(1, 9);
  });

  it('predict how often real names collide', () => {
    const names = person({ seed: 'simulation' });
    const { collisionProbability } = names.stats({ draws: 500 });
    const trials = 1500;
    const collided = Array.from({ length: trials }, () => new Set(names.take(500)).size < 500).filter(Boolean).length;
    const deviation = Math.sqrt((collisionProbability * (1 - collisionProbability)) / trials);
    expect(Math.abs(collided / trials - collisionProbability)).toBeLessThan(4 * deviation);
  });
});
