import { expect, it } from 'vitest';
import { constrain, constraintsOf } from '../../../src/namers/constraints.js';
import { chain, sequence, text } from '../../../src/space/space.js';
import { alliteratingProfile } from '../../../src/stats/alliterating.js';
import { profileOf } from '../../../src/stats/profile.js';
import { statsOf } from '../../../src/stats/stats.js';
import { asChecked } from '../space/as-checked.js';

function word(openings, maxLength) {
  const states = [
    { tokens: openings, cumulative: [2, 7, 8, 11], next: [1, 1, 2, 2] },
    { tokens: ['', 'x', 'y', 'z'], cumulative: [1, 4, 9, 12], next: [0, 1, 2, 1] },
    { tokens: ['', 'x', 'w'], cumulative: [5, 6, 10], next: [0, 2, 1] },
  ];
  return chain('word', { scale: 12, moves: (state) => states[state], minLength: 2, maxLength }, true);
}

const words = [word(['A', 'a', 'B', 'C'], 8), word(['B', 'Ab', 'D', 'a'], 7), word(['A', 'B', 'C', 'D'], 3)];
const narrowed = (count, options) =>
  constrain({ space: sequence(words.slice(0, count), text(' ')), literal: true }, constraintsOf(asChecked(options)));

it.each([
  [2, true],
  [3, true],
  [3, 'a'],
])('%i words that alliterate by %j have the statistics of their narrowed graph', (count, alliterate) => {
  const space = narrowed(count, { alliterate });
  const { entropyBits, ...exact } = statsOf(profileOf(space.counted));
  expect(statsOf(alliteratingProfile(space))).toEqual({ ...exact, entropyBits: expect.closeTo(entropyBits, 10) });
});

it('any other rule is left to the graph', () => {
  for (const other of [{ maxLength: 15 }, { endsWith: 'x' }, { exclude: ['Ax Ax'] }, { blockedPairs: [['Ax', 'ax']] }])
    expect(alliteratingProfile(narrowed(2, { alliterate: true, ...other }))).toBeUndefined();
});
