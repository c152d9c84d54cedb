/** The doc comments of the tables' entries, which scripts/compile/option-help.ts gathers. Only the command and the server use them. */
import gathered from '#embedded/option-help';
import type { Help, Table } from './declare.js';
import * as id from './id.js';
import * as identity from './identity.js';
import * as invent from './invent.js';
import * as inventing from './inventing.js';
import * as pattern from './pattern.js';
import * as people from './people.js';
import * as person from './person.js';
import * as rules from './rules.js';
import * as slug from './slug.js';
import * as source from './source.js';
import * as templates from './templates.js';
import * as words from './words.js';

const TABLES: Readonly<Record<string, unknown>> = {
  ...id,
  ...identity,
  ...invent,
  ...inventing,
  ...pattern,
  ...people,
  ...person,
  ...rules,
  ...slug,
  ...source,
  ...templates,
  ...words,
};

const HELP = new Map(gathered().map(([table, name, help]) => [(TABLES[table] as Table)[name], help]));

export function helpOf(table: Table, name: string): Help {
  const help = HELP.get(table[name]);
  if (!help) throw new Error(`The option ${name} is declared without a doc comment.`);
  return help;
}
