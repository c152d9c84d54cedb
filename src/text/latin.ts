/** Spells a text in ASCII: by its language's rules, and then letter by letter. Names depend on each letter here. */
import { lower } from './case.js';

/** Regular expressions and their replacements, for each word in lower case. */
export type LatinRules = readonly (readonly [pattern: string, replacement: string])[];

/** Gives nothing for a text with a character that has no spelling. */
export type LatinSpeller = (text: string) => string | undefined;

/** The letters that do not come down to ASCII when their accents are taken off, each before its spelling. */
const LETTERS =
  "ßssæaeøoœoełlđdðdþthıiħhŋngəeɛeɔoʻ'ʼ'’'‘'–-‐-" +
  'аaбbвvгgдdеeжzhзzиiкkлlмmнnоoпpрrсsтtуuфfхkhцtsчchшshщshchъыyьэeюiuяiaђdjєieѕdzіiјjљljњnjћcџdzґg' +
  'αaβvγgδdεeζzηiθthιiκkλlμmνnξxοoπpρrςsσsτtυyφfχchψpsωo';

/** A word, or a part of one that a capital opens, as in McDonald. A Ukrainian apostrophe opens none. */
const PART = /[\p{L}\p{M}](?:['’]?[\p{Ll}\p{Lm}\p{Lo}\p{M}])*/gu;

export function isAscii(text: string): boolean {
  return !/[^\t -~]/.test(text);
}

function letterByLetter(text: string): string {
  return text.normalize('NFD').replace(/[^\t -~]/g, (letter) => {
    const at = LETTERS.indexOf(letter);
    return at < 0 ? letter.replace(/[\u0300-\u036f]/, '') : /^[ -~]*/.exec(LETTERS.slice(at + 1))![0];
  });
}

export function latinSpeller(rules: LatinRules = [], language?: string): LatinSpeller {
  const replacements = rules.map(([pattern, to]) => [new RegExp(pattern, 'gu'), to] as const);
  const spell = (part: string): string => {
    const small = lower(part, language);
    const plain = letterByLetter(replacements.reduce((text, [pattern, to]) => text.replace(pattern, to), small));
    const hasCapital = small !== part || /^\p{Script=Georgian}/u.test(part);
    return hasCapital ? plain.replace(/[a-z]/, (letter) => letter.toUpperCase()) : plain;
  };
  return (text) => {
    if (rules.length === 0 && isAscii(text)) return text;
    const spelt = letterByLetter(text.replace(PART, spell)).replace(/(?<![A-Za-z])'|'(?![A-Za-z])/g, '');
    return spelt !== '' && isAscii(spelt) ? spelt : undefined;
  };
}
