/** The fields of a mode: their controls, and the order that their values come to. */
import type { Culture } from '../../src/namers/people/culture.js';
import type { CodecName } from '../../src/node/codec-by-name.js';
import { remember } from '../../src/remember.js';
import { usage, wholeNumber } from '../../src/validate.js';
import { html } from './dom.js';
import type { Choice, Field, Values } from './fields.js';
import type { CodecOrder, Order, Picking } from './messages.js';
import type { Mode } from './modes.js';

const MAX_COUNT = 1000;

export type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

function textOf({ key, initial = '' }: Field, values: Values): string {
  return values.get(key) ?? initial;
}

function menu(field: Field, choices: readonly Choice[], value: string): HTMLSelectElement {
  const select = html('select');
  const groups = new Map<string, HTMLOptGroupElement>();
  if (field.hint) select.append(new Option(field.hint, ''));
  for (const [own, text, label] of choices) {
    const parent = label ? remember(groups, label, () => select.appendChild(html('optgroup', { label }))) : select;
    parent.append(new Option(text, own));
  }
  // A link can hold any value, and the menu should show the one that is used.
  if (![...select.options].some((option) => option.value === value)) select.append(new Option(value, value));
  return Object.assign(select, { name: field.key, value });
}

export function controlOf(field: Field, values: Values, cultures: readonly Culture[]): HTMLLabelElement {
  const { key: name, kind, label, hint: placeholder = '' } = field;
  const value = textOf(field, values);
  if (kind === 'flag')
    return html('label', { className: 'inline' }, html('input', { type: 'checkbox', name, checked: !!value }), label);
  const typed = { name, value, placeholder, spellcheck: false, autocomplete: 'off', autocapitalize: 'off' } as const;
  const control = field.choices
    ? menu(field, field.choices(cultures, values), value)
    : kind === 'lines' || kind === 'list'
      ? html('textarea', { ...typed, rows: kind === 'list' ? 8 : 4 })
      : html('input', { ...typed, inputMode: kind === 'number' ? 'decimal' : 'text' });
  return html('label', { className: field.wide ? 'wide' : '' }, label, control);
}

export function contentOf(control: Control): string {
  if (control instanceof HTMLInputElement && control.type === 'checkbox') return control.checked ? 'true' : '';
  return control.value;
}

function numberIn(label: string, text: string): number | undefined {
  if (text.trim() === '') return undefined;
  const number = Number(text.replace(/[,_](?=\d{3}(?!\d))/g, ''));
  if (Number.isFinite(number) && number >= 0) return number;
  throw usage(`${label} must be a number from 0 up.`);
}

function optionOf({ kind, label }: Field, text: string): unknown {
  if (text.includes('\0')) throw usage(`${label} holds a NUL character, which no command can carry. Remove it.`);
  if (kind === 'lines') return text.split(/[\r\n]+/).filter((line) => line.trim() !== '');
  if (kind === 'number') return numberIn(label, text);
  if (text === '' && kind !== 'list') return undefined;
  return kind === 'flag' ? true : text;
}

function codecOrder({ codec, task, input = '', ...options }: Record<string, unknown>): CodecOrder {
  const action = task === 'decode' ? 'decode' : 'encode';
  if (action === 'decode' && options.hash) throw usage('A hash cannot be undone. Set "Hash first" to no.');
  return { action, codec: codec as CodecName, options: { [task === 'hex' ? 'hex' : 'text']: input, ...options } };
}

function pickingOf(count: number, { seed, key, at, shuffle }: Record<string, string | undefined>): Picking {
  const isIndexed = at !== undefined || shuffle !== undefined;
  if (key !== undefined && isIndexed) throw usage('Give a key, or an index and its shuffle, not both.');
  if (key !== undefined) return { for: key };
  // The empty seed is a seed too, so the names always match those of the command.
  if (!isIndexed) return { seed: seed ?? '', count };
  if (!/^\d+$/.test(at?.trim() ?? '0')) throw usage('The index must be a whole number from 0 up, in plain digits.');
  return { ...(shuffle === undefined ? {} : { shuffle }), at: String(BigInt(at ?? 0)), count };
}

export function columnsIn(values: Values): string[] {
  return [...new Set(values.get('fields')?.split(',').filter(Boolean))];
}

export function orderOf({ namer, fields }: Mode, values: Values): Order {
  const all = fields.map((field) => [field.key, optionOf(field, textOf(field, values))]);
  const given = Object.fromEntries(all.filter(([, value]) => value !== undefined));
  const draws = numberIn('Draws', values.get('draws') ?? '');
  if (!namer) return { ...codecOrder(given), draws };
  const { count = 1, seed, for: key, at, shuffle, mix, ...options } = given;
  return {
    namer,
    options: mix ? { ...options, culture: mix } : options,
    fields: columnsIn(values),
    picking: pickingOf(wholeNumber('count', count, 1, MAX_COUNT), { seed, key, at, shuffle }),
    draws,
  };
}
