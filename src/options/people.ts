import type { CultureTag } from '../namers/people/culture.js';
import { SEXES } from '../namers/people/us-names.js';
import type { Suggested } from '../validate.js';
import { choice, flag, line, shaped, span, whole } from './declare.js';

export const MAX_PARTS = 20;

export const PERSON_LISTS = ['small', 'full'] as const;

type PersonLists = (typeof PERSON_LISTS)[number];

/** For real and invented people alike. */
export const PEOPLE = {
  /**
   * A locale tag such as `pt-BR`, or a fantasy culture such as `dwarf`: `cultures` lists them. By default `en-US`.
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

export const PERSON = {
  ...PEOPLE,
  ...PARTS,
  /** For `en-US`, a year of birth from 1880 to 2024, or a range such as 1980-1989. By default, today's adults. */
  born: span(0),
  /**
   * For `en-US`, `small` keeps the commonest names alone, from a far smaller pack. By default `full`.
   * @flag --lists <tier>
   */
  lists: choice<PersonLists, Suggested<PersonLists>>(PERSON_LISTS),
  /** Make every name as likely as any other. */
  uniform: flag(),
  /** Leave out real names that are also slurs or profanity. */
  safe: flag(),
};
