import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { latinRules } from '../../../pipeline/stages/3-normalize/latin.js';
import { impossibleRank, weightsOn } from '../../../pipeline/stages/5-weigh/curve.js';
import { latinSpeller } from '../../../src/text/latin.js';

const sum = (values) => values.reduce((total, value) => total + value, 0);
const percentUpTo = (weights, rank) => (100 * sum(weights.slice(0, rank))) / sum(weights);

describe('a curve', () => {
  it.each([
    [{ 1: 38.4, 2: 50.5, 10: 85 }, 220],
    [{ 1: 21.5, 2: 36.2, 3: 44.6, 10: 63.9, 50: 96 }, 160],
    [{ 1: 0.36, 10: 2 }, 1100],
    [{ 1: 4 }, 150],
  ])('passes through %j on %i names', (top, size) => {
    const weights = weightsOn({ top }, size);
    for (const [rank, percent] of Object.entries(top))
      expect(percentUpTo(weights, Number(rank)) / percent).toBeCloseTo(1, 2);
  });

  it('never rises, and gives every name a weight', () => {
    const figures = fc.tuple(
      fc.integer({ min: 1, max: 300 }),
      fc.integer({ min: 5, max: 100 }),
      fc.integer({ min: 1, max: 400 }),
    );
    const property = fc.property(figures, ([permille, flatness, size]) => {
      const top = { 1: permille / 10, 10: Math.min(95, (permille / 10) * (1 + (9 * flatness) / 100)) };
      const weights = weightsOn({ top }, size);
      expect([
        weights.length,
        weights.every((weight, i) => weight >= 1 && weight <= (weights[i - 1] ?? weight)),
      ]).toEqual([size, true]);
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
  });

  it('gives a short list more than its due at the top, and keeps its order', () => {
    const weights = weightsOn({ top: { 1: 1, 10: 4 } }, 50);
    expect([percentUpTo(weights, 1) > 3, new Set(weights.slice(0, 11)).size]).toEqual([true, 11]);
  });

  it('is refused if later names would have to be commoner', () => {
    expect(
      [
        { 1: 1, 10: 11 },
        { 1: 5, 10: 4 },
        { 1: 1, 10: 10 },
      ].map((top) => impossibleRank({ top })),
    ).toEqual([10, 10, undefined]);
  });
});

it.each([
  ['Müller-Öztürk', { ü: 'ue', ö: 'oe' }, 'de', 'Mueller-Oeztuerk'],
  ["van 't Hart", {}, 'nl', "van 't Hart"],
  ["McDonald O'Brien", {}, 'en', "McDonald O'Brien"],
  ['Işık İnönü', {}, 'tr', 'Isik Inonu'],
  ['Євгенія', { '^є': 'ye', г: 'h', я: 'ia' }, 'uk', 'Yevheniia'],
  ['ნინო', {}, 'ka', 'Nino'],
  ['محمد', {}, 'ar', undefined],
])('spells %s by the rules %j', (name, rules, language, latin) =>
  expect(latinSpeller(latinRules({ latin: rules, language }, [name]), language)(name)).toBe(latin),
);
