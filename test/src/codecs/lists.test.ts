import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { wordlist } from '@scure/bip39/wordlists/english.js';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { pickSpoken } from '../../../pipeline/stages/5-weigh/spoken.js';
import { checkWords } from '../../../src/node/codecs.js';
import { ROOT } from '../../support/cli.js';
import { forAll, list } from './support.js';

test.each([
  ['spoken', 256, /^[a-z]{4,9}$/],
  ['twoten', 256, /^[a-z]{6}$/],
  ['emoji', 256, /^\p{Emoji_Presentation}$/u],
  ['pgp-even', 256, /^[A-Za-z]+$/],
  ['pgp-odd', 256, /^[A-Za-z]+$/],
  ['slip39', 1024, /^[a-z]{4,8}$/],
])('%s has %i distinct words', (name, size, shape) => {
  expect(list(name).filter((word) => shape.test(word))).toHaveLength(size);
  expect(checkWords(name)).toMatchObject({ size, faults: [] });
});

test("bip39 is the standard's list", () => {
  expect(list('bip39')).toEqual(wordlist);
});

describe('spoken', () => {
  test('has no confusable pair, where the PGP even list has some', () => {
    expect(checkWords('spoken')).toMatchObject({ pronounced: 256, confusable: [] });
    expect(checkWords('pgp-even').confusable).not.toEqual([]);
  });

  test('has every pick recorded in raw-data/codecs/spoken.txt', () => {
    expect(readFileSync(join(ROOT, 'raw-data/codecs/spoken.txt'), 'utf8').match(/^[^#\n]+$/gm)).toEqual(list('spoken'));
  });

  const candidates = (text) => text.split(' ').map((word) => ({ word, sounds: [word] }));

  test('takes the farthest word next', () => {
    expect(pickSpoken(['?', '?', '?'], candidates('cat bat cow zebra'))).toEqual(['cat', 'zebra', 'cow']);
    expect(() => pickSpoken(['?', '?'], candidates('cat'))).toThrow(/Too few/);
  });

  test('changes only the place of a word that is no longer allowed', () => {
    expect(pickSpoken(['cow', 'gone', 'bat'], candidates('zebra cat bat cow'))).toEqual(['cow', 'zebra', 'bat']);
  });
});

describe('checkWords', () => {
  test('names duplicates, homophones and near spellings', () => {
    const { faults, confusable } = checkWords(['night', 'form', 'knight', 'Form', 'from', 'phone', 'foam', 'zebra']);
    expect(faults).toMatchObject([{ kind: 'duplicate', positions: [2, 4] }]);
    expect(confusable.map(({ words, reasons }) => [...words, ...reasons].join(' '))).toEqual([
      'night knight same sound similar spelling',
      'form from similar spelling',
      'form foam similar spelling',
      'phone foam similar sound',
    ]);
  });

  test('finds the pairs that trying every slip finds', () => {
    const slipsOf = (word) =>
      Array.from({ length: word.length + 1 }, (_, i) => {
        const [head, tail] = [word.slice(0, i), word.slice(i)];
        const swapped = head + tail.charAt(1) + tail.charAt(0) + tail.slice(2);
        return [swapped, ...['', ...'abc'].flatMap((letter) => [head + letter + tail, head + letter + tail.slice(1)])];
      }).flat();
    forAll(fc.uniqueArray(fc.stringMatching(/^[abc]{2,5}$/)), (words) => {
      const pairs = words.flatMap((a, i) => words.slice(i + 1).map((b) => [a, b]));
      const found = checkWords(words, {}).confusable.map((pair) => pair.words);
      expect(found).toEqual(pairs.filter(([a, b]) => slipsOf(a).includes(b)));
    });
  });
});
