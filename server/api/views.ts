/** The options `fields` and `print`, which add to an answer and never change its names. */
import * as v from 'valibot';
import { printer } from '../../src/namers/fields/print.js';
import type { Names } from '../../src/namers/names.js';
import { usage } from '../../src/validate.js';
import { LIMITS } from '../limits.js';
import { requireRoom } from '../reply.js';
import { type Checked, optional, text } from './route.js';

export const VIEWS = {
  fields: optional(
    v.union([text, v.pipe(v.array(text), v.maxLength(LIMITS.fields))]),
    'The fields to give of each name, as a list or with commas: given,email for a person, and the slots for other names.',
  ),
  print: optional(text, 'A line to make of the fields of each name, such as {title} {surname} <{email}>.'),
};

const record = v.record(v.string(), v.string());

export const oneName = v.object({
  name: v.string(),
  fields: optional(record, 'With the option fields.'),
  line: optional(v.string(), 'With the option print.'),
});

export const manyNames = v.object({
  names: v.array(v.string()),
  fields: optional(v.array(record), 'With the option fields: those of each name.'),
  lines: optional(v.array(v.string()), 'With the option print: one for each name.'),
});

function fieldsReader(source: Names, given: string | readonly string[]): (name: string) => Record<string, string> {
  const fields = [...new Set([given].flat().flatMap((list) => list.split(',').map((field) => field.trim())))];
  if (fields.length === 0) throw usage('The option fields names no field. Name one, or leave it out.');
  const read = source.fields.reader(fields);
  return (name) => Object.fromEntries(read(name).map((value, i) => [fields[i]!, value]));
}

/** The answer for these names of a source. It stops as soon as it is too long. */
export function withViews(
  source: Names,
  names: string[],
  { fields, print }: Checked<typeof VIEWS>,
): v.InferOutput<typeof manyNames> {
  let characters = 0;
  const each = <Value>(view: (name: string) => Value): Value[] =>
    names.map((name) => {
      const value = view(name);
      characters += JSON.stringify(value).length;
      requireRoom(characters);
      return value;
    });
  return {
    names,
    fields: fields === undefined ? undefined : each(fieldsReader(source, fields)),
    lines: print === undefined ? undefined : each(printer(print, source.fields, source.blueprint.language)),
  };
}
