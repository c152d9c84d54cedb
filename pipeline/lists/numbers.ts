/** Reads a cell as a number, under either decimal mark. */
import type { Cell } from './types.js';

export type Mark = '.' | ',';

function grammar(decimal: string, thousands: string): RegExp {
  const grouped = `[1-9]\\d{0,2}(?:[${thousands} '’\\u00a0\\u202f\\u2009]\\d{3})+|[1-9]\\d?(?:${thousands}\\d\\d)+${thousands}\\d{3}`;
  return new RegExp(`^[-+−]?(?:(?:${grouped}|\\d+)(?:${decimal}\\d*)?|${decimal}\\d+)(?:[eE][-+]?\\d+)?\\s?%?$`);
}

const GRAMMARS = { '.': grammar('\\.', ','), ',': grammar(',', '\\.') };
const DIGITS = /^\d+$/;

/** The cell's value if `decimal` is the decimal mark, or NaN. A percent sign is dropped: weights are relative. */
export function readNumber(cell: Cell, decimal: Mark): number {
  if (typeof cell === 'number') return cell;
  if (DIGITS.test(cell)) return Number(cell);
  if (!GRAMMARS[decimal].test(cell)) return Number.NaN;
  const bare = cell.replace(decimal === '.' ? /[,\s'’%]/g : /[.\s'’%]/g, '');
  return Number(bare.replace(',', '.').replace('−', '-'));
}

export function isNumeric(cell: Cell | undefined): boolean {
  return cell !== undefined && (typeof cell === 'number' || GRAMMARS['.'].test(cell) || GRAMMARS[','].test(cell));
}

/** The only decimal mark under which the cell is a number; `either` for the likes of 1.204; nothing if it has none. */
export function markOf(cell: Cell): Mark | 'either' | undefined {
  if (typeof cell === 'number' || !/[.,]/.test(cell)) return undefined;
  const [point, comma] = [GRAMMARS['.'].test(cell), GRAMMARS[','].test(cell)];
  if (point === comma) return point ? 'either' : undefined;
  return point ? '.' : ',';
}

/** Rounds away the binary noise of adding or subtracting decimals of about the size of `scale`. */
export function tidy(value: number, scale = value): number {
  if (Number.isInteger(value)) return value;
  const exponent = Number(scale.toExponential().split('e')[1]);
  return exponent < -80 ? value : Number(value.toFixed(Math.max(0, 13 - exponent)));
}
