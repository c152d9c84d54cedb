/** The name lists of Faker's locales, each as the locale itself has it, without fallbacks. Parsed, never run. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Row } from '../../engine/tables.js';
import type { RawTable } from './ingest.js';

export const LOCALE_SOURCE = '@faker-js/faker';

const TEXT = '`[^`\\\\]*`';

/** The minifier writes a list as [`a`,`b`] or as `a.b`.split(`.`). */
const LIST = `(generic|female|male):(?:\\[((?:${TEXT},?)*)\\]|(${TEXT})\\.split\\((${TEXT})\\))`;
const FIELD = new RegExp(`[{,](first_name|last_name|middle_name):(\\{(?:${LIST},?)+\\}|\\{)`, 'g');

function* rowsOf(locale: string, code: string): Generator<Row> {
  for (const [, field, lists] of code.matchAll(FIELD)) {
    if (lists === '{') throw new Error(`the ${field} of the locale ${locale} is not made of plain lists`);
    for (const [, sex, items, joined, separator] of lists!.matchAll(new RegExp(LIST, 'g'))) {
      const names = joined ? joined.slice(1, -1).split(separator!.slice(1, -1)) : items!.slice(1, -1).split('`,`');
      for (const [i, name] of names.entries()) yield [locale, `${field}.${sex}`, i + 1, name];
    }
  }
}

export const LOCALE_NAMES: RawTable = {
  name: 'raw_locale_names',
  description: "One entry of one name list of one of Faker's locales.",
  source: LOCALE_SOURCE,
  files: /^dist\/\w+-[\w-]{8}\.js$/,
  columns: { locale: 'VARCHAR', list: 'VARCHAR', position: 'INTEGER', name: 'VARCHAR' },
  key: ['locale', 'list', 'position'],
  reader: 'pipeline/stages/2-ingest/locale-names.ts',
  read: (folder) =>
    readdirSync(join(folder, 'dist'))
      .filter((file) => file.endsWith('.js'))
      .sort()
      .flatMap((file) => [...rowsOf(file.split('-')[0]!, readFileSync(join(folder, 'dist', file), 'utf8'))]),
};
