/** What a build recipe may say. raw-data/recipe.schema.json is made from this, descriptions and all. */
import * as v from 'valibot';
import { SEXES } from '../../src/namers/people/us-names.js';
import { FINGERPRINTS } from '../release/released.js';

export const RECIPE_VERSION = 1;
export const MAX_NAMES = 5_000_000;
const MAX_PACKS = 1000;
const MAX_SOURCES = 1000;

/** The shipped packs that a recipe's pack can stand in for, with their tables. */
export const ROLES = { 'given-us': SEXES, 'surnames-us': ['surname'], cities: ['city'] } as const;

export type Role = keyof typeof ROLES;

function optional<Schema extends v.GenericSchema>(
  schema: Schema,
  description: string,
): v.OptionalSchema<Schema, undefined> {
  return v.optional(v.pipe(schema, v.description(description)) as v.GenericSchema as Schema);
}

const TEXT = v.pipe(v.string(), v.regex(/^[^\0]+$/, 'expected some text'));
const COUNT = v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(MAX_NAMES));
const described = (description: string): v.GenericSchema<string> => v.pipe(TEXT, v.description(description));

const ANY_SOURCE = {
  nameColumn: optional(TEXT, 'The column of names: its heading, or its number from 1.'),
  weightColumn: optional(TEXT, 'The column of weights, or "none" to count each row once.'),
  where: optional(
    v.array(v.pipe(v.string(), v.regex(/^[^=\0]+=[^\0]*$/, 'expected COLUMN=VALUE, such as state=TX'))),
    'COLUMN=VALUE conditions. Values for one column are alternatives, and different columns must all match.',
  ),
  assumeSex: optional(v.picklist(SEXES), 'For given names with no column for it: the sex of every name.'),
  sexColumn: optional(TEXT, 'For given names: the column that holds F or M, or female or male. By default "sex".'),
  keepCase: optional(v.boolean(), 'Leaves a source that is all capitals or all small letters as it is.'),
  credit: optional(TEXT, 'Who made the data. It is written into the pack.'),
  licence: optional(TEXT, "The data's licence. It is written into the pack."),
};

export const SOURCES = {
  list: v.strictObject({
    list: described('A list in any format that "namemill inspect" reads, relative to the recipe.'),
    ...ANY_SOURCE,
    encoding: optional(TEXT, 'The text encoding, such as windows-1250.'),
    decimal: optional(v.picklist(['.', ',']), 'The decimal mark.'),
    delimiter: optional(TEXT, 'A character, "tab", "space", or "none" for one name a line.'),
    header: optional(v.boolean(), 'Whether the first row is a header.'),
    sheet: optional(TEXT, 'The sheet of a workbook, or the key of a JSON object.'),
    member: optional(TEXT, 'The files to read in a zip, such as "yob199*".'),
  }),
  csv: v.strictObject({
    csv: described('A clean UTF-8 CSV file of any size, gzipped or not, relative to the recipe.'),
    ...ANY_SOURCE,
    delimiter: optional(
      v.pipe(v.string(), v.regex(/^([ -~\t]|tab)$/, 'expected one character, or tab')),
      'By default a comma.',
    ),
    columns: optional(v.pipe(v.array(TEXT), v.minLength(1)), 'The headings, for a file that has no header.'),
  }),
  parquet: v.strictObject({
    parquet: described('A Parquet file, or a folder of them, relative to the recipe.'),
    ...ANY_SOURCE,
  }),
  query: v.strictObject({
    query: described('One SELECT on the warehouse, as "namemill sql" takes it.'),
    ...ANY_SOURCE,
  }),
};

const PACK = v.strictObject({
  name: v.pipe(
    v.string(),
    v.regex(/^[a-z0-9]+(-[a-z0-9]+)*$/, 'expected lower-case words between hyphens'),
    v.maxLength(100),
    v.description('The pack is written as NAME.EDITION.msgpack.'),
  ),
  edition: v.optional(
    v.pipe(COUNT, v.description("Your own version number. It is apart from namemill's editions.")),
    1,
  ),
  replaces: optional(
    v.picklist(Object.keys(ROLES) as Role[]),
    'The shipped pack that this one stands in for. By default the one of the same name.',
  ),
  sources: v.pipe(
    v.array(v.union([SOURCES.list, SOURCES.csv, SOURCES.parquet, SOURCES.query])),
    v.minLength(1),
    v.maxLength(MAX_SOURCES),
    v.description('Where the names come from. Their weights are added up.'),
  ),
  exclude: optional(v.array(TEXT), 'Names to leave out, in any case.'),
  minWeight: optional(v.pipe(v.number(), v.minValue(0), v.maxValue(1e15)), 'Leaves out names that weigh less.'),
  top: optional(COUNT, 'Keeps only so many of the heaviest names, of each sex.'),
  unsafe: optional(v.array(TEXT), 'More names for --safe to leave out, in any case.'),
});

export const RECIPE = v.pipe(
  v.strictObject({
    $schema: v.optional(v.string()),
    version: v.pipe(v.literal(RECIPE_VERSION), v.description('The version of the recipe format.')),
    packs: v.pipe(v.array(PACK), v.minLength(1), v.maxLength(MAX_PACKS), v.description('The packs to build.')),
    released: optional(FINGERPRINTS, 'The SHA-256 of each pack file that a build must refuse to change.'),
  }),
  v.title('A recipe for namemill build'),
);

export type Recipe = v.InferOutput<typeof RECIPE>;
export type PackRecipe = Recipe['packs'][number];
export type SourceRecipe = PackRecipe['sources'][number];
export type ListSource = v.InferOutput<typeof SOURCES.list>;
export type TableSource = Exclude<SourceRecipe, ListSource>;
