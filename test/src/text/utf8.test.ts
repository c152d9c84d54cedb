import { isUtf8 } from 'node:buffer';
import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { fromUtf8, toUtf8 } from '../../../src/text/utf8.js';

const RUNS = { seed: 8, numRuns: 2000 };
const unit = fc.oneof(
  fc.string({ unit: 'binary', maxLength: 1 }),
  fc.constantFrom('%', '\n', '\ufeff', '\ud800', '\udfff'),
);
const byte = fc.oneof(fc.nat(255), fc.constantFrom(0x41, 0x80, 0xa0, 0xbf, 0xc0, 0xc2, 0xe0, 0xed, 0xf0, 0xf4, 0x90));

afterEach(() => vi.unstubAllGlobals());

describe.each([
  ['with', []],
  ['without', ['TextEncoder', 'TextDecoder']],
])('UTF-8 %s TextEncoder and TextDecoder', (_, absent) => {
  it("is written and read as Node's Buffer does", () => {
    for (const name of absent) vi.stubGlobal(name, undefined);
    fc.assert(
      fc.property(fc.string({ unit }), (text) => {
        expect([...toUtf8(text)]).toEqual([...Buffer.from(text)]);
        expect(fromUtf8(Buffer.from(text))).toBe(Buffer.from(text).toString());
      }),
      RUNS,
    );
    fc.assert(
      fc.property(
        fc.array(byte, { maxLength: 4 }).map((values) => Buffer.from(values)),
        (bytes) => {
          expect(fromUtf8(bytes)).toBe(isUtf8(bytes) ? bytes.toString() : undefined);
        },
      ),
      RUNS,
    );
  });
});
