/** What a pack of words forbids among them: the blocked pairs, and profanity across their joins. */
import type { Pack } from '../../pack/read.js';
import { remember } from '../../remember.js';
import type { Matcher } from '../../space/matcher.js';
import type { Blueprint } from '../constraints.js';
import { cleanJoins } from './joins.js';

export type Screens = Pick<Blueprint, 'blockedPairs' | 'joinedFilter'>;

const known = new WeakMap<Pack, Screens>();

/** Most names have separators, so the terms are read only when a join is. */
export function joinsIn(pack: Pack, tables: readonly string[]): Matcher {
  let matcher: Matcher | undefined;
  return {
    step(state, text) {
      matcher ??= cleanJoins(tables.flatMap((table) => (pack.has(table) ? pack.text(table, 'term') : [])));
      return matcher.step(state, text);
    },
    accepts: () => true,
  };
}

export function screensOf(pack: Pack): Screens {
  const sides = (column: string): string[][] =>
    pack.has('blocked') ? pack.text('blocked', column).map((words) => words.split(' ')) : [];
  return remember(known, pack, () => {
    const seconds = sides('second');
    return {
      blockedPairs: sides('first').map((first, i) => [first, seconds[i]!] as const),
      joinedFilter: pack.has('joins') ? joinsIn(pack, ['joins']) : undefined,
    };
  });
}
