/** From a parsed template to a space. */
import type { Checked } from '../options/declare.js';
import type { SLOTS } from '../options/templates.js';
import { remember } from '../remember.js';
import { choice, mapLeaves, type Space, text } from '../space/space.js';
import { entriesOf, usage } from '../validate.js';
import { digitSpace, isDigitOption, isDigitSlot, joinDigits } from './digits.js';
import type { Slot, Template } from './parse.js';
import { applyOption, applyTransform, type SlotContext } from './slot-options.js';

/** Gives the space of a list's name. Digit slots are tried when it gives none. */
export type Resolve = (name: string, slot: Slot) => Space | undefined;

/** Compiles templates against one set of lists. `known` names those lists, for messages. */
export function templateCompiler(
  resolve: Resolve,
  known: readonly string[],
  options: Checked<typeof SLOTS>,
  language?: string,
): (template: Template) => Space[] {
  const context: SlotContext = { transforms: new Map(entriesOf('transforms', options.transforms)), language };
  const formatters = new Map(entriesOf('formatters', options.formatters));
  const compiled = new Map<string, Space>();

  const named = (name: string, slot: Slot): Space => {
    const space = resolve(name, slot) ?? (isDigitSlot(name) ? digitSpace(name, slot) : undefined);
    if (space) return mapLeaves(space, (leaf) => (leaf.kind === 'text' ? leaf : { ...leaf, slot: name }));
    const slots = [...known, 'digits:4', 'hex:4', 'octal:3'].map((own) => `{${own}}`).join(', ');
    throw usage(`There is no list named "${name}" for the slot ${slot.source}. The slots are ${slots}.`);
  };

  const formatted = (space: Space, name: string): Space =>
    [formatters.get(name) ?? formatters.get(name.split('.')[0]!) ?? []]
      .flat()
      .reduce((result, formatter) => applyTransform(result, formatter, `the formatter for {${name}}`), space);

  const compileSlot = (slot: Slot): Space => {
    const hasDigits = slot.names.some(isDigitSlot);
    const space = slot.options
      .filter(([name]) => !(hasDigits && isDigitOption(name)))
      .reduce(
        (result, option) => applyOption(result, slot, option, context),
        choice(slot.names.map((name) => named(name, slot))),
      );
    return mapLeaves(space, (leaf) => (leaf.kind === 'text' ? leaf : formatted(leaf, leaf.slot)));
  };

  return (template) =>
    joinDigits(template).map((piece) =>
      typeof piece === 'string' ? text(piece) : remember(compiled, piece.source, () => compileSlot(piece)),
    );
}
