import { MODEL_KINDS } from '../models/model.js';
import type { SyllableRules } from '../models/syllable-rules.js';
import type { Pack } from '../pack/read.js';
import type { Dictionary } from '../templates/dictionary.js';
import type { Suggested } from '../validate.js';
import { type Checked, choice, flag, type Given, line, shaped } from './declare.js';
import { INVENTING } from './inventing.js';
import { PARTS, PEOPLE } from './people.js';
import type { NamerOptions, Shared } from './rules.js';
import { editionName } from './source.js';
import type { SLOTS } from './templates.js';

/** Names to learn from, with or without weights; syllable rules; or several sets of rules by name. */
export type TrainingData = Dictionary | SyllableRules | Readonly<Record<string, SyllableRules>>;

/** What to train, for `invent` and `train`. */
export const MODEL = {
  /**
   * The kind of model. By default `letter` for names, and `syllable` for rules.
   * @flag --model <kind>
   */
  model: choice(MODEL_KINDS),
  /** How many letters or runs the next one depends on, up to 6. By default it grows with the list. */
  order: shaped<number>('whole'),
  /**
   * `false` makes every training name count alike.
   * @flag --unweighted: count every training name alike
   */
  weighted: flag(),
  /** For `run` and `traits`, the vowels, in place of those known for Latin, Greek and Cyrillic. */
  vowels: shaped<Iterable<string>>('letters'),
  /** For `traits`, the groups of letters that are one sound, in place of ae, ch, ng, ph, sh, th and zh. */
  sounds: shaped<Iterable<string>>('sounds'),
  /**
   * The language of your own names, for their capitals and their profanity.
   * @flag --language <tag>
   */
  language: line(),
};

export type ModelOptions = Given<typeof MODEL>;

export const INVENT = {
  ...PEOPLE,
  ...PARTS,
  ...INVENTING,
  /** Your own names, syllable rules or pack, in place of a culture. */
  from: shaped<TrainingData | Pack>('training data'),
  /**
   * Built-in syllable rules, in place of a culture: `harsh`, `fluid` or `alien`.
   * @flag --style <name>
   */
  style: shaped<Suggested<'harsh' | 'fluid' | 'alien'>>('text'),
  ...MODEL,
  /**
   * `false` forbids three equal letters in a row, and `true` allows them. By default, as in the training names.
   * @flag --triples: allow three equal letters in a row
   * @flag --no-triples: forbid them. By default, as in the training names
   */
  triples: flag(),
  /**
   * `false` forbids two consonants at the start.
   * @flag --no-cluster-start: forbid two consonants at the start
   */
  clusterStart: flag(),
};

export interface InventOptions extends NamerOptions, Given<typeof INVENT & typeof SLOTS> {}

export type InventSettings = Checked<typeof INVENT & typeof SLOTS> & Shared;

export const TRAIN = {
  ...MODEL,
  /** The edition whose tuning to train by, or `latest`. By default 1, so that a list always gives the same pack. */
  edition: editionName(),
  /** The fewest characters that the model's names have by default. By default, that of all but the list's outliers. */
  minLength: shaped<number>('whole'),
  /** The most characters that the model's names have by default. By default, that of all but the list's outliers. */
  maxLength: shaped<number>('whole'),
};
