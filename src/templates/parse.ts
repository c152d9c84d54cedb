import { NamemillError, quote } from '../errors.js';
import { lineOfText, usage } from '../validate.js';

const MAX_TEMPLATE_LENGTH = 20_000;

/** `{noun|verb:title,len=3-6}` has the names noun and verb, and two options. */
export interface Slot {
  readonly names: readonly string[];
  readonly options: readonly (readonly [name: string, value: string | undefined])[];
  /** As it was written, for messages. */
  readonly source: string;
}

export type Template = readonly (string | Slot)[];

const PIECES = /\{\{|\}\}|\{[^{}]*\}|[{}]|[^{}]+/g;

function parseSlot(source: string): Slot {
  const [, head, tail] = /^\{([^:]*)(?::(.*))?\}$/s.exec(source)!;
  const names = head!.split('|').map((name) => name.trim());
  if (names.includes('')) throw usage(`The slot ${source} names no list. Write {noun}, or {{ and }} for braces.`);
  const options = (tail?.split(',') ?? []).map((option) => {
    const [, name, value] = /^([^=]*)(?:=(.*))?$/s.exec(option)!;
    return [name!.trim(), value] as const;
  });
  return { names, options, source };
}

export function parseTemplate(written: string): Template {
  const source = lineOfText('template', written);
  if (source === '') throw usage('A template cannot be empty. Try {adjective}-{noun}.');
  if (source.length > MAX_TEMPLATE_LENGTH) {
    throw new NamemillError(
      'limit',
      `A template can have up to ${MAX_TEMPLATE_LENGTH} characters, and this has ${source.length}.`,
    );
  }
  const pieces: (string | Slot)[] = [];
  for (const { 0: piece, index } of source.matchAll(PIECES)) {
    if (piece === '{' || piece === '}') {
      const problem = piece === '{' ? 'is never closed' : 'closes nothing';
      throw usage(
        `The ${piece} at character ${index + 1} of ${quote(source)} ${problem}. Write ${piece}${piece} for a brace.`,
      );
    }
    const literal = piece === '{{' || piece === '}}' ? piece[0]! : piece[0] === '{' ? undefined : piece;
    if (literal === undefined) pieces.push(parseSlot(piece));
    else pieces.push(typeof pieces.at(-1) === 'string' ? `${pieces.pop()}${literal}` : literal);
  }
  return pieces;
}

export function slotsOf(template: Template): Slot[] {
  return template.filter((piece) => typeof piece !== 'string');
}

/** A text as it must be written in a template to stand for itself. */
export function escapeTemplate(text: string): string {
  return text.replace(/[{}]/g, '$&$&');
}
