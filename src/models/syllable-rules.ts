/** Evennia's rules for fantasy names, checked. */

import { NamemillError, quote } from '../errors.js';
import { isWords } from '../json.js';
import { characters } from '../text/length.js';
import { isObject } from '../validate.js';

const KEYS = ['syllable', 'consonants', 'vowels', 'start', 'end', 'length'];
const MAX_PATTERN_LENGTH = 64;
const MAX_SHAPES = 256;
const MAX_SOUNDS = 10_000;
const MAX_SYLLABLES = 20;

/** A sound that is listed twice is twice as likely. */
export interface SyllableRules {
  /** `C` is a consonant, `V` a vowel, and brackets hold what is there half the time: `C(C(V))(')(C)`. */
  readonly syllable: string;
  readonly consonants: readonly string[];
  readonly vowels: readonly string[];
  /** More consonants, for the start of a syllable only. */
  readonly start?: readonly string[] | undefined;
  /** More consonants, for the end of a syllable only. */
  readonly end?: readonly string[] | undefined;
  /** The fewest and the most syllables. */
  readonly length: readonly [least: number, most: number];
}

function badRules(cause: string): NamemillError {
  return new NamemillError('bad-data', `These syllable rules are not valid: ${cause}.`);
}

/** Every way to fill in a pattern's brackets, with its chance. */
export function shapesOf(pattern: string): Map<string, number> {
  const open = [new Map([['', 1]])];
  const extend = (endings: Iterable<readonly [string, number]>): void => {
    const longer = new Map<string, number>();
    for (const [shape, chance] of open.pop()!) {
      for (const [ending, own] of endings) longer.set(shape + ending, (longer.get(shape + ending) ?? 0) + chance * own);
    }
    if (longer.size > MAX_SHAPES) throw badRules(`"syllable" can be filled in in over ${MAX_SHAPES} ways. Simplify it`);
    open.push(longer);
  };
  const unbalanced = (): NamemillError => badRules(`the brackets of ${quote(pattern)} do not match`);
  for (const sign of characters(pattern)) {
    if (sign === '(') open.push(new Map([['', 1]]));
    else if (sign !== ')') extend([[sign, 1]]);
    else if (open.length === 1) throw unbalanced();
    else extend([['', 0.5], ...Array.from(open.pop()!, ([shape, chance]) => [shape, chance / 2] as const)]);
  }
  if (open.length > 1) throw unbalanced();
  return open[0]!;
}

/** Whether a value is meant as rules, however faulty. An object of names and weights holds numbers only. */
export function isRules(value: unknown): boolean {
  return isObject(value) && KEYS.some((key) => typeof value[key] === 'string' || Array.isArray(value[key]));
}

export function checkedRules(value: unknown): SyllableRules {
  if (!isObject(value)) throw badRules('they must be an object');
  const unknown = Object.keys(value).find((key) => !KEYS.includes(key) && key !== '$schema');
  if (unknown !== undefined) throw badRules(`${quote(unknown)} is not one of the keys ${KEYS.join(', ')}`);
  const { syllable, length } = value;
  if (typeof syllable !== 'string' || !/^.*[^()\s].*$/.test(syllable) || syllable.length > MAX_PATTERN_LENGTH) {
    throw badRules(`"syllable" must be a pattern such as "(C)VC", of up to ${MAX_PATTERN_LENGTH} characters`);
  }
  shapesOf(syllable);
  const sounds = (key: string, isNeeded: boolean): string[] => {
    const list = value[key] ?? [];
    if (!isWords(list) || list.length > MAX_SOUNDS || !list.every((sound) => /^.{1,20}$/u.test(sound))) {
      throw badRules(`"${key}" must be a list of up to ${MAX_SOUNDS} sounds, each of 1 to 20 characters`);
    }
    if (isNeeded && list.length === 0) throw badRules(`"${key}" must list at least one sound`);
    return list.map((sound) => sound.normalize('NFC'));
  };
  const [least, most] = Array.isArray(length) && length.length === 2 && length.every(Number.isInteger) ? length : [];
  if (!(least >= 1 && least <= most && most <= MAX_SYLLABLES)) {
    throw badRules(`"length" must be the fewest and the most syllables, from 1 to ${MAX_SYLLABLES}, such as [2, 4]`);
  }
  return {
    syllable: syllable.normalize('NFC'),
    consonants: sounds('consonants', syllable.includes('C')),
    vowels: sounds('vowels', syllable.includes('V')),
    start: sounds('start', false),
    end: sounds('end', false),
    length: [least, most],
  };
}
