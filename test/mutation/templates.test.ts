import { describe, it } from 'vitest';
import { parseRecipe, pattern } from '../../src/index.js';
import { SLOW } from '../support/slow.js';
import { expectMixed, mutator, RUNS, survives } from './support.js';

const PIECES = [
  '{',
  '}',
  '{{',
  '}}',
  '|',
  ':',
  ',',
  '=',
  '.',
  '-',
  '%',
  '0',
  '99',
  'é',
  '\u0301',
  '🦦',
  '\ud800',
  ' ',
  '{w}',
  'len',
  'pad',
  'upper',
  '__proto__',
];
const dictionaries = {
  w: ['ab', 'a', 'b-a'],
  constructor: ['__proto__', 'toString'],
  g: { groups: { x: ['c'], y: ['d', 'ab'] } },
};

const RECIPES = [
  {
    version: 1,
    templates: { '{w}-{g:title}': 3, '{w}{digits:2}': 1 },
    dictionaries: {
      w: [
        ['ab', 2],
        ['c', 1],
      ],
      g: { groups: { x: { d: 2 }, y: ['e', 'f'] } },
    },
    groupWeights: { x: 2 },
    agree: true,
    case: 'snake',
    fit: 'identifier',
    minLength: 2,
    maxLength: 12,
    wordLength: [1, 4],
    exclude: ['ab_d'],
    blockedPairs: [['c', 'e']],
    alliterate: false,
    startsWith: '',
    transforms: {},
    formatters: {},
    packs: [],
    edition: 1,
  },
  { templates: ['{noun.animals}'], weights: [1], lists: 'small', seed: 'a' },
  {
    lists: [
      { type: 'adjective', length: 3, words: ['shy', 'red'] },
      { type: 'noun', length: 3, words: ['owl'] },
    ],
  },
  { colour: { f: ['roja'], m: ['rojo'] }, size: { a: ['grande'] }, animal: { f: ['gata'], m: ['gato'] } },
];

describe('a mutated', () => {
  it('template gives names or a namemill error', () => {
    const { pick, text } = mutator('templates');
    const templates = [
      '{w}-{w:title,len=1-2}',
      '{w|g}{{{digits:2}}}',
      '{constructor:pad=0>12} {hex:2,upper}',
      '{g.x}{w:starts=a}é',
    ];
    const outcomes = Array.from({ length: RUNS }, () => {
      const template = text(pick(templates), PIECES);
      const style = pick([undefined, undefined, 'camel', 'kebab', 'title']);
      return survives(
        () => pattern(template, { dictionaries, lists: 'small', case: style, seed: 1 }),
        [template, style],
      );
    });
    expectMixed(outcomes);
  });

  it('recipe gives names or a namemill error', SLOW, () => {
    const { pick, json, text } = mutator('recipes');
    const outcomes = Array.from({ length: 2 * RUNS }, (_, run) => {
      const file =
        run % 4
          ? JSON.stringify(json(pick([RECIPES[0], ...RECIPES]), PIECES))
          : text(pick(['%J_%v{g}', '{{noun caps}}-{{hex 2}}', JSON.stringify(RECIPES[3])]), PIECES);
      return survives(() => pattern(parseRecipe(file), { lists: 'small', seed: 1 }), file);
    });
    expectMixed(outcomes);
  });
});
