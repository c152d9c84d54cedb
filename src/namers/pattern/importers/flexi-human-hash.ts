import { quote } from '../../../errors.js';
import { escapeTemplate } from '../../../templates/parse.js';
import { lineOfText, usage } from '../../../validate.js';
import type { TemplateFile } from '../pattern.js';

const SLOTS = new Map([
  ['decimal', 'digits'],
  ['first-name', 'given'],
  ['female-name', 'given.female'],
  ['male-name', 'given.male'],
  ['last-name', 'surname'],
]);

/** Its `uppercase` raises the first letter only. */
const CASES = new Map([
  ['uppercase', 'title'],
  ['lowercase', 'lower'],
  ['caps', 'upper'],
]);

function optionOf(word: string): string {
  const [, kind, length] = /^(min|max|exact)-length=["']?(\d+)["']?$/.exec(word) ?? [];
  if (kind) return `len=${kind === 'max' ? '-' : ''}${length}${kind === 'min' ? '-' : ''}`;
  return CASES.get(word) ?? word;
}

/** A flexi-human-hash format such as `{{adjective}}-{{noun caps}}`. Other names refer to your dictionaries and transforms. */
export function fromFlexiHumanHash(format: string): TemplateFile {
  const template = lineOfText('template', format).replace(
    /\{\{([^{}]*)\}\}|\{\{(?!\{)|[{}]/g,
    (piece, inside?: string) => {
      if (piece === '{{') throw usage(`A {{ in ${quote(format)} is never closed.`);
      if (inside === undefined) return escapeTemplate(piece);
      const [name, ...words] = inside
        .trim()
        .replace(/\s*=\s*/g, '=')
        .split(/\s+/);
      // Its length limits select from the dictionary before any transform runs.
      const options = [
        ...words.filter((word) => word.includes('=')),
        ...words.filter((word) => !word.includes('=')),
      ].map(optionOf);
      return `{${SLOTS.get(name!) ?? name}${options.length > 0 ? `:${options.join(',')}` : ''}}`;
    },
  );
  return { templates: [template], allowRepeats: true };
}
