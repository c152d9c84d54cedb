/** A culture's rules for Latin letters, completed so that the runtime needs no table of its alphabet. */
import anyAscii from 'any-ascii';
import { lower } from '../../../src/text/case.js';
import { type LatinRules, latinSpeller } from '../../../src/text/latin.js';
import type { CultureDescription } from '../2-ingest/culture-description.js';

/** Other scripts leave out vowels or have several readings, so each name needs its own spelling. */
const SPELT_BY_RULE = /[\p{Script=Latin}\p{Script=Cyrillic}\p{Script=Greek}\p{Script=Armenian}\p{Script=Georgian}]/gu;

export const PLAIN_NAME = /^[A-Za-z]+(( '|[ '-])[A-Za-z]+)*$/;

export function latinRules({ latin, language }: CultureDescription, names: readonly string[]): LatinRules {
  const own = Object.entries(latin);
  const spell = latinSpeller(own, language);
  const letters = [...new Set(lower(names.join(''), language).match(SPELT_BY_RULE))].sort();
  // Between two others, since some rules are for the start or the end of a word, and some give nothing.
  const unknown = letters.filter((letter) => spell(`x${letter}x`) === undefined);
  return [...own, ...unknown.map((letter) => [letter, anyAscii(letter).toLowerCase().replaceAll('`', "'")] as const)];
}
