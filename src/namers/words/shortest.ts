import { NamemillError, quote } from '../../errors.js';
import type { Shelf } from '../../pack/shelf.js';
import type { Stats } from '../../stats/stats.js';
import { usage, wholeNumber } from '../../validate.js';
import { createPetname, type PetnameOptions } from './petname.js';
import type { AnyTier } from './words.js';

/** Twenty words keep any number of names apart that a double can hold exactly. */
const MOST_WORDS = 20;

export interface ShortestOptions extends Omit<PetnameOptions, 'words' | 'maxLength'> {
  /** How many names will be drawn. */
  readonly draws: number;
  /** The greatest acceptable chance that any two of them match. */
  readonly risk: number;
}

/** The options to give `petname`, and the statistics that result. */
export interface ShortestPetname {
  readonly words: number;
  readonly maxLength: number;
  readonly stats: Stats;
}

export function findShortestPetname(
  shelf: Shelf,
  { draws, risk, ...options }: AnyTier<ShortestOptions>,
): ShortestPetname {
  wholeNumber('draws', draws, 1);
  if (!(risk > 0 && risk < 1)) throw usage(`The option risk must lie between 0 and 1, not ${quote(risk)}.`);
  let longest = 0;
  let refusal: NamemillError | undefined;
  const safeStats = (words: number, maxLength?: number): Stats | undefined => {
    try {
      const stats = createPetname(shelf, { ...options, words, maxLength }).stats({ draws });
      longest = Math.max(longest, words);
      return stats.collisionProbability <= risk ? stats : undefined;
    } catch (error) {
      if (!(error instanceof NamemillError && error.code === 'impossible')) throw error;
      refusal ??= error;
      return undefined;
    }
  };

  let best: ShortestPetname | undefined;
  for (let words = 1; words <= MOST_WORDS; words++) {
    if (!safeStats(words, best && best.maxLength - 1)) {
      if (best) break;
      continue;
    }
    let tooShort = 0;
    let enough = best ? best.maxLength - 1 : 8 * words;
    while (!safeStats(words, enough)) [tooShort, enough] = [enough, 2 * enough];
    while (enough - tooShort > 1) {
      const middle = (tooShort + enough) >> 1;
      if (safeStats(words, middle)) enough = middle;
      else tooShort = middle;
    }
    best = { words, maxLength: enough, stats: safeStats(words, enough)! };
  }
  if (best) return best;
  if (longest === 0) throw refusal;
  throw new NamemillError(
    'impossible',
    `No petname of up to ${longest} words keeps ${draws} names under a risk of ${risk}. Use more words to choose from, or number the names with a shuffled order.`,
  );
}
