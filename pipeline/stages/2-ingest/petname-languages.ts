/** raw-data/words/LANGUAGE/: language.json and the lists beside it. docs/reference/data.md explains each. */
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import * as v from 'valibot';
import { NamemillError } from '../../../src/errors.js';
import type { LanguageMeta } from '../../../src/namers/words/languages.js';
import { PETNAME_SLOTS } from '../../../src/namers/words/words.js';
import { readJson, readText } from '../../engine/files.js';
import { readLabels } from './labels.js';

const WORD = '[\\p{Ll}\\p{Lo}\\p{M}]+';

function isPattern(pattern: string): boolean {
  try {
    return Boolean(new RegExp(pattern, 'gu'));
  } catch {
    return false;
  }
}

const SHAPE = v.pipe(
  v.string(),
  v.transform((shape) => shape.split(' ')),
  v.array(v.picklist(PETNAME_SLOTS)),
  v.check((slots) => slots.filter((slot) => slot === 'noun').length === 1, 'expected exactly one noun'),
);

const DESCRIPTION = v.strictObject({
  label: v.string(),
  genders: v.pipe(
    v.array(v.pipe(v.string(), v.regex(/^[a-z]+$/, 'expected letters from a to z'))),
    v.check((genders) => genders.length > 0 && new Set(genders).size === genders.length, 'expected each gender once'),
  ),
  shapes: v.pipe(
    v.array(SHAPE),
    v.check(
      (all) => all.length > 1 && all.every(({ length }, i) => length === i + 1),
      'expected one word, two, and so on',
    ),
  ),
  latin: v.optional(v.record(v.pipe(v.string(), v.check(isPattern, 'expected a regular expression')), v.string()), {}),
  ordinary: v.optional(v.array(v.string()), []),
});

export interface PetnameLanguage extends LanguageMeta {
  readonly folder: string;
  readonly label: string;
  readonly adverbs: readonly string[];
  /** The forms of each, in the order of the genders. */
  readonly adjectives: readonly (readonly string[])[];
  readonly nouns: readonly (readonly [word: string, gender: string, category: string])[];
  readonly blocked: readonly (readonly [first: readonly string[], second: readonly string[]])[];
  /** Insults and slang that the pinned lists lack. */
  readonly refused: readonly string[];
  /** Harmless words that only look like a listed term, as çok does without its cedilla. */
  readonly ordinary: readonly string[];
}

function readLanguage(folder: string, language: string): PetnameLanguage {
  if (!/^[a-z]{2,3}$/.test(language) || language === 'en')
    throw new NamemillError(
      'bad-data',
      `${folder} should be named by a bare tag other than en, such as nl. Rename it.`,
    );
  const { label, genders, shapes, latin, ordinary } = readJson(join(folder, 'language.json'), DESCRIPTION);
  const lines = (name: string, layout: string, pattern: string, isOptional = false): string[][] => {
    const file = join(folder, name);
    const text = isOptional && !existsSync(file) ? '' : readText(file).normalize('NFC');
    return readLabels({ layout: [layout, new RegExp(`^${pattern}$`, 'u')] }, file, text) as string[][];
  };
  const words = (name: string, isOptional: boolean): string[] =>
    lines(name, 'words in lower case', `${WORD}( ${WORD})*`, isOptional).flat();
  const adjectives = lines(
    'adjectives.txt',
    `a form for each of ${genders.join(', ')}, or one for all, in lower case`,
    `${WORD}(( ${WORD}){${genders.length - 1}})?`,
  );
  const nouns = lines(
    'nouns.txt',
    `a word in lower case, its gender (${genders.join(', ')}) and its category`,
    `${WORD} (${genders.join('|')}) [a-z]+`,
  );
  const blocked = lines('blocked-pairs.txt', 'words... : words...', `(${WORD} )+:( ${WORD})+`, true);
  return {
    ...{ folder, language, label, genders, shapes, ordinary },
    latin: Object.entries(latin),
    adverbs: words('adverbs.txt', !shapes.flat().includes('adverb')),
    adjectives: adjectives.map((forms) => genders.map((_, i) => forms[i] ?? forms[0]!)),
    nouns: nouns.map(([word, gender, category]) => [word!, gender!, category!]),
    blocked: blocked.map((fields) => [fields.slice(0, fields.indexOf(':')), fields.slice(fields.indexOf(':') + 1)]),
    refused: words('refused.txt', true),
  };
}

export function readPetnameLanguages(rawData: string): PetnameLanguage[] {
  const words = join(rawData, 'words');
  const folders = existsSync(words) ? readdirSync(words, { withFileTypes: true }) : [];
  const languages = folders.flatMap((entry) => (entry.isDirectory() && !entry.name.startsWith('.') ? entry.name : []));
  return languages.sort().map((language) => readLanguage(join(words, language), language));
}
