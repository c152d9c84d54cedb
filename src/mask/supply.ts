/** The names that pseudonyms are taken from, and which of their fields must be distinct. */
import { NamemillError, quote } from '../errors.js';
import type { Namer } from '../namers/namer.js';
import type { Names } from '../namers/names.js';
import { createPerson, type PersonOptions } from '../namers/people/person.js';
import type { Shelf } from '../pack/shelf.js';
import { usage } from '../validate.js';
import { type Claims, SETTLED } from './claims.js';
import { plainValue } from './same-value.js';

/** Alone, these are drawn from their own lists, where the rare ones can be counted and found. */
export const PART_FIELDS = ['given', 'middle', 'surname'];

/** Many people have the same, so these are nobody's name. */
export const SHARED_FIELDS = ['sex', 'title', 'initials', 'culture'];

const FORMULA = /^\s*[=+\-@]/;

export class Supply {
  readonly namer: Namer;
  readonly names: Names;
  /** What a message calls these names. */
  readonly label: string;
  /** The places of the fields that would name someone. */
  readonly naming: readonly number[];
  private readonly distinct: string | undefined;
  private readonly distinctAt: number;
  private readonly reader: (name: string) => string[];

  /** No two subjects get the same name, or the same in the field `distinct`. */
  constructor(shelf: Shelf, options: PersonOptions, fields: readonly string[], distinct?: string, noun = 'names') {
    this.namer = createPerson(shelf, options);
    this.names = this.namer.source.stable();
    this.label = options.sex ? `${options.sex} ${noun}` : noun;
    this.naming = fields.flatMap((field, i) => (SHARED_FIELDS.includes(field) ? [] : [i]));
    this.distinct = distinct;
    this.distinctAt = distinct === undefined ? -1 : fields.indexOf(distinct);
    this.reader = String(fields) === 'name' ? (name) => [name] : this.names.fields.reader(fields);
  }

  /** For values that are masked one by one, each as this field. */
  static ofField(shelf: Shelf, options: PersonOptions, field: string): Supply {
    if (SHARED_FIELDS.includes(field))
      throw usage(`Many people have the same ${field}, so it cannot tell values apart. Choose a field such as name.`);
    if (!PART_FIELDS.includes(field)) return new Supply(shelf, options, [field], field === 'name' ? undefined : field);
    const alone = { ...options, layout: `{${field}}`, parts: undefined, surnameFirst: undefined };
    return new Supply(shelf, alone, ['name'], undefined, field === 'surname' ? 'surnames' : `${field} names`);
  }

  read(name: string): string[] {
    const values = this.reader(name);
    for (const value of values) refuseFormula(value);
    if (this.distinctAt < 0 || values[this.distinctAt] !== '') return values;
    throw new NamemillError(
      'impossible',
      `The pseudonym ${quote(name)} has no ${this.distinct}. Choose another field, or other names.`,
    );
  }

  /** What must be distinct beside the name. An address counts as its username. */
  markOf(values: readonly string[]): string | undefined {
    if (this.distinctAt < 0) return undefined;
    const plain = plainValue(values[this.distinctAt]!);
    return this.distinct === 'email' ? plain.slice(0, plain.lastIndexOf('@')) : plain;
  }

  /** Sets aside a pseudonym that `ofField` gave before, and says whether it was free. */
  reserve({ names, marks }: Claims, pseudonym: string): boolean {
    const mark = this.markOf([pseudonym]);
    const claims = mark === undefined ? names : marks;
    return claims.size < claims.set(mark ?? plainValue(pseudonym), SETTLED).size;
  }
}

/** A mark in front would make it safe, but would make one pseudonym two: one in CSV and another elsewhere. */
export function refuseFormula(pseudonym: string): void {
  if (!FORMULA.test(pseudonym)) return;
  throw new NamemillError(
    'impossible',
    `A spreadsheet would run the pseudonym ${quote(pseudonym)} as a formula. Change the option layout, or exclude that name.`,
  );
}
