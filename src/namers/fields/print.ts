/** One line from a name's fields, by a template such as `{title} {surname} <{email}>`. */
import { parseTemplate, type Slot, slotsOf } from '../../templates/parse.js';
import { lower, styleText, upper } from '../../text/case.js';
import { usage } from '../../validate.js';
import type { FieldReader } from './fields.js';

type Change = (text: string, language?: string) => string;

const CHANGES = new Map<string, Change>([
  ['upper', upper],
  ['lower', lower],
  ['title', (text, language) => styleText(text, 'title', 'first', false, language)],
]);

function changesOf({ names, options, source }: Slot): Change[] {
  if (names.length > 1) throw usage(`In the option print, ${source} must name one field.`);
  return options.map(([option, value]) => {
    if (value === undefined && CHANGES.has(option)) return CHANGES.get(option)!;
    throw usage(`In the option print, ${source} can take only upper, lower or title after its colon.`);
  });
}

/** An empty field takes a space beside it along, so a missing title or middle name leaves no gap. */
export function printer(
  template: string,
  fields: Pick<FieldReader, 'reader'>,
  language?: string,
): (name: string) => string {
  const pieces = parseTemplate(template);
  const slots = slotsOf(pieces);
  if (slots.length === 0) throw usage('The option print names no field. Write one in braces, such as {name}.');
  const changes = slots.map(changesOf);
  const read = fields.reader(slots.map(({ names }) => names[0]!));
  return (name) => {
    const values = read(name);
    let [line, slot, isAfterGap] = ['', 0, false];
    for (const piece of pieces) {
      if (typeof piece === 'string') {
        line += isAfterGap && /(^|[ ([<"])$/.test(line) ? piece.replace(/^ /, '') : piece;
        isAfterGap = false;
        continue;
      }
      const value = changes[slot]!.reduce((text, change) => change(text, language), values[slot++]!);
      isAfterGap = value === '';
      line += value;
    }
    return isAfterGap ? line.replace(/ $/, '') : line;
  };
}
