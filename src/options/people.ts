import type { CultureTag } from '../namers/people/culture.js';
import { SEXES } from '../namers/people/us-names.js';
import { choice, flag, line, shaped, whole } from './declare.js';

export const MAX_PARTS = 20;

/** For real and invented people alike. */
export const PEOPLE = {
  /**
   * A locale tag such as `pt-BR`, a fantasy culture such as `dwarf`, or a mix such as `pl:3,ja:1`. `cultures` lists them. By default `en-US`.
   * @flag --culture <tag>
   */
  culture: line<CultureTag>(),
  /** By default, either. */
  sex: choice(SEXES),
  /**
   * A full name by a template of `{given}`, `{middle}`, `{surname}` and the culture's other groups.
   * @flag --layout <template>
   */
  layout: shaped<string>('text'),
};

export const PARTS = {
  /** 1 is a given name; more add the culture's surnames, and then middle names. By default, its usual full name. */
  parts: whole(1, MAX_PARTS),
  /** Put the surname first. */
  surnameFirst: flag(),
};
