import { plainValue } from './same-value.js';
import type { Supply } from './supply.js';

/** Someone to be named: a distinct value, or the person behind an id. */
export interface Subject {
  readonly key: string;
  /** What they are really called, as plain values. By default the key. */
  readonly own?: Iterable<string> | undefined;
  readonly supply: Supply;
  /** The outcome: a name, and its fields. */
  name?: string | undefined;
  values?: readonly string[] | undefined;
}

export function keepsOwn({ key, own = [key], supply }: Subject, values: readonly string[]): boolean {
  for (const field of supply.naming) {
    const given = plainValue(values[field]!);
    for (const value of own) if (value === given) return true;
  }
  return false;
}
