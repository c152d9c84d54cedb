/**
 * The warehouse's tables, views and macros. pipeline/warehouse/definitions/NAME.sql creates NAME, for a build and for the
 * packs alike. Its opening comment describes the whole, and `--:` after a column describes the column.
 */
import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { NamemillError } from '../../src/errors.js';
import { packageRoot } from '../../src/node/package-root.js';
import { sqlName, sqlText } from '../engine/database.js';
import { readText } from '../engine/files.js';

export interface Definition {
  readonly name: string;
  readonly kind: 'table' | 'view' | 'macro' | 'macro table';
  readonly description: string;
  readonly columns: readonly (readonly [name: string, comment: string])[];
  readonly sql: string;
}

const OPENING = /^((?:--.*\n)+)create (table|view|macro) \w+(\(.*\) as table)?/;
const TABLE_COLUMN = /^ +"?(\w+)"? .*--: (.+)$/gm;
const SELECTED_COLUMN = /(\w+)"?,? --: (.+)$/gm;

function readDefinition(file: string): Definition {
  const sql = readText(file).replaceAll('\r\n', '\n');
  const [, header, kind, returnsTable] = OPENING.exec(sql) ?? [];
  if (!header) throw new NamemillError('build', `${file} must be a comment and then a create statement. Correct it.`);
  const columns = sql.matchAll(kind === 'table' ? TABLE_COLUMN : SELECTED_COLUMN);
  return {
    name: basename(file, '.sql'),
    kind: returnsTable ? 'macro table' : (kind as Definition['kind']),
    description: header.replace(/\s*^-- */gm, ' ').trim(),
    columns: Array.from(columns, ([, name, comment]) => [name!, comment!]),
    sql,
  };
}

/** The words of a piece of SQL, among which are the names of all it reads. */
export function wordsOf(sql: string): Set<string> {
  return new Set(sql.toLowerCase().match(/\w+/g));
}

/** The definitions that are named and those they read, each after all it reads. */
export function withNeeds(schema: readonly Definition[], names: ReadonlySet<string>): Definition[] {
  const seen = new Set<Definition>();
  const visit = (definition: Definition): Definition[] => {
    if (seen.has(definition)) return [];
    seen.add(definition);
    const words = wordsOf(definition.kind === 'table' ? '' : definition.sql.replace(/--.*/g, ''));
    return [...schema.filter(({ name }) => words.has(name)).flatMap(visit), definition];
  };
  return schema.filter(({ name }) => names.has(name)).flatMap(visit);
}

/** Every definition, in an order in which they can be created. */
export function readSchema(): Definition[] {
  const folder = join(packageRoot(), 'pipeline/warehouse/definitions');
  const files = readdirSync(folder).filter((file) => file.endsWith('.sql'));
  const schema = files.sort().map((file) => readDefinition(join(folder, file)));
  return withNeeds(schema, new Set(schema.map(({ name }) => name)));
}

/** The statements that create a definition and comment on it. */
export function creation({ name, kind, description, columns, sql }: Definition): string {
  const isMacro = kind.startsWith('macro');
  // A macro's columns cannot carry comments, so theirs join its own.
  const listed = isMacro ? columns.map(([column, comment]) => ` ${column}: ${comment}.`).join('') : '';
  return [
    sql,
    `comment on ${kind} ${name} is ${sqlText(description + listed)};`,
    ...(isMacro ? [] : columns).map(
      ([column, comment]) => `comment on column ${name}.${sqlName(column)} is ${sqlText(comment)};`,
    ),
  ].join('\n');
}
