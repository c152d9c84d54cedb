/** What a route is, and the small schemas that routes are built from. */
import * as v from 'valibot';
import { LIMITS } from '../limits.js';

/** One address of the API. Its schemas check requests and make the OpenAPI document. */
export interface Route {
  readonly path: string;
  readonly summary: string;
  readonly options: v.ObjectEntries;
  readonly result: v.GenericSchema;
  answer(options: Record<string, unknown>): unknown;
}

export type Checked<Entries extends v.ObjectEntries> = v.InferInput<v.ObjectSchema<Entries, undefined>>;

/** Has the compiler hold the answer to both schemas. */
export function route<Entries extends v.ObjectEntries, Result extends v.GenericSchema>(definition: {
  readonly path: string;
  readonly summary: string;
  readonly options: Entries;
  readonly result: Result;
  answer(options: Checked<Entries>): v.InferOutput<Result>;
}): Route {
  return definition as unknown as Route;
}

export function required<Input>(schema: v.GenericSchema<Input>, help: string): v.GenericSchema<Input> {
  return v.pipe(schema, v.description(help));
}

export function optional<Input>(
  schema: v.GenericSchema<Input>,
  help: string,
): v.OptionalSchema<v.GenericSchema<Input>, undefined> {
  return v.optional(required(schema, help));
}

export const text = v.pipe(v.string(), v.maxLength(LIMITS.characters));
export const whole = v.pipe(v.number(), v.integer(), v.minValue(0));
export const weight = v.pipe(v.number(), v.minValue(0));

/** A JSON number past 2^53 has lost digits before we see it. */
export const exactInteger = v.pipe(v.number(), v.safeInteger());
