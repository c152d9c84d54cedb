/** raw-data/cultures/ID/culture.json and the files beside it. docs/reference/cultures.md explains each key. */
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import * as v from 'valibot';
import { NamemillError, quote } from '../../../src/errors.js';
import { MAX_ORDER, MODEL_KINDS } from '../../../src/models/model.js';
import { groupFor } from '../../../src/namers/people/culture.js';
import { SEXES } from '../../../src/namers/people/us-names.js';
import type { PackSource } from '../../../src/pack/format.js';
import { parseTemplate, slotsOf } from '../../../src/templates/parse.js';
import type { NameKind } from '../../../src/text/name-case.js';
import { readBytes, readJson, readText } from '../../engine/files.js';
import { sha256, VERSION_DIGITS } from '../../engine/fingerprint.js';
import { LIST_OPTIONS } from '../../lists/option-schema.js';
import { foreignLetter } from '../3-normalize/flaws.js';
import { REGISTER_IDS } from './registers.js';

function compiles(make: () => unknown): boolean {
  try {
    make();
    return true;
  } catch {
    return false;
  }
}

const ID = /^[a-z]+(-[A-Za-z0-9]+)*$/;
const TAG = v.pipe(v.string(), v.regex(ID, 'expected a tag such as pl or pt-BR'));
const GROUP_NAME = v.pipe(v.string(), v.regex(/^[a-z]+(-[a-z]+)*$/, 'expected lower-case words between hyphens'));
const FILE = v.pipe(v.string(), v.regex(/^\w[\w.-]*$/, 'expected the name of a file beside culture.json'));
const COUNT = v.pipe(v.number(), v.integer(), v.minValue(1));
const WORDS = v.optional(v.array(v.pipe(v.string(), v.nonEmpty())), []);
const REWRITES = v.optional(v.record(v.string(), v.string()), {});

const PATTERN = v.pipe(
  v.string(),
  v.check((pattern) => compiles(() => new RegExp(pattern, 'u')), 'expected a regular expression'),
);

const FILTERS = { except: WORDS, matching: v.optional(PATTERN) };

const STATED = v.pipe(v.string(), v.nonEmpty());

/** Someone else's list, in any form that the list reader takes. */
const CREDITED = {
  credit: STATED,
  licence: STATED,
  reading: v.optional(v.strictObject(LIST_OPTIONS), {}),
  top: v.optional(COUNT),
  ...FILTERS,
};

const SOURCE = v.union(
  [
    v.strictObject({ file: FILE, ...FILTERS }),
    v.strictObject({ counted: FILE, ...CREDITED }),
    v.strictObject({ ranked: FILE, ...CREDITED }),
    v.strictObject({ locale: v.string(), list: v.string(), ...FILTERS }),
    v.strictObject({ register: v.picklist(REGISTER_IDS), top: COUNT, ...FILTERS }),
    v.strictObject({ wordnet: v.string(), sense: v.optional(COUNT, 1), ...FILTERS }),
    v.strictObject({ us: v.picklist([...SEXES, 'surname']), top: COUNT, ...FILTERS }),
    v.strictObject({ culture: TAG, group: GROUP_NAME, ...FILTERS }),
    v.strictObject({ feminineOf: GROUP_NAME, ...FILTERS }),
    v.strictObject({ formOf: GROUP_NAME, rules: v.record(v.string(), v.string()), ...FILTERS }),
    v.strictObject({ combine: v.strictTuple([FILE, FILE]), ...FILTERS }),
  ],
  `expected a source with file, counted or ranked and its credit and licence, locale and list, register (${REGISTER_IDS.join(', ')}) and top, wordnet, us and top, culture and group, feminineOf, formOf and rules, or combine`,
);

const CURVE = v.strictObject({
  /** The percent of the people who bear the names up to each rank. */
  top: v.pipe(
    v.record(
      v.pipe(v.string(), v.regex(/^[1-9]\d*$/, 'expected a rank')),
      v.pipe(v.number(), v.gtValue(0), v.ltValue(100)),
    ),
    v.check((top) => '1' in top, 'expected the share of rank 1'),
  ),
  origin: STATED,
});

const GROUP = v.pipe(
  v.strictObject({
    sources: v.optional(v.array(SOURCE), []),
    rules: v.optional(FILE),
    curve: v.optional(CURVE),
    weighted: v.optional(v.boolean(), false),
    model: v.optional(v.picklist(MODEL_KINDS)),
    parts: v.optional(FILE),
    closed: v.optional(v.boolean()),
    order: v.optional(v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(MAX_ORDER))),
    minLength: v.optional(COUNT),
    maxLength: v.optional(COUNT),
  }),
  v.check(
    ({ model, rules, sources }) => (model === 'syllable' ? rules !== undefined : !rules && sources.length > 0),
    'expected rules with the syllable model, and sources with any other',
  ),
  v.transform((group) => ({ ...group, model: group.model ?? (group.order === undefined ? 'blend' : 'letter') })),
  v.check(
    ({ model, parts, closed }) => Number(parts !== undefined) + Number(closed === true) <= Number(model === 'blend'),
    'expected parts or closed only with the blend model, and not both',
  ),
);

const TITLE = v.pipe(v.string(), v.regex(/^[^=]+( = [ -~]+)?$/, 'expected a title, or: Title = Latin'));

const SORT_NAME = v.pipe(
  v.string(),
  v.regex(
    /^([^{}]|\{(given|middle|surname|core|rest)\})+$/,
    'expected a template of {given}, {middle}, {surname}, {core} and {rest}',
  ),
);

const CULTURE = v.strictObject({
  kind: v.picklist(['real', 'fantasy']),
  edition: v.optional(v.number()),
  label: v.string(),
  description: v.optional(v.string()),
  language: TAG,
  aliases: v.optional(v.array(TAG), []),
  scripts: v.optional(
    v.pipe(
      v.array(v.pipe(v.string(), v.regex(/^\w+$/))),
      v.check((scripts) => compiles(() => foreignLetter(scripts)), 'expected Unicode scripts such as Latin'),
    ),
  ),
  fullName: v.pipe(
    v.string(),
    v.check((template) => compiles(() => parseTemplate(template)), 'expected a template such as {given} {surname}'),
  ),
  middle: v.optional(GROUP_NAME, 'given'),
  titles: v.optional(v.strictObject({ female: TITLE, male: TITLE, neutral: v.optional(TITLE) })),
  sortName: v.optional(SORT_NAME),
  initials: v.optional(v.strictObject({ particles: v.optional(v.boolean()), letters: v.optional(v.array(STATED)) })),
  respell: REWRITES,
  feminine: REWRITES,
  latin: v.optional(v.record(PATTERN, v.string()), {}),
  blocked: v.optional(v.array(v.strictTuple([v.string(), v.string()])), []),
  profanity: WORDS,
  ordinary: WORDS,
  groups: v.record(
    v.pipe(GROUP_NAME, v.notValues(['profanity', 'blocked'], 'expected another name, since a table has this one')),
    GROUP,
  ),
});

export type NameSource = v.InferOutput<typeof SOURCE>;
export type GroupDescription = v.InferOutput<typeof GROUP>;

export type Curve = v.InferOutput<typeof CURVE>;
export type DerivedSource = Extract<NameSource, { feminineOf: string } | { formOf: string }>;
export type CreditedSource = Extract<NameSource, { credit: string }>;

/** The credit for our own files. */
export const OURS: PackSource = {
  name: 'model-written',
  version: '1',
  licence: 'MIT',
  credit: "namemill's model-written lists and rules",
};

export interface CultureDescription extends v.InferOutput<typeof CULTURE> {
  readonly id: string;
  /** The text of each file that it names. */
  readonly files: Readonly<Record<string, string>>;
  /** Where each credited list is, and its hash. */
  readonly lists: Readonly<Record<string, { readonly path: string; readonly hash: string }>>;
}

export function holdsOf(group: string): NameKind {
  return ['given', ...SEXES].includes(group) ? 'given' : 'surname';
}

export function isDerived(source: NameSource): source is DerivedSource {
  return 'feminineOf' in source || 'formOf' in source;
}

/** The culture's own group that a source is made from. */
export function parentOf(source: DerivedSource): string {
  return 'formOf' in source ? source.formOf : source.feminineOf;
}

export function listFileOf(source: CreditedSource): string {
  return 'counted' in source ? source.counted : source.ranked;
}

function creditedSources({ groups }: v.InferOutput<typeof CULTURE>): CreditedSource[] {
  return Object.values(groups).flatMap(({ sources }) => sources.filter((source) => 'credit' in source));
}

export function listCredit({ id, lists }: CultureDescription, source: CreditedSource): PackSource {
  const file = listFileOf(source);
  return {
    name: `${id}/${file}`,
    version: lists[file]!.hash.slice(0, VERSION_DIGITS),
    licence: source.licence,
    credit: source.credit,
  };
}

export function listCredits(culture: CultureDescription): PackSource[] {
  return creditedSources(culture).map((source) => listCredit(culture, source));
}

export function badCulture(id: string, fault: string): NamemillError {
  return new NamemillError('bad-data', `The culture ${id} ${fault}. Correct cultures/${id}/culture.json.`);
}

function readCulture(folder: string, id: string): CultureDescription {
  if (!ID.test(id)) {
    throw new NamemillError('bad-data', `The folder ${folder} is not named like dwarf or pt-BR. Rename it.`);
  }
  const culture = readJson(join(folder, 'culture.json'), CULTURE);
  const slots = slotsOf(parseTemplate(culture.fullName)).flatMap(({ names }) => names);
  if (!['none', 'given'].includes(culture.middle)) slots.push(culture.middle);
  const unknown = slots.find((slot) => SEXES.some((sex) => !groupFor(culture, slot, sex)));
  if (unknown) throw badCulture(id, `has no group for ${quote(unknown)}`);
  const names = Object.values(culture.groups).flatMap(({ rules, parts, sources }) => [
    ...[rules, parts].flatMap((file) => file ?? []),
    ...sources.flatMap((source) => ('file' in source ? [source.file] : 'combine' in source ? source.combine : [])),
  ]);
  const files = Object.fromEntries(names.map((name) => [name, readText(join(folder, name))]));
  const lists = creditedSources(culture).map((source) => {
    const path = join(folder, listFileOf(source));
    return [listFileOf(source), { path, hash: sha256(readBytes(path)) }];
  });
  return { ...culture, id, files, lists: Object.fromEntries(lists) };
}

/** Every folder of raw-data/cultures that has a culture.json. */
export function readCultures(rawData: string): CultureDescription[] {
  const root = join(rawData, 'cultures');
  const cultures = (existsSync(root) ? readdirSync(root).sort() : [])
    .filter((id) => existsSync(join(root, id, 'culture.json')))
    .map((id) => readCulture(join(root, id), id));
  const taken = new Set<string>();
  for (const { id, aliases } of cultures) {
    for (const tag of [id, ...aliases]) {
      if (taken.has(tag.toLowerCase())) throw badCulture(id, `answers to ${tag}, as another culture does`);
      taken.add(tag.toLowerCase());
    }
  }
  return cultures;
}
