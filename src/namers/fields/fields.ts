/** Fields are a view: a pure function of a finished name and the namer's options. */
import { isNamemillError, NamemillError, quote } from '../../errors.js';
import { usage } from '../../validate.js';
import { composed } from '../order.js';

/** A name's fields, by their names. */
export type Fields = Readonly<Record<string, string>>;

/** A namer's own fields. `Subject` is what it makes of a name, once for all of them. */
export interface View<Subject = unknown> {
  readonly known: readonly string[];
  /** Nothing, for a name that its words do not spell. */
  read(name: string): Subject | undefined;
  /** Throws if the data lacks the field. */
  field(field: string): (subject: Subject) => string;
  readonly byWord?: unknown;
}

export function notAName(name: string): NamemillError {
  return new NamemillError('bad-data', `${quote(name)} is not one of these names. Check its spelling and the options.`);
}

export class FieldReader {
  readonly known: readonly string[];
  readonly view: View;
  private getters: (((subject: unknown) => string) | NamemillError)[] | undefined;

  private constructor(view: View) {
    this.view = view;
    this.known = ['name', ...view.known];
  }

  static of<Subject>(view: View<Subject>): FieldReader {
    return new FieldReader(view as View);
  }

  /** Gives these fields of a name, in order. A field that is unknown, or that the data lacks, is refused at once. */
  reader(fields: readonly string[]): (name: string) => string[] {
    const getters = fields.map((field) => {
      if (this.known.includes(field)) return field === 'name' ? undefined : this.view.field(field);
      throw usage(`These names have no field ${quote(field)}. They have ${this.known.join(', ')}.`);
    });
    return (name) => {
      const subject = this.subjectOf(name);
      if (subject === undefined) throw notAName(name);
      return getters.map((getter) => (getter ? getter(subject) : name));
    };
  }

  /** A field that the data lacks is left out of a listing, and throws when it is asked for. */
  all(name: string): Fields | undefined {
    const subject = this.subjectOf(name);
    if (subject === undefined) return undefined;
    const { known } = this.view;
    this.getters ??= known.map((field) => this.getterOrRefusal(field));
    const fields: Record<string, string> = { name };
    this.getters.forEach((getter, i) => {
      const refuse = (): never => {
        throw getter;
      };
      if (typeof getter === 'function') fields[known[i]!] = getter(subject);
      else Object.defineProperty(fields, known[i]!, { get: refuse });
    });
    return fields;
  }

  private subjectOf(name: string): unknown {
    return (typeof name === 'string' ? this.view.read(name) : undefined) ?? this.view.read(composed(name));
  }

  private getterOrRefusal(field: string): ((subject: unknown) => string) | NamemillError {
    try {
      return this.view.field(field);
    } catch (error) {
      if (isNamemillError(error)) return error;
      throw error;
    }
  }
}
