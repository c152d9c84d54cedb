/** What a name function's options stand for. They are JSON text, and may differ from row to row. */
import { LRUCache } from 'lru-cache';
import { quote } from '../../src/errors.js';
import type { Namer } from '../../src/namers/namer.js';
import { createPerson } from '../../src/namers/people/person.js';
import { createPetname } from '../../src/namers/words/petname.js';
import { shippedShelf } from '../../src/node/packs.js';
import type { Table } from '../../src/options/declare.js';
import { WHOLE_PERSON } from '../../src/options/identity.js';
import { RULES } from '../../src/options/rules.js';
import { SOURCE } from '../../src/options/source.js';
import { PETNAME, PETNAME_LISTS } from '../../src/options/words.js';
import type { Key } from '../../src/random/seed.js';
import { remember } from '../../src/remember.js';
import { isObject, knownOptions, lineOfText, usage } from '../../src/validate.js';

const NAMERS = {
  person: { create: createPerson, table: WHOLE_PERSON },
  petname: { create: createPetname, table: { ...PETNAME, ...PETNAME_LISTS } },
};

export type Family = keyof typeof NAMERS;
export type Pick = 'for' | 'at';

/** A namer that numbers its names has counted them, and so holds far more than one that takes keys. */
const CACHED_NAMERS = { for: 1024, at: 32 };

export interface Call {
  readonly namer: Namer;
  readonly salt: Key | undefined;
  /** What to give of a name: itself, or one of its fields. */
  view(name: string): string;
}

function parsed(text: string): Record<string, unknown> {
  try {
    const options: unknown = JSON.parse(text);
    if (isObject(options)) return options;
  } catch {}
  throw usage(`The options must be a JSON object such as '{"maxLength":20}', not ${quote(text)}.`);
}

function saltOf(salt: unknown): Key | undefined {
  if (typeof salt === 'string' || Number.isSafeInteger(salt) || salt === undefined) return salt as Key | undefined;
  throw usage(`The option salt must be text or a whole number below 2^53, not ${quote(salt)}.`);
}

function viewOf(namer: Namer, field: unknown): Call['view'] {
  if (field === undefined) return (name) => name;
  const read = namer.source.stable().fields.reader([lineOfText('field', field as string)]);
  return (name) => read(name)[0]!;
}

/** Reads the options of one function. Rows that differ only in their salt or field share a namer. */
export function callReader(family: Family, pick: Pick): (text: string) => Call {
  const { create, table } = NAMERS[family];
  const declared: Table = { ...table, edition: SOURCE.edition, ...RULES };
  const written = Object.keys(declared).filter((name) => declared[name]!.shape !== 'code');
  const known = [...written, ...(pick === 'for' ? ['salt'] : []), 'field'];
  const namers = new LRUCache<string, Namer>({ max: CACHED_NAMERS[pick] });
  return (text) => {
    const given = parsed(text);
    knownOptions('It', given, known);
    const { salt, field, ...options } = given;
    const namer = remember<string, Namer>(namers, JSON.stringify(options), () => create(shippedShelf(), options));
    return { namer, salt: saltOf(salt), view: viewOf(namer, field) };
  };
}
