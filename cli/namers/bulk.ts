/** Many names, without making a string of each. Each function gives nothing where the names have no such path. */

import type { ByWord } from '../../src/namers/fields/person-fields.js';
import type { Namer } from '../../src/namers/namer.js';
import { permutation } from '../../src/random/permutation.js';
import { Xoshiro } from '../../src/random/random.js';
import { keyedRandom } from '../../src/random/seed.js';
import { probeRandom } from '../../src/space/probe.js';
import { leavesOf } from '../../src/space/space.js';
import type { ActionFlags } from './action-flags.js';
import { byLength } from './bulk/by-length.js';
import { compile } from './bulk/compile.js';
import { Drawn } from './bulk/drawn.js';
import { drawnRows } from './bulk/drawn-rows.js';
import { indexedLines } from './bulk/indexed.js';
import type { Lines } from './bulk/page.js';
import { planOf } from './bulk/row-plan.js';
import { skeletonOf } from './bulk/skeleton.js';
import { Words } from './bulk/words.js';
import { formatOf } from './rows.js';

const WORTHWHILE_COUNT = 20_000;
const WORTH_SORTING = 300_000;

function drawnOf(namer: Namer, random: Xoshiro, count: number): Drawn | undefined {
  const { names, isSeeded } = namer.source;
  const { space } = names;
  const sorted = !isSeeded && count >= WORTH_SORTING && space.isByTrialAlone && byLength(space.space, space.rules);
  return (sorted && Drawn.of(space, new Words(random), sorted)) || Drawn.of(space, new Words(random));
}

/** What so many calls of `next` would give. */
export function drawnInBulk(namer: Namer, count: number): Lines | undefined {
  const { names, random } = namer.source;
  if (count < WORTHWHILE_COUNT || names.retirement || !(random instanceof Xoshiro)) return undefined;
  return drawnOf(namer, random, count)?.lines(count);
}

/** The rows of those names, for `--json` or `--fields`. `line` is the plain way to one. */
export function rowsInBulk(
  namer: Namer,
  count: number,
  flags: ActionFlags,
  line: (name: string) => string,
): Lines | undefined {
  const { names, random } = namer.source;
  const { space } = names;
  if (count < WORTHWHILE_COUNT || names.retirement || !(random instanceof Xoshiro)) return undefined;
  const people = names.blueprint.fields && (names.fields.view.byWord as ByWord | undefined);
  const skeleton = space.isByTrialAlone && (people || !names.blueprint.fields) && skeletonOf(space.space);
  const plan = skeleton && flags.print === undefined && planOf(skeleton, people, flags.fields, formatOf(flags));
  const words = new Words(random);
  const compiled = plan && compile(space.space, space.rules, words);
  if (!compiled) return undefined;
  const drawByCount = (): string => space.drawByCount(words)!;
  return drawnRows({ compiled, skeleton, people, columns: flags.fields ?? ['sex'], plan, line, drawByCount }, count);
}

/** Up to so many names of `unique`. */
export function distinctInBulk(namer: Namer, count: number): Lines | undefined {
  const { names, random } = namer.source;
  const { space } = names;
  if (count < WORTHWHILE_COUNT || !(random instanceof Xoshiro)) return undefined;
  if (!space.isEven) {
    // A name of several lines would be taken for several names.
    const isOneLine = leavesOf(space.space).every((leaf) => leaf.kind !== 'text' || !leaf.text.includes('\n'));
    return isOneLine ? drawnOf(namer, random, count)?.distinctLines(count) : undefined;
  }
  const { size } = space.counted;
  const small = space.counted.speedUp();
  return small && indexedLines(small, permutation(size, random), 0, Math.min(count, Number(size)));
}

/** Gives the names of a batch of keys, once enough keys have come. */
export function keyedInBulk(
  namer: Namer,
  salt: string | undefined,
): (keys: readonly string[]) => Uint8Array | undefined {
  let left = WORTHWHILE_COUNT;
  let drawn: Drawn | undefined;
  return (keys) => {
    if (left > 0) {
      const { space, retirement } = namer.source.stable();
      left -= keys.length;
      if (left <= 0 && !retirement) drawn = Drawn.of(space, new Words(probeRandom()));
    }
    return drawn?.keyed(keys, salt, (key) => namer.for(key, { salt }));
  };
}

/** The names from one index up to another, both within an order that has been asked for already. */
export function rangeInBulk(namer: Namer, key: string | undefined, first: bigint, end: bigint): Lines | undefined {
  const names = namer.source.stable();
  const small = end - first >= WORTHWHILE_COUNT && names.isInOrder ? names.numbered.speedUp() : undefined;
  if (!small) return undefined;
  const shuffle = key === undefined ? undefined : permutation(names.numbered.size, keyedRandom('shuffle', key));
  return indexedLines(small, shuffle, Number(first), Number(end));
}
