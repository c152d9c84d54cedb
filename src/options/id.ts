import { whole } from './declare.js';
import { NOUNS, TIER } from './words.js';

export const SHORTEST_ID = 5;
export const LONGEST_ID = 36;

export const ID = {
  /** The number of characters, from 5 to 36. By default 20, or the nearest to it that other limits on length allow. */
  length: whole(SHORTEST_ID, LONGEST_ID),
  ...NOUNS,
  ...TIER,
};
