import { quote } from '../../../errors.js';
import { isWords, malformed } from '../../../json.js';
import type { Dictionary, GroupedDictionary } from '../../../templates/dictionary.js';
import { escapeTemplate } from '../../../templates/parse.js';
import { isObject } from '../../../validate.js';
import type { TemplateFile } from '../pattern.js';

const WHAT = 'nvrng vocabulary';

/** One word from each of the vocabulary's parts, all of one gender: the group `f`, `m` or `n`. `a` suits any. */
export function fromNvrng(
  vocabulary: unknown,
  options: { readonly separator?: string | undefined } = {},
): TemplateFile {
  if (!isObject(vocabulary) || Object.keys(vocabulary).length === 0)
    throw malformed(WHAT, 'it must be an object of parts');
  let shared: string | undefined;
  const parts = Object.entries(vocabulary).map(([name, part]): [string, Dictionary | GroupedDictionary] => {
    const genders = isObject(part) ? Object.keys(part).sort() : [];
    if (
      !isObject(part) ||
      !/^(a|f?m?n?)$/.test(genders.join('')) ||
      genders.length === 0 ||
      genders.some((key) => key.length !== 1)
    ) {
      throw malformed(WHAT, `the part ${quote(name)} must have the key "a" alone, or some of "f", "m" and "n"`);
    }
    const lists = genders.map((gender) => {
      const words = part[gender];
      if (!isWords(words) || words.length === 0)
        throw malformed(WHAT, `"${gender}" of ${quote(name)} must be an array of words`);
      return [gender, words] as const;
    });
    if (genders[0] === 'a') return [name, lists[0]![1]];
    shared ??= genders.join(', ');
    if (shared !== genders.join(', ')) {
      throw malformed(
        WHAT,
        `the part ${quote(name)} has the genders ${genders.join(', ')} and an earlier one has ${shared}`,
      );
    }
    return [name, { groups: Object.fromEntries(lists) }];
  });
  const template = parts.map(([name]) => `{${name}}`).join(escapeTemplate(options.separator ?? ' '));
  return { templates: [template], dictionaries: Object.fromEntries(parts), agree: true, allowRepeats: true };
}
