import { describe, expect, it } from 'vitest';
import { invent } from '../../../src/core.js';
import { Group } from '../../../src/models/group.js';
import { trainModel } from '../../../src/models/train.js';
import { refusesEveryStart } from '../../../src/space/dead-start.js';
import { startingWith } from '../../../src/space/matcher.js';
import { WordList } from '../../../src/space/word-list.js';

const from = ['Anna', 'Nathan', 'Hannah', 'Jo'];

describe('an impossible request for invented names', () => {
  it.each(['letter', 'run', 'traits'])('is refused just when no name of the %s model has the prefix', (model) => {
    const options = { from, model, unsafe: true };
    const names = [...invent(options).all()].map((name) => name.toLowerCase());
    const letters = [...'anthjo9'];
    const pairs = letters.flatMap((first) => letters.map((second) => first + second));
    for (const startsWith of [...letters, ...pairs]) {
      const make = () => invent({ ...options, startsWith });
      if (names.some((name) => name.startsWith(startsWith))) expect(make).not.toThrow();
      else expect(make).toThrow(/No name starts with/);
    }
  });

  it('is seen from the first letters, without counting', () => {
    const names = WordList.of(from, 'the names');
    const group = Group.of(trainModel(names, {}), names, undefined);
    const space = group.space('name', { ...group.meta, temperature: 1, filters: [] });
    expect(['9', 'Ja', 'Jo'].map((start) => refusesEveryStart(space, startingWith(start)))).toEqual([
      true,
      true,
      false,
    ]);
  });

  it('names lengths that run backwards', () => {
    expect(() => invent({ from, unsafe: true, minLength: 50, maxLength: 40 })).toThrow(/at least 50 and at most 40/);
  });
});
