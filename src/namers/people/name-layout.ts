/** The shape of a full name: the culture's own, or what the options make of it. */
import { NamemillError } from '../../errors.js';
import { parseTemplate, slotsOf, type Template } from '../../templates/parse.js';
import { usage, wholeNumber } from '../../validate.js';
import type { NameRules } from './culture.js';

const MAX_PARTS = 20;

export interface LayoutOptions {
  /** A template of `{given}`, `{middle}` and `{surname}`, in place of `parts` and `surnameFirst`. */
  readonly layout?: string | undefined;
  /** 1 is a given name, more add the culture's surnames, and then middle names. By default, its usual full name. */
  readonly parts?: number | undefined;
  readonly surnameFirst?: boolean | undefined;
}

/** One can have many given names, but one father. */
function mostMiddleNames({ middle }: NameRules): number {
  if (middle === 'none') return 0;
  return middle === 'patronymic' ? 1 : MAX_PARTS;
}

export function layoutOf(id: string, rules: NameRules, { layout, parts, surnameFirst }: LayoutOptions): Template {
  if (layout !== undefined) {
    if (parts === undefined && !surnameFirst) return parseTemplate(layout);
    throw usage(
      'The option layout sets the parts and their order itself: leave out the option parts and the option surnameFirst.',
    );
  }
  const usual = parseTemplate(rules.fullName);
  const slots = slotsOf(usual).map(({ source }) => source);
  const count = wholeNumber('parts', parts ?? slots.length, 1, MAX_PARTS);
  const familyFirst = slots[0] !== '{given}';
  if (count === slots.length && (familyFirst || !surnameFirst)) return usual;

  const family = slots.filter((slot) => slot !== '{given}').slice(0, count - 1);
  const middles = count - 1 - family.length;
  if (middles > mostMiddleNames(rules)) {
    const most = slots.length + mostMiddleNames(rules);
    throw new NamemillError('impossible', `Names of the culture ${id} have up to ${most} parts. Ask for fewer.`);
  }
  const given = ['{given}', ...new Array<string>(middles).fill('{middle}')];
  const separator = slots.length > 1 && usual.length === slots.length ? '' : ' ';
  return parseTemplate((familyFirst || surnameFirst ? [...family, ...given] : [...given, ...family]).join(separator));
}
