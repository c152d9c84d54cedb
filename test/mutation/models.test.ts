import { describe, it } from 'vitest';
import { fromGcs, invent, openPack, pattern, train } from '../../src/index.js';
import { SLOW } from '../support/slow.js';
import { expectMixed, mutatedPack, mutator, RUNS, survives } from './support.js';

const PIECES = [
  '(',
  ')',
  'C',
  'V',
  "'",
  ' ',
  '-',
  'é',
  '\u0301',
  '🦦',
  '\ud800',
  'İ',
  'ß',
  '\n',
  '{',
  '^',
  '__proto__',
];
const NAMES = ['Ann', 'Anna', 'Hannah', 'Jo-Ann', 'Nathan'];
const RULES = {
  syllable: "C(V('))V",
  consonants: ['k', 'k'],
  start: ['x'],
  end: ['n'],
  vowels: ['a', 'ai'],
  length: [1, 2],
};
const GCS = [
  { type: 'markov_letter', depth: 2, no_lowered: true, training_data: NAMES },
  { type: 'markov_run', built_in_training_data: 'none', weighted_training_data: { Ann: 2, Hanna: 1 } },
  {
    type: 'compound',
    separator: ' ',
    no_first_to_upper: false,
    compound: [
      { type: 'simple', training_data: ['constructor', 'b'] },
      { type: 'compound', compound: [{ type: 'markov_chain', training_data: ['abab'] }] },
    ],
  },
];
const KINDS = ['letter', 'run', 'traits'];
const MODELS = [...KINDS.map((model) => train(NAMES, { model })), train({ Ann: 3, Nan: 1 }), train(RULES)];

describe('a mutated', SLOW, () => {
  it('set of syllable rules gives names or a namemill error', () => {
    const { pick, json } = mutator('rules');
    const outcomes = Array.from({ length: RUNS }, () => {
      const from = json(pick([RULES, RULES, { own: RULES }]), PIECES);
      return survives(() => invent({ from, unsafe: true, seed: 1 }), from);
    });
    expectMixed(outcomes);
  });

  it('training list gives names or a namemill error', () => {
    const { pick, json } = mutator('training');
    const outcomes = Array.from({ length: RUNS }, () => {
      const from = json(pick([NAMES, NAMES, { Ann: 2, constructor: 1, Нина: 0.5 }]), PIECES);
      const options = { from, model: pick(KINDS), novel: pick([true, false]), unsafe: true, seed: 1 };
      return survives(() => invent(options), options);
    });
    expectMixed(outcomes);
  });

  it('GCS file gives names or a namemill error', () => {
    const { pick, json } = mutator('gcs');
    const outcomes = Array.from({ length: RUNS }, () => {
      const file = json(pick(GCS), PIECES);
      return survives(() => pattern(fromGcs(file), { unsafe: true, seed: 1 }), file);
    });
    expectMixed(outcomes);
  });

  it('model pack gives names or a namemill error', () => {
    const damage = mutator('models');
    const outcomes = Array.from({ length: 2 * RUNS }, () => {
      const [bytes, document] = mutatedPack(damage, damage.pick(MODELS), PIECES);
      const novel = damage.pick([true, false]);
      return survives(() => invent({ from: openPack(bytes), novel, unsafe: true, seed: 1 }), document);
    });
    expectMixed(outcomes);
  });
});
