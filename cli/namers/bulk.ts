/** Prints many names without making a string of each. Each function gives nothing where the names have no such path. */
import type { Namer } from '../../src/namers/namer.js';
import { permutation } from '../../src/random/permutation.js';
import { Xoshiro } from '../../src/random/random.js';
import { keyedRandom } from '../../src/random/seed.js';
import { leavesOf } from '../../src/space/space.js';
import { Drawn } from './bulk/drawn.js';
import { printIndexed } from './bulk/indexed.js';
import { Words } from './bulk/words.js';

const WORTHWHILE_COUNT = 20_000;

/** Prints what so many calls of `next` would give. */
export function printInBulk(namer: Namer, count: number): boolean {
  const { names, random } = namer.source;
  if (count < WORTHWHILE_COUNT || names.retirement || !(random instanceof Xoshiro)) return false;
  const drawn = Drawn.of(names.space, new Words(random));
  drawn?.print(count);
  return drawn !== undefined;
}

/** Prints up to so many names of `unique`, and says how many there were. */
export function printDistinctInBulk(namer: Namer, count: number): number | undefined {
  const {
    names: { space },
    random,
  } = namer.source;
  if (count < WORTHWHILE_COUNT || !(random instanceof Xoshiro)) return undefined;
  if (!space.isEven) {
    // A name of several lines would be taken for several names.
    const isOneLine = leavesOf(space.space).every((leaf) => leaf.kind !== 'text' || !leaf.text.includes('\n'));
    return isOneLine ? Drawn.of(space, new Words(random))?.printDistinct(count) : undefined;
  }
  const small = space.counted.speedUp();
  if (!small) return undefined;
  const end = Math.min(count, Number(space.counted.size));
  printIndexed(small, permutation(space.counted.size, random), 0, end);
  return end;
}

/** Prints the names from one index up to another, both within an order that has been asked for already. */
export function printRangeInBulk(namer: Namer, key: string | undefined, first: bigint, end: bigint): boolean {
  const names = namer.source.stable();
  const { counted } = names.whole;
  const small = end - first >= WORTHWHILE_COUNT && names.isInOrder && counted.speedUp();
  if (!small) return false;
  const shuffle = key === undefined ? undefined : permutation(counted.size, keyedRandom('shuffle', key));
  printIndexed(small, shuffle, Number(first), Number(end));
  return true;
}
