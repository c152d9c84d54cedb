import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { joinTerms } from '../../../../pipeline/stages/5-weigh/joins.js';
import { id, petname, slug } from '../../../../src/index.js';
import * as lite from '../../../../src/lite.js';
import { cleanJoins } from '../../../../src/namers/words/joins.js';
import { shippedPack } from '../../../../src/node/packs.js';
import { REJECT } from '../../../../src/space/matcher.js';
import { SLOW, sweep } from '../../../support/slow.js';
import { crossing, LANGUAGES, profanityOf, wordsOfCamel } from './support.js';

const edition = 2;
const profaneIn = crossing(profanityOf('profanity-en'));

function firstProfane(names, find = profaneIn) {
  for (const name of names) if (find(wordsOfCamel(name))) return name;
}

it('refuses just the rows of words that have a term across a join, knowing only the terms that they can make', () => {
  const texts = (minLength, maxLength) =>
    fc.uniqueArray(fc.string({ unit: fc.constantFrom(...'abc'), minLength, maxLength }), {
      minLength: 1,
      maxLength: 6,
    });
  fc.assert(
    fc.property(texts(3, 7), texts(1, 4), (terms, words) => {
      const matcher = cleanJoins(joinTerms(terms, words, words));
      const isRefused = (row) =>
        row.reduce((state, word) => (state === REJECT ? state : matcher.step(matcher.step(state, ''), word)), 0) ===
        REJECT;
      const find = crossing(terms);
      const longer = (rows) => rows.flatMap((row) => words.map((word) => [...row, word]));
      const rows = longer(longer(longer(longer([[]]))));
      expect(rows.filter((row) => isRefused(row) !== Boolean(find(row)))).toEqual([]);
    }),
    { seed: 1, numRuns: 150 },
  );
});

describe('words with nothing between them', () => {
  it.each([{ separator: '' }, { case: 'camel' }, { case: 'pascal' }, { fit: 'azure-storage' }])(
    'are screened under %j, from edition 2',
    (options) => {
      const [before, after] = [1, 2].map((edition) =>
        petname({ ...options, edition, wordLength: '4-6', startsWith: 'open' }),
      );
      const has = (names, name) => [...names.all()].some((own) => own.toLowerCase() === name);
      expect([has(before, 'openisland'), has(after, 'openisland'), has(after, 'openocean')]).toEqual([
        true,
        false,
        true,
      ]);
    },
  );

  it('may hold a term within one word, and are let be when a separator parts them', () => {
    expect(petname({ edition, separator: '' }).parts('calmgrape')).toBeDefined();
    expect(petname({ edition }).parts('open-island')).toBeDefined();
    expect(petname({ edition, case: 'camel', separator: '_' }).parts('open_Island')).toBeDefined();
  });

  it('are screened against a prefix, and across a whole word', () => {
    expect(petname({ edition, words: 1, prefix: 'Pen', separator: '' }).parts('Penisland')).toBeUndefined();
    const around = (edition) => petname({ edition, dictionaries: { adjective: ['n'] }, prefix: 'pe', separator: '' });
    expect([1, 2].map((edition) => Boolean(around(edition).parts('penisland')))).toEqual([true, false]);
  });

  it('are counted as brute force counts them', () => {
    const find = crossing(shippedPack('words-small', edition).text('joins', 'term'));
    const options = { edition, lists: 'small', maxLength: 8 };
    const parted = [...petname({ ...options, maxLength: 9 }).all()].map((name) => name.split('-'));
    const joined = petname({ ...options, case: 'camel' });
    expect([...joined.all()].map(wordsOfCamel)).toEqual(parted.filter((words) => !find(words)));
    expect(joined.size).toBeLessThan(parted.length);
  });

  sweep(['small', 'medium'], (lists) => lists === 'small')(
    'spell no profanity in any pair of the %s words',
    (lists) => {
      expect(firstProfane(petname({ edition: 1, lists, case: 'camel' }).all())).toBeDefined();
      expect(firstProfane(petname({ edition, lists, case: 'camel' }).all())).toBeUndefined();
    },
  );

  it.each([
    ['petname', () => petname({ edition, words: 4, case: 'camel', seed: 1 })],
    ['id', () => id({ edition, case: 'camel', seed: 1 })],
    ['slug', () => slug({ edition, partsOfSpeech: ['noun', 'verb.past', 'noun', 'adverb'], case: 'camel', seed: 1 })],
  ])('spell none in the draws of %s, on the fast path either', (_, make) => {
    expect(firstProfane(make().take(20_000))).toBeUndefined();
  });

  it.each(LANGUAGES)('spell none in %s either, in ASCII', SLOW, (language) => {
    const find = crossing(profanityOf(`culture-${language === 'pt' ? 'pt-BR' : language}`));
    expect(firstProfane(petname({ language, script: 'latin', case: 'camel' }).all(), find)).toBeUndefined();
  });

  it('are the same from namemill/lite', () => {
    const options = { edition, lists: 'small', separator: '', words: 3, seed: 1 };
    const packs = [shippedPack('words-small', edition)];
    expect(lite.petname({ ...options, packs }).take(3000)).toEqual(petname(options).take(3000));
  });
});
