import { avoiding } from '../space/matcher.js';
import { type ChainSpace, chain, type Moves } from '../space/space.js';
import { usage } from '../validate.js';
import type { Slot, Template } from './parse.js';

const ALPHABETS = new Map([
  ['digits', '0123456789'],
  ['hex', '0123456789abcdef'],
  ['octal', '01234567'],
]);

const LOADED_NUMBERS = ['69', '420', '666', '1488'];
const MAX_DIGITS = 256;
const DEFAULT_DIGITS = 4;

export function isDigitSlot(name: string): boolean {
  return ALPHABETS.has(name);
}

/** The options that say which digits there are, as against how they are written. */
export function isDigitOption(name: string): boolean {
  return /^(\d+|any|safe)$/.test(name);
}

function countOf(slot: Slot): number {
  const count = Number(slot.options.find(([name]) => /^\d+$/.test(name))?.[0] ?? DEFAULT_DIGITS);
  if (count < 1 || count > MAX_DIGITS) throw usage(`The slot ${slot.source} must have from 1 to ${MAX_DIGITS} digits.`);
  return count;
}

/** Decimal digits avoid the loaded numbers unless told `any`. Hex and octal carry bits, so they do only if told `safe`. */
export function digitSpace(name: string, slot: Slot): ChainSpace {
  const digits = [...ALPHABETS.get(name)!];
  const count = countOf(slot);
  const has = (option: string): boolean => slot.options.some(([own]) => own === option);
  const cumulative = digits.map((_, i) => i + 1);
  const moves: Moves[] = Array.from({ length: count }, (_, state) => ({
    tokens: digits,
    cumulative,
    next: digits.map(() => state + 1),
  }));
  moves.push({ tokens: [''], cumulative: [digits.length], next: [0] });
  const filter = (name === 'digits' ? !has('any') : has('safe')) ? avoiding(LOADED_NUMBERS) : undefined;
  const lengths = { minLength: count, maxLength: count };
  return chain(name, { scale: digits.length, moves: (state) => moves[state]!, filter, even: true, ...lengths }, false);
}

/** Joins plain `{digits}` slots that touch, so that they cannot spell a loaded number between them. */
export function joinDigits(template: Template): Template {
  const isPlain = (piece: string | Slot | undefined): piece is Slot =>
    typeof piece === 'object' && piece.names.join() === 'digits' && piece.options.every(([name]) => /^\d+$/.test(name));
  const joined: (string | Slot)[] = [];
  for (const piece of template) {
    const last = joined.at(-1);
    if (isPlain(piece) && isPlain(last)) {
      const count = String(countOf(last) + countOf(piece));
      joined[joined.length - 1] = { names: piece.names, options: [[count, undefined]], source: `{digits:${count}}` };
    } else joined.push(piece);
  }
  return joined;
}
