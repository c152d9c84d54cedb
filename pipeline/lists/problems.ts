/** What the reader's errors share: the place of a fault, and the choices that a flag has. */
import { type ErrorCode, NamemillError } from '../../src/errors.js';
import type { Grid } from './types.js';

/** An error that names the file and the line. */
export function problemAt(grid: Grid, row: number, message: string, code: ErrorCode = 'bad-data'): NamemillError {
  return new NamemillError(code, `${grid.source}, ${grid.unit} ${grid.numberOf(row)}: ${message}`);
}

/** The choices a message offers, cut short if there are many. */
export function listed(choices: readonly string[]): string {
  return choices.length > 12
    ? `${choices.slice(0, 12).join(', ')} and ${choices.length - 12} more`
    : choices.join(', ');
}

/** Finds a choice by its name in any case, or else by its number from 1. Gives -1 for neither. */
export function findChoice(names: readonly string[], wanted: string): number {
  const exact = names.indexOf(wanted);
  const named = exact >= 0 ? exact : names.findIndex((name) => name.toLowerCase() === wanted.toLowerCase());
  return named < 0 && /^\d+$/.test(wanted) && Number(wanted) <= names.length ? Number(wanted) - 1 : named;
}
