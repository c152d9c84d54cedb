import { describe, expect, it } from 'vitest';
import { fromGcs, invent, pattern } from '../../../../src/index.js';

const recipe = fromGcs({
  type: 'markov_letter',
  depth: 1,
  no_first_to_upper: true,
  weighted_training_data: { ab: 9, abab: 1, cb: 3 },
});
const chances = (template) => {
  const names = pattern({ ...recipe, templates: [template] });
  return [...names.all()].map((name) => [name, names.score(name).probability]);
};

describe('the options of an invented slot', () => {
  it.each([
    ['{name:title}', (name) => name[0].toUpperCase() + name.slice(1)],
    ['{name:pad=5}', (name) => name.padEnd(5)],
  ])('keep its weights in %s', (template, spell) => {
    expect(chances(template)).toEqual(
      chances('{name}').map(([name, chance]) => [spell(name), expect.closeTo(chance, 9)]),
    );
  });

  it('narrow a model too large to list', () => {
    for (const name of invent({ layout: '{given:starts=k,len=6}', seed: 1 }).take(50)) expect(name).toMatch(/^K.{5}$/);
    expect(() => invent({ culture: 'dwarf', layout: '{given:starts=qq}' })).toThrow(/options of the slot/);
  });
});

it('keeps profanity from forming where a case style runs invented words together', () => {
  const rude = (options) =>
    invent({ culture: 'dynastic', full: true, case: 'camel', seed: 1, ...options })
      .take(20_000)
      .filter((name) => /shit/i.test(name));
  expect(rude({ unsafe: true }).length).toBeGreaterThan(0);
  expect(rude({})).toEqual([]);
});
