import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parityOf } from '../../../src/codecs/reed-solomon.js';
import { bytewords } from '../../../src/node/codecs.js';
import { bytes, digest, forAll, hex, list, numbered } from './support.js';

const SPOKEN = list('spoken');

test("the parity is that of the QR code standard's example, 01234567 as version 1-M", () => {
  const message = [...bytes('10200c566180ec11ec11ec11ec11ec11')];
  expect(hex(parityOf(message, 10))).toBe('a524d4c1ed36c7872c55');
});

test('the added words are the parity under its documented mask', () => {
  // For the single byte 01 the parity is the generator, (x + 1)(x + 2), less its leading term.
  const expected = [1, ...[3, 2].map((byte, i) => byte ^ digest('sha256', Uint8Array.of(3, i + 1))[0])];
  const words = numbered(256);
  expect(bytewords({ words, repair: 1 }).encode(bytes('01'))).toBe(expected.map((byte) => words[byte]).join(' '));
});

test('any mix of wrong and unknown words within the limit is corrected and reported', () => {
  const codecs = [1, 2, 3, 8].map((repair) => [repair, bytewords({ repair })]);
  const cases = fc.tuple(fc.constantFrom(...codecs), fc.uint8Array({ maxLength: 239, size: 'max' })).chain((chosen) => {
    const [[repair], data] = chosen;
    const position = fc.nat(data.length + 2 * repair - 1);
    return fc.tuple(
      fc.constant(chosen),
      fc.nat(repair),
      fc.uniqueArray(position, { minLength: 2 * repair }),
      fc.nat(254),
    );
  });
  forAll(cases, ([[[repair, codec], data], wrong, positions, shift]) => {
    const sent = codec.encode(data).split(' ');
    const heard = [...sent];
    const damaged = positions.slice(0, 2 * repair - wrong);
    for (const [i, at] of damaged.entries()) {
      heard[at] = i < wrong ? SPOKEN[(SPOKEN.indexOf(sent[at]) + 1 + ((shift * at) % 255)) % 256] : '?';
    }
    const repairs = damaged.sort((a, b) => a - b).map((at) => ({ position: at + 1, typed: heard[at], word: sent[at] }));
    expect(codec.decodeWithRepairs(heard)).toEqual({ data, repairs });
  });
});

test('too many unknown words are an error that names one', () => {
  const codec = bytewords({ words: 'pgp-even', repair: 1 });
  const heard = codec.encode(bytes('00010203')).split(' ').toSpliced(0, 3, 'ardvark', '?', '?');
  expect(() => codec.decode(heard)).toThrow(/1 wrong or 2 unknown.*Word 1, "ardvark".*"aardvark"/);
});

test('a stray or lost word at either end is not "repaired" into other data', () => {
  const codec = bytewords({ repair: 3 });
  forAll(fc.uint8Array({ maxLength: 20 }), fc.constantFrom('um', ...SPOKEN), (data, stray) => {
    const sent = codec.encode(Uint8Array.of(0, ...data)).split(' ');
    for (const heard of [[stray, ...sent], [...sent, stray], sent.slice(1), sent.slice(0, -1)]) {
      expect(() => codec.decode(heard)).toThrow(/Too many mistakes/);
    }
  });
});

test('a block holds 255 words', () => {
  const codec = bytewords({ repair: 127 });
  expect(hex(codec.decode(['?', ...codec.encode(bytes('2a')).split(' ').slice(1)]))).toBe('2a');
  expect(() => codec.encode(bytes('2a2a'))).toThrow(/up to 255 words/);
  expect(() => bytewords({ repair: 128 })).toThrow(/0 to 127/);
});
