import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { fromGcs, parseRecipe, pattern } from '../../../../src/index.js';
import { expectDistribution } from '../../models/support.js';

const REFERENCE = process.env.NAMEMILL_REFERENCE_DATA;

const namer = (file, options) => pattern(parseRecipe(JSON.stringify(file)), options);
const all = (file, options) => [...namer(file, options).all()].sort();
const simple = (name, fields) => ({ type: 'simple', training_data: [name], ...fields });

describe('a GCS file', () => {
  it.each([
    [{}, 'Mcdonald'],
    [{ no_lowered: true }, 'McDonald'],
    [{ no_first_to_upper: true }, 'mcdonald'],
    [{ no_lowered: true, no_first_to_upper: true }, 'mcDonald'],
  ])('with %j lowers and then raises', (fields, expected) => {
    for (const type of ['simple', 'markov_letter', 'markov_chain', 'markov_run']) {
      expect(all(simple(' mcDonald ', { ...fields, type }))).toContain(expected);
    }
  });

  it("applies each compound's casing to what its parts give", () => {
    const inner = { type: 'compound', separator: '-', compound: [simple('ab'), simple('ab')] };
    const outer = {
      type: 'compound',
      separator: ' OF ',
      compound: [simple('xY', { no_lowered: true, no_first_to_upper: true }), inner],
    };
    expect(all(outer)).toEqual(['Xy of ab-ab']);
    expect(all({ ...outer, no_lowered: true })).toEqual(['XY OF Ab-ab']);
    expect(all({ ...outer, no_first_to_upper: true })).toEqual(['xy of ab-ab']);
    expect(all({ ...inner, separator: undefined, no_lowered: true })).toEqual(['AbAb']);
  });

  it('takes the first kind of training data that it has', () => {
    const weighted_training_data = JSON.parse('{"ann": 3, "__proto__": 1, "gone": 0}');
    const file = { type: 'simple', weighted_training_data, training_data: ['x', 'x', 'y'] };
    expectDistribution(
      namer({ ...file, built_in_training_data: 'none' }),
      new Map([
        ['Ann', 0.75],
        ['__proto__', 0.25],
      ]),
    );
    expectDistribution(
      namer({ ...file, weighted_training_data: {} }),
      new Map([
        ['X', 0.5],
        ['Y', 0.5],
      ]),
    );
    const [byCount, even] = ['', 'unweighted_'].map((prefix) =>
      namer({ ...file, built_in_training_data: `${prefix}american_last` }),
    );
    expect(byCount.score('Smith').probability).toBeGreaterThan(0.005);
    expect(even.score('Smith').probability).toBeCloseTo(1 / Number(even.size), 12);
  });

  it('chains letters by their counts, to its depth', () => {
    const file = { type: 'markov_letter', weighted_training_data: { mara: 3, kark: 1 } };
    expectDistribution(
      namer(file),
      new Map([
        ['Mara', 0.75],
        ['Kark', 0.25],
      ]),
    );
    const chances = [
      ['Mara', 9 / 16],
      ['Mark', 3 / 16],
      ['Kara', 3 / 16],
      ['Kark', 1 / 16],
    ];
    expectDistribution(namer({ ...file, depth: 2 }), new Map(chances));
  });

  it('invents no profanity unless it is unsafe', () => {
    const file = { type: 'markov_letter', depth: 1, training_data: ['shin', 'wit'], no_first_to_upper: true };
    expect(all(file)).toEqual(['shin', 'win', 'wit']);
    expect(all(file, { unsafe: true })).toHaveLength(4);
  });

  it.each([
    [{ type: 'markov' }, /type must be/],
    [{ type: 'simple' }, /no training data/],
    [simple('a', { type: 'markov_letter', depth: 6 }), /depth/],
    [simple('a', { no_lowered: 'yes' }), /no_lowered/],
    [simple('a', { built_in_training_data: 'welsh' }), /built_in_training_data/],
    [{ type: 'compound', compound: [] }, /at least one/],
    [new Array(40).fill(0).reduce((part) => ({ type: 'compound', compound: [part] }), simple('a')), /nested 32/],
  ])('is refused when faulty (%#)', (file, message) => {
    expect(() => fromGcs(file)).toThrow(message);
  });

  it.skipIf(!REFERENCE)(
    "from GCS's library gives its own names",
    () => {
      const files = readdirSync(join(REFERENCE, 'gcs'));
      expect(files.length).toBeGreaterThan(10);
      for (const file of files) {
        const text = readFileSync(join(REFERENCE, 'gcs', file), 'utf8');
        const names = [...pattern(parseRecipe(text)).all()].map((name) => name.toLowerCase());
        const listed = JSON.parse(text).training_data?.map((name) => name.trim().toLowerCase());
        if (listed) expect(new Set(names)).toEqual(new Set(listed));
        else expect(names.length).toBeGreaterThan(1000);
      }
    },
    60_000,
  );
});
