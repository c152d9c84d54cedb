import { crc32 } from 'node:zlib';
import { Packr } from 'msgpackr';
import { expect } from 'vitest';
import { keyedRandom } from '../../src/random/seed.js';

export const RUNS = Number(process.env.NAMEMILL_MUTATION_RUNS ?? 400);

const ODD_VALUES = [
  null,
  true,
  0,
  -1,
  0.5,
  1e9,
  1e300,
  '',
  'a',
  '__proto__',
  'constructor',
  '{',
  '\n',
  [],
  [[]],
  [null],
  ['a', 1],
  {},
  { a: {} },
];

/** Seeded damage to texts and JSON values. */
export function mutator(seed) {
  const random = keyedRandom('seed', seed);
  const pick = (items) => items[random.below(items.length)];

  const text = (original, pieces) => {
    let result = original;
    for (let edits = 1 + random.below(3); edits > 0; edits--) {
      const at = random.below(result.length + 1);
      result =
        result.slice(0, at) +
        pick(['', pick(pieces), pick(pieces), result.slice(random.below(at + 1), at)]) +
        result.slice(at + random.below(3));
    }
    return result;
  };

  const json = (value, pieces) => {
    const keys =
      typeof value === 'object' && value !== null && !(value instanceof Uint8Array) ? Object.keys(value) : [];
    if (value instanceof Uint8Array && value.length > 0 && random.below(4) > 0) {
      return random.below(4) > 0
        ? Uint8Array.from(value).fill(
            random.below(256),
            ...[0, 1].map(
              (
                (at) => (i) =>
                  at + i
              )(random.below(value.length)),
            ),
          )
        : value.slice(1);
    }
    if (typeof value === 'string' && random.below(2)) return text(value, pieces);
    if (keys.length === 0 || random.below(8) === 0) return structuredClone(pick(ODD_VALUES));
    const key = pick(keys);
    if (Array.isArray(value))
      return value.flatMap((item, i) => (String(i) !== key ? [item] : random.below(5) ? [json(item, pieces)] : []));
    const entries = Object.entries(value).flatMap(([own, item]) => {
      if (own !== key) return [[own, item]];
      return [[[own, json(item, pieces)]], [], [[text(own, pieces), item]]][Math.max(0, random.below(7) - 4)];
    });
    return Object.fromEntries(entries);
  };

  return { pick, text, json };
}

/** Gives damaged bytes a true size and checksum, as someone crafting a pack would. */
export function resealed(bytes) {
  const sealed = Buffer.from(bytes);
  const sizeAt = sealed.indexOf('size') + 6;
  if (sizeAt > 5 && sizeAt + 8 <= sealed.length) {
    sealed.writeUInt32LE(sealed.length, sizeAt);
    sealed.writeUInt32LE(crc32(sealed.subarray(0, -4)), sealed.length - 4);
  }
  return sealed;
}

const packr = new Packr({ useRecords: false, variableMapSize: true });

/** A pack with one field damaged and a true checksum, and its fields. */
export function mutatedPack({ json }, bytes, pieces) {
  const document = json(packr.unpack(Buffer.from(bytes)), pieces);
  return [resealed(packr.pack(document)), document];
}

/** A namemill error is a fair end. Any other is thrown on, with the input that caused it. */
export function refused(error, input) {
  if (error.name === 'NamemillError') return false;
  error.message += `\nInput: ${JSON.stringify(input)?.slice(0, 1500)}`;
  throw error;
}

/** Makes a namer and uses it. It must give names that it owns, or fail with a namemill error. Says which happened. */
export function survives(make, input) {
  try {
    const names = make();
    const name = names.next();
    expect(typeof name).toBe('string');
    expect(names.score(name).probability).toBeGreaterThan(0);
    expect(names.stats().collisionProbability).toBeLessThanOrEqual(1);
    if (!names.ambiguity()) expect(names.at(names.indexOf(name))).toBe(name);
    return true;
  } catch (error) {
    return refused(error, input);
  }
}

/** Both outcomes must be common, or the mutations prove little. */
export function expectMixed(outcomes) {
  const share = outcomes.filter(Boolean).length / outcomes.length;
  expect(share).toBeGreaterThan(0.03);
  expect(share).toBeLessThan(0.97);
}
