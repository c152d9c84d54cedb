import { createHash } from 'node:crypto';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { permutation } from '../../../src/random/permutation.js';
import { CallerRandom, Xoshiro } from '../../../src/random/random.js';
import { freshRandom, keyedRandom } from '../../../src/random/seed.js';
import { sha256 } from '../../../src/random/sha256.js';
import { chiSquareExcess } from '../space/brute-force.js';

const evenly = (count) => new Map(Array.from({ length: count }, (_, i) => [i, 1 / count]));

describe('the generator', () => {
  it('gives the reference output of xoshiro128** for the state 1, 2, 3, 4', () => {
    const random = new Xoshiro(new Uint8Array(Uint32Array.of(1, 2, 3, 4).buffer));
    expect(Array.from({ length: 6 }, () => random.word())).toEqual([
      11520, 0, 5927040, 70819200, 2031721883, 1637235492,
    ]);
  });

  it('is seeded by SHA-256 of the whole key', () => {
    const expected = new Xoshiro(createHash('sha256').update('namemill key 4 saltkey').digest());
    expect(keyedRandom('key', 'key', 'salt').word()).toBe(expected.word());
  });

  it('takes the high half of the exact product', () => {
    const property = fc.property(
      fc.oneof(fc.integer({ min: 1, max: 2 ** 16 }), fc.integer({ min: 1, max: 2 ** 32 })),
      fc.integer({ min: 0, max: 2 ** 32 - 1 }),
      (bound, word) => {
        expect(new CallerRandom(() => word / 2 ** 32).below(bound)).toBe(Number((BigInt(word) * BigInt(bound)) >> 32n));
      },
    );
    fc.assert(property, { seed: 1, numRuns: 2000 });
  });

  it.each([3n * 2n ** 30n, 3n * 2n ** 51n, 3n * 2n ** 200n])('is unbiased below %s', (bound) => {
    const random = keyedRandom('seed', 1);
    const values = Array.from({ length: 6000 }, () => random.belowBig(bound));
    expect(
      chiSquareExcess(
        values.map((value) => Number((3n * value) / bound)),
        evenly(3),
      ),
    ).toBeLessThan(4);
    expect(
      chiSquareExcess(
        values.map((value) => Number(value % 3n)),
        evenly(3),
      ),
    ).toBeLessThan(4);
  });
});

describe('a keyed permutation', () => {
  it.each([1, 2, 7, 4096, 4097, 70_001])('of %s holds each index once', (size) => {
    const order = permutation(BigInt(size), keyedRandom('shuffle', 'k'));
    const images = Array.from({ length: size }, (_, i) => Number(order.forward(BigInt(i))));
    expect(images.sort((a, b) => a - b)).toEqual([...images.keys()]);
  });

  it('goes back, at any size', () => {
    const property = fc.property(
      fc.integer({ min: 1, max: 2400 }),
      fc.bigInt({ min: 0n, max: 2n ** 2400n }),
      (bits, noise) => {
        const size = (noise % 2n ** BigInt(bits)) + 1n;
        const order = permutation(size, keyedRandom('shuffle', bits));
        const image = BigInt(order.forward(size / 3n));
        expect(image >= 0n && image < size).toBe(true);
        expect(BigInt(order.backward(image))).toBe(size / 3n);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 200 });
  });

  it.each([10n ** 6n, 10n ** 15n, 10n ** 40n])('of %s scatters neighbours', (size) => {
    const order = permutation(size, keyedRandom('shuffle', 'k'));
    const tenth = (i) => Number((10n * BigInt(order.forward(i))) / size);
    const pairs = Array.from({ length: 5000 }, (_, i) => 10 * tenth(2 * i) + tenth(2 * i + 1));
    expect(chiSquareExcess(pairs, evenly(100))).toBeLessThan(4);
  });
});

describe('SHA-256', () => {
  it('agrees with node:crypto at every length around its blocks', () => {
    for (const length of [...Array(200).keys(), 70_001]) {
      const bytes = Uint8Array.from({ length }, (_, i) => 251 * i + length);
      expect(Buffer.from(sha256(bytes.subarray(0, 3), bytes.subarray(3)))).toEqual(
        createHash('sha256').update(bytes).digest(),
      );
    }
  });

  it('takes any key and salt as the specified bytes', () => {
    const unit = fc.constantFrom(...'a~\x7f\x80ÿ\u07ff\u0800\ud7ff\ue000\uffff🦦\u{10ffff}', '\ud83e', '\udda6');
    const fromHex = (uuid) => [uuid, Buffer.from(uuid.replaceAll('-', ''), 'hex')];
    const keys = fc.oneof(
      fc.string({ unit, maxLength: 60, size: 'max' }).map((text) => [text, Buffer.from(text)]),
      fc.mixedCase(fc.uuid()).map(fromHex),
      fc.uint8Array().map((bytes) => [bytes, bytes]),
      fc.oneof(fc.integer(), fc.bigInt(), fc.constantFrom(-0, 1e21)).map((n) => [n, Buffer.from(`${BigInt(n)}`)]),
    );
    const property = fc.property(keys, keys, ([key, keyBytes], [salt, saltBytes]) => {
      const hash = createHash('sha256').update(`namemill key ${saltBytes.length} `).update(saltBytes).update(keyBytes);
      expect(keyedRandom('key', key, salt).words).toEqual(new Xoshiro(hash.digest()).words);
    });
    fc.assert(property, { seed: 1, numRuns: 1000 });
  });
});

it('gives each unseeded generator a seed of its own', () => {
  expect(new Set(Array.from({ length: 300 }, () => freshRandom().words.join())).size).toBe(300);
});
