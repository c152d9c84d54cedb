import { quote } from '../../../errors.js';
import { escapeTemplate } from '../../../templates/parse.js';
import { lineOfText, usage } from '../../../validate.js';
import type { TemplateFile } from '../pattern.js';

const SLOTS = new Map([
  ['j', 'adjective'],
  ['a', 'adverb'],
  ['n', 'noun'],
  ['v', 'verb'],
  ['v{p}', 'verb.past'],
  ['v{g}', 'verb.gerund'],
]);

/** An hhash pattern such as `%J_%n`, on our words. A capital letter gives title case, and `%%` is a percent sign. */
export function fromHhash(pattern: string): TemplateFile {
  const template = lineOfText('template', pattern).replace(
    /%%|%(v\{[^{}]*\}|[a-z])|[{}]/gi,
    (piece, token?: string) => {
      if (token === undefined) return piece === '%%' ? '%' : escapeTemplate(piece);
      const slot = SLOTS.get(token.toLowerCase());
      if (!slot)
        throw usage(
          `${quote(piece)} is not an hhash token. Use %j, %a, %n, %v, %v{p} or %v{g}, or %% for a percent sign.`,
        );
      return `{${slot}${/^[A-Z]/.test(token) ? ':title' : ''}}`;
    },
  );
  return { templates: [template] };
}
