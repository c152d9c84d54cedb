/** The fields that modes share. A field's key is the library's option. */
import editions from '#embedded/editions';
import { MODEL_KINDS } from '../../src/models/model.js';
import { FIT_NAMES } from '../../src/namers/fit.js';
import type { Culture } from '../../src/namers/people/culture.js';
import { languagesOn } from '../../src/namers/words/languages.js';
import { TIERS } from '../../src/namers/words/words.js';
import { CASE_STYLES } from '../../src/text/case.js';

export type Values = ReadonlyMap<string, string>;

export type Choice = readonly [value: string, label: string, heading?: string];

export interface Field {
  readonly key: string;
  readonly label: string;
  /** Text, unless this or `choices` says otherwise. */
  readonly kind?: 'number' | 'flag' | 'lines' | 'list';
  readonly choices?: (cultures: readonly Culture[], values: Values) => readonly Choice[];
  /** What the field holds at first. */
  readonly initial?: string;
  /** What happens while it is empty. */
  readonly hint?: string;
  readonly wide?: boolean;
  /** Folded away on a phone, to keep the names in sight. */
  readonly minor?: boolean;
}

export function among(key: string, label: string, hint: string, values: readonly string[]): Field {
  return { key, label, hint, choices: () => values.filter((value) => value !== hint).map((value) => [value, value]) };
}

function cultureChoices(cultures: readonly Culture[]): Choice[] {
  const sorted = cultures.toSorted((a, b) => b.kind.localeCompare(a.kind) || a.label.localeCompare(b.label, 'en'));
  return sorted.map(({ id, label, kind }) => [id, label, kind === 'real' ? 'Real' : 'Fantasy and historical']);
}

function languageChoices(): Choice[] {
  const labels = new Intl.DisplayNames('en', { type: 'language' });
  const choices = languagesOn({ names: Object.keys(editions()) }).map((tag): Choice => [tag, labels.of(tag) ?? tag]);
  return choices.sort((a, b) => a[1].localeCompare(b[1], 'en'));
}

export const FIRST_INVENTED = 'elf';
export const CULTURE: Field = {
  key: 'culture',
  label: 'Culture',
  choices: cultureChoices,
  initial: 'en-US',
  wide: true,
};
/** While it holds text, it stands in for the culture. */
export const MIX: Field = { key: 'mix', label: 'Or a mix of cultures', hint: 'such as pl:3,ja:1', wide: true };
export const SCRIPT = among('script', 'Script', 'its own', ['latin']);
export const LISTS = among('lists', 'Word list', 'medium', TIERS);
export const NOUNS: Field = { key: 'nouns', label: 'Nouns', hint: 'such as animals' };
export const LANGUAGE: Field = { key: 'language', label: 'Language', hint: 'English', choices: languageChoices };
export const ALLITERATE: Field = { key: 'alliterate', label: 'Alliterate', kind: 'flag' };

export function minor(...fields: Field[]): Field[] {
  return fields.map((field) => ({ ...field, minor: true }));
}

/** In place of random draws. */
export const PICKED: readonly Field[] = [
  { key: 'for', label: 'Name for a key', hint: 'such as user-7' },
  { key: 'at', label: 'Name at an index', hint: 'such as 1042' },
];

export const SHARED = minor(
  { key: 'startsWith', label: 'Starts with' },
  { key: 'endsWith', label: 'Ends with' },
  { key: 'maxLength', label: 'Longest', kind: 'number', hint: 'any' },
  among('case', 'Case', 'as it is', CASE_STYLES),
  among('fit', 'Fit for', 'anything', FIT_NAMES),
  { key: 'shuffle', label: 'Shuffle the indexes', hint: 'by any text' },
  { key: 'edition', label: 'Edition', kind: 'number', hint: 'earliest' },
  { key: 'seed', label: 'Seed' },
  { key: 'count', label: 'Count', kind: 'number', initial: '12', hint: '1' },
);

export function groupChoices(cultures: readonly Culture[], values: Values): Choice[] {
  const chosen = values.get('culture') ?? FIRST_INVENTED;
  return cultures.find(({ id }) => id === chosen)?.groups.map((group) => [group, group]) ?? [];
}

export const MODEL_FIELDS: readonly Field[] = [
  among(
    'model',
    'Model',
    'default',
    MODEL_KINDS.filter((kind) => kind !== 'syllable'),
  ),
  { key: 'temperature', label: 'Temperature', kind: 'number', hint: '1' },
];

export const NOVEL: Field = { key: 'novel', label: 'Only new names', kind: 'flag', initial: 'true' };
