import type { Suggested } from '../validate.js';
import { decimal, flag, shaped } from './declare.js';

/** For the words that a model makes, whatever it learnt from. A file of its own, for `namemill/lite`. */
export const INVENTING = {
  /**
   * Such as `female`, `surname` or `clan`. By default, a given name of either sex.
   * @flag --group <name>
   */
  group: shaped<Suggested<'given' | 'female' | 'male' | 'surname'>>('text'),
  /** A full name, by the culture's own template. */
  full: flag(),
  /** Never give a training name. */
  novel: flag(),
  /** From 0.1 to 10, and 1 by default. Below 1, names are more typical. Above 1, they take turns that no training name takes. */
  temperature: decimal(0.1, 10),
  /** Let profanity through. */
  unsafe: flag(),
};
