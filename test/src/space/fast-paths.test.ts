import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { byLength } from '../../../cli/namers/bulk/by-length.js';
import { Drawn } from '../../../cli/namers/bulk/drawn.js';
import { indexedLines } from '../../../cli/namers/bulk/indexed.js';
import { Words } from '../../../cli/namers/bulk/words.js';
import { id, pattern, person, petname } from '../../../src/index.js';
import { constrain, constraintsOf } from '../../../src/namers/constraints.js';
import { permutation } from '../../../src/random/permutation.js';
import { CallerRandom } from '../../../src/random/random.js';
import { keyedRandom } from '../../../src/random/seed.js';
import { DistinctDraws } from '../../../src/space/distinct.js';
import { Machine } from '../../../src/space/fast/machine.js';
import { textOf } from '../../../src/space/graph.js';
import { NarrowedSpace } from '../../../src/space/narrowed-space.js';
import { Sampler } from '../../../src/space/sampler.js';
import { choice, list, sequence, text } from '../../../src/space/space.js';
import { WordList } from '../../../src/space/word-list.js';
import { namemill, scratch } from '../../support/cli.js';
import { asChecked } from './as-checked.js';
import { constraints, shapes, spaceOf } from './brute-force.js';

const narrowed = (shape, options) =>
  constrain({ space: spaceOf(shape), literal: true }, constraintsOf(asChecked(options)));

function attempts(sampler, count) {
  const random = keyedRandom('seed', 1);
  return Array.from({ length: count }, () => sampler.attempt(random));
}

/** What `--seed 1` should print, from the plain sampler alone. */
function plainDraws(namer, count) {
  const { space, rules } = namer.source.names.space;
  return attempts(new Sampler(space, rules), 4 * count)
    .filter((name) => name !== undefined)
    .slice(0, count);
}

const printed = (pages) =>
  Buffer.concat(Array.from(pages, (page) => Buffer.from(page)))
    .toString()
    .split('\n')
    .slice(0, -1);
const drawnOf = (space) => Drawn.of(space, new Words(keyedRandom('seed', 1)));
const valid = (space, rules, count) => attempts(new Sampler(space, rules), count).filter((name) => name !== undefined);

/** Choices within choices, whose weights take one random word, two or many. */
const weight = fc.oneof(
  fc.bigInt(1n, 5n),
  ...[30n, 31n, 50n, 70n].map((bits) => fc.bigInt(1n << (bits - 1n), 1n << bits)),
);
const nested = fc
  .array(fc.tuple(fc.array(fc.tuple(shapes, weight), { minLength: 1, maxLength: 3 }), weight), {
    minLength: 1,
    maxLength: 3,
  })
  .map((outer) => ({ kind: 'choice', options: outer.map(([options, own]) => [{ kind: 'choice', options }, own]) }));
const trees = fc.oneof(shapes, shapes, nested);
const plainRules = constraints.map(({ minLength, maxLength, allowRepeats, blockedPairs }) => ({
  minLength,
  maxLength,
  allowRepeats,
  blockedPairs,
}));

describe('a fast path gives the names of the plain one', () => {
  it('for draws from random spaces under any rules', () => {
    let tried = 0;
    const property = fc.property(trees, constraints, (shape, options) => {
      const { space, rules, isByTrialAlone } = narrowed(shape, options);
      const machine = isByTrialAlone && Machine.of(space, rules);
      if (!machine) return;
      tried++;
      expect(attempts(machine, 200)).toEqual(attempts(new Sampler(space, rules), 200));
    });
    fc.assert(property, { seed: 7, numRuns: 600 });
    expect(tried).toBeGreaterThan(150);
  });

  it('for compiled draws from random spaces, with and without repeats, and by key', () => {
    let tried = 0;
    const property = fc.property(trees, plainRules, (shape, options) => {
      const names = narrowed(shape, options);
      if (!drawnOf(names)) return;
      tried++;
      const expected = valid(names.space, names.rules, 500);
      expect(printed(drawnOf(names).lines(expected.length))).toEqual(expected);
      const keys = Array.from({ length: 50 }, (_, i) => `key${i}`);
      const byKey = (key) => names.draw(keyedRandom('key', key, 's'));
      expect(printed([drawnOf(names).keyed(keys, 's', byKey)])).toEqual(keys.map(byKey));
      const [draws, random] = [new DistinctDraws(names), keyedRandom('seed', 1)];
      const distinct = Array.from({ length: 30 }, () => draws.next(random) ?? []).flat();
      expect(printed(drawnOf(names).distinctLines(30))).toEqual(distinct);
    });
    fc.assert(property, { seed: 7, numRuns: 300 });
    expect(tried).toBeGreaterThan(150);
  });

  it('for lists on either side of each width of draw', () => {
    const words = (size) => Array.from({ length: size }, (_, i) => `w${i}`);
    const weighted = [2 ** 31 - 1, 2 ** 31, 2 ** 32, 2 ** 32 + 1, 3 * 2 ** 29].map(
      (total) => new WordList(words(4), Float64Array.of(1, 2 ** 29, total - 1, total)),
    );
    for (const own of [...weighted, new WordList(words(65_535)), new WordList(words(65_536))]) {
      const space = sequence(
        [list('a', own), choice([list('b', own), list('c', new WordList(['x', 'y']))])],
        text('.'),
      );
      const expected = valid(space, {}, 1000);
      expect(attempts(Machine.of(space, {}), 1000)).toEqual(expected);
      expect(printed(drawnOf(new NarrowedSpace(space, {})).lines(1000))).toEqual(expected);
    }
  });

  it('for the words at the very ends of each outcome', () => {
    const property = fc.property(
      fc.array(fc.integer({ min: 1, max: 2 ** 28 }), { minLength: 2, maxLength: 7 }),
      (weights) => {
        const own = WordList.weighted(
          weights.map((_, i) => `w${i}`),
          weights,
        );
        const [plain, fast] = [new Sampler(list('a', own), {}), Machine.of(list('a', own), {})];
        for (const end of own.cumulative?.slice(0, -1) ?? []) {
          for (const step of [-1, 0, 1]) {
            const word = Number((BigInt(end) << 32n) / BigInt(own.total)) + step;
            const stuck = new CallerRandom(() => word / 2 ** 32);
            expect(fast.attempt(stuck)).toBe(plain.attempt(stuck));
          }
        }
      },
    );
    fc.assert(property, { seed: 7, numRuns: 200 });
  });

  it('for indexes into random spaces', () => {
    const property = fc.property(shapes, constraints, (shape, options) => {
      const { counted } = narrowed(shape, options);
      const indexes = Array.from({ length: counted.size > 0n ? 800 : 0 }, (_, i) => BigInt(i) % counted.size);
      expect(indexes.map((index) => counted.nameAt(index))).toEqual(
        indexes.map((index) => textOf(counted.pathAt(index))),
      );
      const small = counted.size > 0n && counted.speedUp();
      if (!small) return;
      const shuffle = permutation(counted.size, keyedRandom('shuffle', 1));
      const end = Math.min(Number(counted.size), 300);
      expect(printed(indexedLines(small, shuffle, 0, end))).toEqual(
        Array.from({ length: end }, (_, i) => textOf(counted.pathAt(BigInt(shuffle.forward(i))))),
      );
    });
    fc.assert(property, { seed: 7, numRuns: 200 });
  });

  it('for real names and words', () => {
    for (const make of [person, petname])
      expect(make({ seed: 1 }).take(10_000)).toEqual(plainDraws(make({ seed: 1 }), 10_000));
    const { counted } = petname({ words: 4, maxLength: 30 }).source.names.space;
    const indexes = Array.from({ length: 3000 }, (_, i) => (counted.size * BigInt(i)) / 3000n);
    expect(indexes.map((index) => counted.nameAt(index))).toEqual(
      indexes.map((index) => textOf(counted.pathAt(index))),
    );
  });

  it("for the command's bulk output", () => {
    const bulk = (args, cwd) => namemill([...args, '--seed', '1', '--count', '40000'], { cwd }).lines;
    expect(bulk(['petname', '--lists', 'small'])).toEqual(plainDraws(petname({ lists: 'small', seed: 1 }), 40_000));
    const russians = person({ culture: 'ru', parts: 3, edition: 2 });
    expect(bulk(['person', '--culture', 'ru', '--parts', '3', '--edition', '2'])).toEqual(plainDraws(russians, 40_000));
    expect(bulk(['pattern', '{noun}{digits:4}', '--edition', '1'])).toEqual(
      plainDraws(pattern('{noun}{digits:4}', { edition: 1 }), 40_000),
    );
    const range = namemill(['petname', '-w', '3', '--shuffle', 'k', '--at', '7', '--count', '20000']).lines;
    const order = petname({ words: 3 }).shuffled('k');
    expect(range).toEqual(Array.from({ length: 20_000 }, (_, i) => order.at(7 + i)));
    expect(bulk(['person', '--unique'])).toEqual(person({ seed: 1 }).takeUnique(40_000));
    expect(bulk(['petname', '--unique'])).toEqual(petname({ seed: 1 }).takeUnique(40_000));
    const limited = petname({ words: 5, minLength: 40, maxLength: 50, seed: 1 });
    expect(bulk(['petname', '-w', '5', '--min-length', '40', '--max-length', '50'])).toEqual(
      plainDraws(limited, 40_000),
    );
    const w = ['é', '🦦🦦🦦🦦🦦', 'x'.repeat(40)];
    const own = pattern('<{w}{w} {w}>', { dictionaries: { w } });
    expect(bulk(['pattern', '<{w}{w} {w}>', '--list', 'w=w.txt'], scratch({ 'w.txt': w.join('\n') }))).toEqual(
      plainDraws(own, 40_000),
    );
  });
});

describe('lists sorted by length, for draws without a seed', () => {
  const entries = fc.uniqueArray(fc.tuple(fc.stringMatching(/^[aé]{1,4}$/), fc.integer({ min: 1, max: 9 })), {
    minLength: 1,
    maxLength: 6,
    selector: ([word]) => word,
  });

  /** The chance of each text of a tree, rules aside. */
  function chances(space) {
    if (space.kind === 'text') return [[space.text, 1]];
    if (space.kind === 'list')
      return space.list.words.map((word, i) => [word, space.list.weight(i) / space.list.total]);
    if (space.kind === 'sequence')
      return space.parts
        .map(chances)
        .reduce((heads, tails) => heads.flatMap(([a, p]) => tails.map(([b, q]) => [a + b, p * q])));
    const total = Number(space.weights.reduce((sum, own) => sum + own));
    return space.options.flatMap((option, i) =>
      chances(option).map(([name, chance]) => [name, (chance * Number(space.weights[i])) / total]),
    );
  }

  it('give the names of a right length their odds, and compile to what the plain code draws from them', () => {
    let tried = 0;
    const lists = fc.array(entries, { minLength: 2, maxLength: 4 });
    const property = fc.property(lists, fc.integer({ min: 3, max: 14 }), fc.nat(1), (all, minLength, more) => {
      const leaves = all.map((own) => list('word', WordList.of(own, 'words')));
      const [space, rules] = [sequence(leaves, text('-')), { minLength, maxLength: minLength + more }];
      const right = chances(space).filter(([{ length }]) => length >= minLength && length <= minLength + more);
      const sorted = right.length > 0 && byLength(space, rules);
      if (!sorted) return;
      tried++;
      const found = new Map(chances(sorted));
      const total = right.reduce((sum, [, chance]) => sum + chance, 0);
      expect(found.size).toBe(right.length);
      for (const [name, chance] of right) expect(found.get(name)).toBeCloseTo(chance / total, 12);
      const drawn = drawnOf(new NarrowedSpace(sorted, rules));
      expect(printed(drawn.lines(100))).toEqual(valid(sorted, rules, 100));
    });
    fc.assert(property, { seed: 7, numRuns: 300 });
    expect(tried).toBeGreaterThan(80);
  });

  it("give the command's ids, and leave a seed's as they are", () => {
    const ids = id({ edition: 2 });
    const drawn = namemill(['id', '--edition', '2', '--count', '300000']).lines;
    expect(drawn).toHaveLength(300_000);
    expect(drawn.filter((name, i) => name.length !== 20 || (i % 100 === 0 && !ids.parts(name)))).toEqual([]);
    const seeded = namemill(['id', '--seed', '1', '--count', '300000']).lines;
    expect(seeded.slice(0, 1000)).toEqual(id({ seed: 1 }).take(1000));
  });
});
