import { describe, expect, it } from 'vitest';
import * as full from '../../../src/index.js';
import * as lite from '../../../src/lite.js';
import { shippedPack, shippedShelf } from '../../../src/node/packs.js';
import { sweep } from '../../support/slow.js';

function expectSameNames(namer, packNames, options) {
  const shelf = shippedShelf();
  const packs = packNames.flatMap((name) => shelf.editions(name).map((edition) => shelf.open(name, edition)));
  // Alone, a new culture's pack cannot know that an earlier edition gave its tag to another culture.
  const isNew = packs.some(({ meta }) => meta.since);
  for (const edition of isNew ? ['latest'] : [undefined, 'latest']) {
    const [small, whole] = [lite, full].map((entry) => entry[namer]({ ...options, packs, edition, seed: 1 }));
    expect([...small.take(30), small.for('key', { salt: 's' })]).toEqual([
      ...whole.take(30),
      whole.for('key', { salt: 's' }),
    ]);
  }
}

describe('namemill/lite gives the names of the full runtime', () => {
  it.each([1, 2, 255])('for petnames of %i words', (words) =>
    expectSameNames('petname', ['words-small'], { words, lists: 'small', separator: '' }),
  );

  it('for US people', () => expectSameNames('person', ['given-us', 'surnames-us'], { parts: 3, safe: true }));

  const cultures = full.cultures().filter(({ id }) => id !== 'en-US');

  sweep(cultures, ({ id }) => ['dwarf', 'es', 'hi', 'ja', 'ru'].includes(id))(
    'for the culture $id',
    ({ id: culture, kind }) => {
      expectSameNames('invent', [`culture-${culture}`], { culture, full: true });
      if (kind === 'real') expectSameNames('person', [`culture-${culture}`], { culture });
    },
  );
});

it('namemill/lite refuses what it cannot do', () => {
  expect(() => lite.petname({ packs: [shippedPack('words-small')], maxLength: 9 })).toThrow(/no option "maxLength"/);
  expect(() => lite.person({ packs: [shippedPack('culture-dwarf', 1)], culture: 'dwarf' })).toThrow(/Use invent/);
});
