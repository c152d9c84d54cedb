import type { Dictionary, GroupedDictionary } from '../templates/dictionary.js';
import { flag, shaped } from './declare.js';
import { TIER } from './words.js';

export const PATTERN = {
  /** How often each template is picked, evenly by default. */
  weights: shaped<readonly number[]>('weights'),
  ...TIER,
  /** Your own lists, by the name of their slot. They stand in for built-in lists of the same names. */
  dictionaries: shaped<Readonly<Record<string, Dictionary | GroupedDictionary>>>('lists by name'),
  /**
   * Use this group alone, in every list that has groups.
   * @flag --group <name>
   */
  group: shaped<string>('text'),
  /** How often each group is picked. A group that is not named weighs 1. */
  groupWeights: shaped<Readonly<Record<string, number>>>('weights by name'),
  /** Pick one group for all the lists that share group names, and not one for each slot. */
  agree: flag(),
  /** Let profanity through in the names that a GCS file invents. */
  unsafe: flag(),
};
