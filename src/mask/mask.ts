/** `mask` in the library: pseudonyms for a collection of values. */
import { NamemillError, quote } from '../errors.js';
import type { PersonOptions } from '../namers/people/person.js';
import { WHOLE_PERSON } from '../options/identity.js';
import { EVERY_NAMER } from '../options/rules.js';
import { SLOTS } from '../options/templates.js';
import type { Shelf } from '../pack/shelf.js';
import type { Key } from '../random/seed.js';
import { remember } from '../remember.js';
import { collection, isA, knownOptions, lineOfText, type Suggested, usage } from '../validate.js';
import { assign } from './assign.js';
import { Claims } from './claims.js';
import { plainValue } from './same-value.js';
import type { Subject } from './subject.js';
import { Supply } from './supply.js';

export interface MaskOptions extends Omit<PersonOptions, 'seed' | 'random'> {
  /** The secret that decides the pseudonyms. Whoever has it can test a guess at a value. */
  readonly salt: Key;
  /** What each value is replaced by. By default `name`. */
  readonly field?:
    | Suggested<'name' | 'given' | 'middle' | 'surname' | 'sortName' | 'latin' | 'reading' | 'username' | 'email'>
    | undefined;
  /** Values and the pseudonyms that they were given before, which they keep. New ones are added to it. */
  readonly map?: Map<string, string> | undefined;
}

export type Maskable = string | number | bigint | null | undefined;

/** `null` and `undefined` stay as they are. */
export type Masked<Value> = Value extends null | undefined ? Value : string;

function keyOf(value: Maskable): string {
  if (value === null || value === undefined) return '';
  if (typeof value === 'string' || typeof value === 'bigint' || Number.isFinite(value))
    return plainValue(String(value));
  throw usage(`mask takes strings, numbers and nulls, not ${quote(value)}. Give it one column of your rows.`);
}

/** No message here quotes the salt. */
function requireSalt(salt: Key): void {
  const isText = typeof salt === 'string' && salt.trim() !== '';
  if (isText || typeof salt === 'bigint' || Number.isInteger(salt) || (ArrayBuffer.isView(salt) && salt.byteLength > 0))
    return;
  throw usage('mask needs the option salt: a long, random secret, as a string or a Uint8Array.');
}

function givenBefore(map: ReadonlyMap<string, string>, supply: Supply, claims: Claims): Map<string, string> {
  if (!isA('Map', map)) throw usage(`The option map must be a Map, not ${quote(map)}.`);
  const known = new Map([...map].map(([value, pseudonym]) => [keyOf(value), lineOfText('map', pseudonym)]));
  if (known.size === map.size && [...known.values()].every((pseudonym) => supply.reserve(claims, pseudonym)))
    return known;
  throw new NamemillError('bad-data', 'The option map has a value or a pseudonym twice. Give it as mask left it.');
}

export function maskValues<Value extends Maskable>(
  shelf: Shelf,
  given: Iterable<Value>,
  options: MaskOptions,
): Masked<Value>[] {
  const ofPerson = Object.keys({ ...WHOLE_PERSON, ...SLOTS, ...EVERY_NAMER }).filter(
    (name) => !/^(seed|random)$/.test(name),
  );
  knownOptions('mask', options, ['salt', 'field', 'map', ...ofPerson]);
  const { salt, field, map, ...personOptions } = options;
  requireSalt(salt);
  const supply = Supply.ofField(shelf, personOptions, field ?? 'name');
  const claims = new Claims();
  const known = givenBefore(map ?? new Map(), supply, claims);
  const values = collection('values', given);
  const keys = values.map(keyOf);
  const subjects = new Map<string, Subject>();
  for (const key of keys)
    if (key !== '' && !known.has(key))
      remember(subjects, key, () => ({ key, supply, name: undefined, values: undefined }));
  assign([...subjects.values()], salt, claims);
  if (map) for (const { key, values } of subjects.values()) map.set(key, values![0]!);
  return keys.map(
    (key, i) => (key === '' ? values[i] : (known.get(key) ?? subjects.get(key)!.values![0])) as Masked<Value>,
  );
}
