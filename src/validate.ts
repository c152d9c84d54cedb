/** Checks on options. The compiler guards TypeScript callers; these guard everyone else. */
import { NamemillError, quote } from './errors.js';

/** Any text, of which an editor offers these. A plain `| string` would swallow them. */
export type Suggested<Value extends string> = Value | (string & {});

export function usage(message: string): NamemillError {
  return new NamemillError('usage', message);
}

export function wholeNumber(option: string, value: number, least: number, most = Number.MAX_SAFE_INTEGER): number {
  if (Number.isInteger(value) && value >= least && value <= most) return value;
  const range = most >= Number.MAX_SAFE_INTEGER ? `${least} up` : `${least} to ${most}`;
  throw usage(`The option ${option} must be a whole number from ${range}, not ${quote(value)}.`);
}

export function oneOf<Value extends string>(option: string, value: string, allowed: readonly Value[]): Value {
  if (allowed.includes(value as Value)) return value as Value;
  throw usage(`The option ${option} must be one of ${allowed.join(', ')}, not ${quote(value)}.`);
}

/** A line of text, composed as the words are. */
export function lineOfText(option: string, value: string): string {
  if (typeof value === 'string' && !/[\r\n]/.test(value)) return value.normalize('NFC');
  throw usage(`The option ${option} must be text with no line break, not ${quote(value)}.`);
}

/** A string is iterable too, and would be taken for its letters. */
export function collection<Item>(option: string, value: Iterable<Item>): Item[] {
  if (typeof value === 'object' && value !== null && Symbol.iterator in value) return [...value];
  throw usage(`The option ${option} must be an array or another collection, not ${quote(value)}.`);
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Whether a value is of a built-in class. `instanceof` fails on those of another realm, such as a Buffer under Jest. */
export function isA(kind: 'ArrayBuffer' | 'Map' | 'Uint8Array', value: unknown): boolean {
  return Object.prototype.toString.call(value) === `[object ${kind}]`;
}

/** The entries of an option that maps names to values. */
export function entriesOf<Value>(option: string, value: Readonly<Record<string, Value>> = {}): [string, Value][] {
  if (isObject(value)) return isA('Map', value) ? [...(value as unknown as Map<string, Value>)] : Object.entries(value);
  throw usage(`The option ${option} must be an object, not ${quote(value)}.`);
}

/** One number, or a range as `3-6` or `[3, 6]`. */
export type Range = number | string | readonly [from: number, to: number];

export function range(option: string, value: Range, least: number, most?: number): [from: number, to: number] {
  const ends = typeof value === 'string' ? /^(\d+)(?:[-–](\d+))?$/.exec(value.trim())?.slice(1) : [value].flat();
  if (!ends || ends.length > 2)
    throw usage(`The option ${option} must be a number or a range such as 3-6, not ${quote(value)}.`);
  const [from, to] = [ends[0], ends[1] ?? ends[0]].map((end) => wholeNumber(option, Number(end), least, most));
  if (from! > to!) throw usage(`The option ${option} runs backwards: write ${to}-${from}.`);
  return [from!, to!];
}

/** A misspelt option would otherwise be ignored, and with it the limit it was meant to set. */
export function knownOptions(caller: string, options: object, known: readonly string[]): void {
  if (typeof options !== 'object' || options === null)
    throw usage(`${caller} takes an object of options, not ${quote(options)}.`);
  const unknown = Object.keys(options).find((key) => !known.includes(key));
  if (unknown !== undefined) throw usage(`${caller} has no option ${quote(unknown)}. It takes ${known.join(', ')}.`);
}
