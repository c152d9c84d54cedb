/** Reports the flags about a part that a person's name was asked not to have, and a layout that may not mean what it says. */
import type { Command } from 'commander';
import { parseTemplate, slotsOf } from '../../src/templates/parse.js';
import { ignore } from '../ignored-flags.js';
import { tell } from '../output.js';

interface Flags {
  readonly parts?: number;
  readonly layout?: string;
  readonly culture?: string;
  readonly fields?: readonly string[];
  readonly print?: string;
}

export function reportLayoutFlags(command: Command, masked?: readonly string[]): void {
  const { parts, layout, culture, fields = masked, print } = command.opts<Flags>();
  if (parts === 1) ignore(command, ['surnameFirst'], '--parts 1 is a given name alone');
  if (!/email/.test(`${fields} ${print}`)) ignore(command, ['domain'], 'only the field email has one');
  if (layout === undefined) return;
  const slots = slotsOf(parseTemplate(layout)).flatMap(({ names }) => names);
  const repeated = ['given', 'surname'].find((slot) => slots.indexOf(slot) < slots.lastIndexOf(slot));
  if (repeated) tell(`Each {${repeated}} in --layout is drawn anew. To show one person's name twice, use --print.`);
  if (slots.some((slot) => slot !== 'surname')) return;
  // Elsewhere, surnames can have a form for each sex.
  const isAmerican = culture === undefined || /^en[-_]us$/i.test(culture);
  const showsSex = command.opts().json || /sex|title/.test(`${fields} ${print}`);
  ignore(command, isAmerican && !showsSex ? ['born', 'sex'] : ['born'], 'the layout has no given name');
}
