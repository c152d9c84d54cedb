import type { Formatter, Transform } from '../templates/slot-options.js';
import { shaped } from './declare.js';

/** For every namer that takes a template. */
export const SLOTS = {
  /** Options of your own for slots: `{ reverse }` allows `{noun:reverse}`. */
  transforms: shaped<Readonly<Record<string, Transform>>>('code'),
  /** Functions that every word of a slot goes through, by the slot's name, after the slot's own options. */
  formatters: shaped<Readonly<Record<string, Formatter | readonly Formatter[]>>>('code'),
};
