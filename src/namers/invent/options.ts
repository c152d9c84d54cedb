import type { ModelOptions } from '../../models/model.js';
import type { SyllableRules } from '../../models/syllable-rules.js';
import type { Pack } from '../../pack/read.js';
import type { TemplateOptions } from '../../templates/compile.js';
import type { Dictionary } from '../../templates/dictionary.js';
import type { Suggested } from '../../validate.js';
import type { NamerOptions } from '../options.js';
import type { CultureTag } from '../people/culture.js';
import type { LayoutOptions } from '../people/name-layout.js';
import type { Sex } from '../people/us-names.js';

/** Names to learn from, with or without weights; syllable rules; or several sets of rules by name. */
export type TrainingData = Dictionary | SyllableRules | Readonly<Record<string, SyllableRules>>;

export interface InventOptions extends NamerOptions, ModelOptions, LayoutOptions, TemplateOptions {
  /** A locale tag such as `fi`, or a fantasy culture such as `dwarf`. By default `en-US`. */
  readonly culture?: CultureTag | undefined;
  /** Your own names, rules or pack, in place of a culture. */
  readonly from?: TrainingData | Pack | undefined;
  /** Built-in syllable rules, in place of a culture: `harsh`, `fluid` or `alien`. */
  readonly style?: Suggested<'harsh' | 'fluid' | 'alien'> | undefined;
  /** Such as `female`, `surname` or `clan`. By default, a given name of either sex. */
  readonly group?: Suggested<'given' | 'female' | 'male' | 'surname'> | undefined;
  readonly sex?: Sex | undefined;
  /** A full name, by the culture's own template. */
  readonly full?: boolean | undefined;
  /** The language of `from`, for its capitals and its profanity. */
  readonly language?: string | undefined;
  /** Never gives a training name. */
  readonly novel?: boolean | undefined;
  /** Lets profanity through. */
  readonly unsafe?: boolean | undefined;
  /** From 0.1 to 10. Below 1, names are more typical. Above 1, they take turns that no training name takes. */
  readonly temperature?: number | undefined;
  /** `false` forbids three equal letters in a row, and `true` allows them. By default, as in the training names. */
  readonly triples?: boolean | undefined;
  /** `false` forbids two consonants at the start. */
  readonly clusterStart?: boolean | undefined;
}

export const INVENT_OPTIONS: readonly (keyof InventOptions)[] = [
  'culture',
  'from',
  'style',
  'group',
  'sex',
  'full',
  'layout',
  'parts',
  'surnameFirst',
  'language',
  'novel',
  'unsafe',
  'temperature',
  'triples',
  'clusterStart',
];
