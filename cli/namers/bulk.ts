/** Many names, without making a string of each. Each function gives nothing where the names have no such path. */
import type { Namer } from '../../src/namers/namer.js';
import { permutation } from '../../src/random/permutation.js';
import { Xoshiro } from '../../src/random/random.js';
import { keyedRandom } from '../../src/random/seed.js';
import { leavesOf } from '../../src/space/space.js';
import { Drawn } from './bulk/drawn.js';
import { indexedLines } from './bulk/indexed.js';
import type { Lines } from './bulk/page.js';
import { Words } from './bulk/words.js';

const WORTHWHILE_COUNT = 20_000;

/** What so many calls of `next` would give. */
export function drawnInBulk(namer: Namer, count: number): Lines | undefined {
  const { names, random } = namer.source;
  if (count < WORTHWHILE_COUNT || names.retirement || !(random instanceof Xoshiro)) return undefined;
  return Drawn.of(names.space, new Words(random))?.lines(count);
}

/** Up to so many names of `unique`. */
export function distinctInBulk(namer: Namer, count: number): Lines | undefined {
  const { names, random } = namer.source;
  const { space } = names;
  if (count < WORTHWHILE_COUNT || !(random instanceof Xoshiro)) return undefined;
  if (!space.isEven) {
    // A name of several lines would be taken for several names.
    const isOneLine = leavesOf(space.space).every((leaf) => leaf.kind !== 'text' || !leaf.text.includes('\n'));
    return isOneLine ? Drawn.of(space, new Words(random))?.distinctLines(count) : undefined;
  }
  const { size } = space.counted;
  const small = space.counted.speedUp();
  return small && indexedLines(small, permutation(size, random), 0, Math.min(count, Number(size)));
}

/** The names from one index up to another, both within an order that has been asked for already. */
export function rangeInBulk(namer: Namer, key: string | undefined, first: bigint, end: bigint): Lines | undefined {
  const names = namer.source.stable();
  const small = end - first >= WORTHWHILE_COUNT && names.isInOrder ? names.numbered.speedUp() : undefined;
  if (!small) return undefined;
  const shuffle = key === undefined ? undefined : permutation(names.numbered.size, keyedRandom('shuffle', key));
  return indexedLines(small, shuffle, Number(first), Number(end));
}
