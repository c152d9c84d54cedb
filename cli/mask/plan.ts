/** What the flags of `mask` ask for, checked before any file is read. */
import { fstatSync, realpathSync, type Stats, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import type { Command } from 'commander';
import { quote } from '../../src/errors.js';
import { PART_FIELDS, SHARED_FIELDS } from '../../src/mask/supply.js';
import { usage } from '../../src/validate.js';
import { ignore } from '../ignored-flags.js';
import { reportLayoutFlags } from '../namers/layout-flags.js';
import type { Wanted } from './table.js';

export interface MaskFlags {
  readonly column: readonly string[];
  readonly salt?: string;
  readonly by?: string;
  readonly caseSensitiveIds?: boolean;
  readonly sexColumn?: string;
  readonly sexValue?: readonly string[];
  readonly map?: string;
  readonly out?: string;
}

export interface Plan extends Wanted {
  readonly salt: string;
  /** For each masked column. */
  readonly fields: readonly string[];
  /** Places among `columns`. */
  readonly idAt: number | undefined;
  readonly sexAt: number | undefined;
  readonly hasExactIds: boolean;
}

/** The file behind any links, whether or not it exists yet. */
export function realPath(path: string): string {
  try {
    return realpathSync(path);
  } catch {
    return dirname(resolve(path)) === resolve(path) ? path : join(realPath(dirname(resolve(path))), basename(path));
  }
}

/** The same for every name of a file, and for a standard stream that the shell has tied to it. */
function identity(path: string, stream: number): string | undefined {
  let stats: Stats | undefined;
  try {
    stats = path === '-' ? fstatSync(stream) : statSync(path);
  } catch {
    return path === '-' ? undefined : realPath(path);
  }
  return stats.isFile() ? `${stats.dev} ${stats.ino}` : undefined;
}

function refuseOverwriting(file: string, { out = '-', map }: MaskFlags): void {
  if (map === '-') throw usage('The map is read and written again, so --map takes a file.');
  const [input, output, mapped] = [identity(file, 0), identity(out, 1), map === undefined ? map : identity(map, 0)];
  if (output && output === input)
    throw usage('The output is the input, which mask never overwrites. Write to another file.');
  if (mapped && (mapped === input || mapped === output))
    throw usage(`The map is also the ${mapped === input ? 'input' : 'output'}. Give --map a file of its own.`);
}

function columnAndField(flag: string): [column: string, field: string] {
  const [, column, field = 'name'] = /^(.+?)(?:=([^=]+))?$/s.exec(flag) ?? [];
  if (column === undefined || flag.endsWith('='))
    throw usage(`--column takes COLUMN or COLUMN=FIELD, not ${quote(flag)}.`);
  return [column, field.trim()];
}

function reportIdleFlags(command: Command, fields: readonly string[], by: string | undefined): void {
  if (by === undefined && fields.every((field) => PART_FIELDS.includes(field)))
    ignore(command, ['layout', 'parts', 'surnameFirst'], 'without --by, no column here gets a full name');
  reportLayoutFlags(command, fields);
}

export function planOf(command: Command, file: string): Plan {
  const flags = command.opts<MaskFlags>();
  const { by, sexColumn, salt = process.env.NAMEMILL_SALT ?? '' } = flags;
  if (salt.trim() === '')
    throw usage('mask needs a long, random secret. Put one in NAMEMILL_SALT, or give it with --salt.');
  refuseOverwriting(file, flags);
  const masked = flags.column.map(columnAndField);
  const fields = masked.map(([, field]) => field);
  const shared = fields.find((field) => SHARED_FIELDS.includes(field));
  if (shared && by === undefined)
    throw usage(`The field ${shared} has to agree with the rest of a person. Add --by with the column of their ids.`);
  if (flags.sexValue && sexColumn === undefined)
    throw usage('--sex-value is about a column of sexes. Add --sex-column.');
  if (flags.caseSensitiveIds && by === undefined)
    throw usage('--case-sensitive-ids is about a column of ids. Add --by.');
  // A map needs the same options for every file, whichever of them this one has a use for.
  if (flags.map === undefined) reportIdleFlags(command, fields, by);
  return {
    salt,
    fields,
    columns: [...masked.map(([column]) => column), ...[by, sexColumn].filter((column) => column !== undefined)],
    masked: masked.length,
    idAt: by === undefined ? undefined : masked.length,
    sexAt: sexColumn === undefined ? undefined : masked.length + Number(by !== undefined),
    hasExactIds: Boolean(flags.caseSensitiveIds),
  };
}
