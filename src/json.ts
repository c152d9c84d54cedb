/** For checking parsed JSON that a user or a pack supplied. */
import { NamemillError } from './errors.js';

export function isWords(value: unknown): value is string[] {
  return Array.isArray(value) && value.every((word) => typeof word === 'string');
}

export function malformed(what: string, cause: string): NamemillError {
  return new NamemillError('bad-data', `This is not a valid ${what}: ${cause}.`);
}
