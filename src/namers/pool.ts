import { NamemillError, quote } from '../errors.js';
import type { Random } from '../random/random.js';
import { DistinctDraws } from '../space/distinct.js';
import { leavesOf, mapLeaves, type Space } from '../space/space.js';
import { WordList } from '../space/word-list.js';
import { collection, knownOptions, usage } from '../validate.js';
import { type Blueprint, type Constraints, constrain } from './constraints.js';
import { bothForms } from './order.js';

export interface PoolOptions {
  /** Makes a name when the pool is empty. The pool does not track such names. Without it, `take` throws. */
  readonly fallback?: (() => string) | undefined;
  /** Names that are already in use, such as those of `inUse` before a restart. */
  readonly inUse?: Iterable<string> | undefined;
}

/** Hands out names that are not in use. */
export interface Pool {
  take(): string;
  /** Takes a name back, and says whether it was in use. */
  release(name: string): boolean;
  /** Adds words to a slot, by default the last. Each weighs as much as the slot's average word. */
  add(words: string | Iterable<string>, slot?: string): void;
  readonly inUse: ReadonlySet<string>;
}

function withWords(space: Space, words: readonly string[], wanted: string | undefined): Space {
  const slots = leavesOf(space).flatMap((leaf) => (leaf.kind === 'list' ? [leaf.slot] : []));
  const slot = wanted ?? slots.at(-1);
  if (slot === undefined) throw usage('These names have no list of words to add to.');
  if (!slots.includes(slot))
    throw usage(`There is no slot ${quote(slot)}. The slots are ${[...new Set(slots)].join(', ')}.`);
  return mapLeaves(space, (leaf) =>
    leaf.kind === 'list' && leaf.slot === slot ? { ...leaf, list: leaf.list.with(words) } : leaf,
  );
}

export function createPool(start: Blueprint, constraints: Constraints, random: Random, options: PoolOptions): Pool {
  knownOptions('pool', options, ['fallback', 'inUse']);
  const inUse = new Set(collection('inUse', options.inUse ?? []).flatMap(bothForms));
  let blueprint = start;
  let draws = new DistinctDraws(constrain(blueprint, constraints), inUse);
  return {
    inUse,
    take() {
      const name = draws.next(random) ?? options.fallback?.();
      if (name !== undefined) return name;
      throw new NamemillError(
        'exhausted',
        'Every name of the pool is in use. Release some, add words, or give it a fallback.',
      );
    },
    release: (name) => bothForms(name).some((form) => draws.release(form)),
    add(words, slot) {
      const added = WordList.of(typeof words === 'string' ? [words] : collection('words', words), 'the new words');
      blueprint = { ...blueprint, space: withWords(blueprint.space, added.words, slot) };
      draws = new DistinctDraws(constrain(blueprint, constraints), inUse);
    },
  };
}
