import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  bip39,
  bubblebabble,
  bytewords,
  dense,
  fixed,
  mnemonic,
  pgp,
  proquint,
  proquintNpm,
} from '../../../src/node/codecs.js';
import { forAll, hex, numbered } from './support.js';

const sized = (length) => fc.uint8Array({ minLength: length, maxLength: length });
const ANY = fc.oneof(
  fc.uint8Array({ maxLength: 40, size: 'max' }),
  fc.nat(5).map((length) => new Uint8Array(length)),
);
const EVEN = ANY.map((data) => data.subarray(data.length % 2));

const CODECS = [
  ['proquint', proquint, EVEN],
  ['proquint-npm', proquintNpm, EVEN],
  ['bubblebabble', bubblebabble, ANY],
  ['pgp', pgp(), ANY],
  ['bytewords', bytewords(), ANY],
  ['bytewords with a checksum', bytewords({ checksum: true, words: 'emoji' }), ANY],
  ['bytewords with repair', bytewords({ checksum: true, repair: 2 }), ANY],
  ['fixed', fixed({ words: numbered(1000), bytes: 7 }), sized(7)],
  ['fixed on no bytes', fixed({ bytes: 0 }), sized(0)],
  ['dense', dense({ words: 'small', bytes: 9 }), sized(9)],
  ['dense on no bytes', dense({ bytes: 0 }), sized(0)],
  ['mnemonic', mnemonic({ words: 'slip39' }), ANY],
  ['mnemonic with eight words', mnemonic({ words: numbered(8) }), ANY],
  ['bip39', bip39(), fc.constantFrom(16, 20, 24, 28, 32).chain(sized)],
];

const split = (text) => text.split(/[\s.,-]+/).filter(Boolean);

const MUTATIONS = [
  (words, at) => words.toSpliced(at, 1),
  (words, at, other) => words.toSpliced(at, 0, other),
  (words, at, other) => words.toSpliced(at, 1, other),
  (words, at) => words.toSpliced(at, 2, ...words.slice(at, at + 2).reverse()),
  (words, at) => words.slice(0, at),
  (words, at, _, letter, place) =>
    words.map((word, i) => (i === at ? [...word].toSpliced(place, 1, letter).join('') : word)),
];

describe.each(CODECS)('%s', (_, codec, anyData) => {
  test('round-trips, in as many words as it says', () => {
    forAll(anyData, (data) => {
      const text = codec.encode(data);
      expect([hex(codec.decode(text)), hex(codec.decode(split(text)))]).toEqual([hex(data), hex(data)]);
      expect(split(text)).toHaveLength(codec.wordCount(data.length));
    });
  });

  test('takes any case and any separators', () => {
    const separator = fc.constantFrom(' ', '  ', '\r\n', '\t', '-', ' – ', '.', ', ', '\u00a0');
    forAll(anyData, fc.infiniteStream(fc.tuple(separator, fc.boolean())), (data, styles) => {
      const typed = split(codec.encode(data)).map((word) => {
        const [after, capitals] = styles.next().value;
        return (capitals ? word.toUpperCase() : word) + after;
      });
      expect(hex(codec.decode(`\ufeff ${typed.join('')}`))).toBe(hex(data));
    });
  });

  test('refuses mutated words, unless they are the encoding of what it returns', () => {
    const letter = fc.constantFrom(...'abcdeiouxyz?');
    const change = fc.tuple(fc.constantFrom(...MUTATIONS), fc.nat(), letter, fc.nat(4));
    forAll(anyData, anyData, fc.array(change, { minLength: 1, maxLength: 3 }), (data, donor, changes) => {
      const spare = split(codec.encode(donor));
      const words = changes.reduce(
        (now, [mutate, n, ...rest]) => mutate(now, n % (now.length || 1), spare[n % spare.length] ?? 'zoo', ...rest),
        split(codec.encode(data)),
      );
      let result: { data: Uint8Array; repairs: { position: number; word: string }[] };
      try {
        result = codec.decodeWithRepairs?.(words) ?? { data: codec.decode(words), repairs: [] };
      } catch (error) {
        expect(error).toMatchObject({ name: 'NamemillError', code: 'bad-data' });
        return;
      }
      for (const { position, word } of result.repairs) words[position - 1] = word;
      expect(split(codec.encode(result.data).toLowerCase())).toEqual(words.map((word) => word.toLowerCase()));
    });
  });

  test('refuses what is not bytes or words', () => {
    for (const wrong of ['abcd', [1, 2], undefined]) expect(() => codec.encode(wrong)).toThrow(/Uint8Array/);
    expect(() => codec.decode(7)).toThrow(/a string or an array/);
  });
});

test('lists of any size round-trip', () => {
  const size = fc.oneof(fc.integer({ min: 2, max: 20 }), fc.integer({ min: 2, max: 600 }));
  forAll(size, ANY, (count, data) => {
    for (const make of [fixed, dense]) {
      const codec = make({ words: numbered(count), bytes: data.length });
      expect(hex(codec.decode(codec.encode(data)))).toBe(hex(data));
    }
  });
  for (let bits = 1; bits <= 17; bits++) {
    const codec = mnemonic({ words: numbered(2 ** bits) });
    forAll(ANY, (data) => hex(codec.decode(codec.encode(data))) === hex(data));
  }
});
