/** Longer options are no loop's constants, and would be kept alive. */
const MAX_LENGTH = 2000;

/**
 * A text that two namers share only if they have the same names. There is none for options that hold a list or a pack,
 * which the caller could change afterwards.
 */
export function likenessOf(maker: string, checked: object): string | undefined {
  let text = `${maker.length} ${maker}`;
  for (const [name, value] of Object.entries(checked)) {
    if (name === 'seed' || name === 'random' || value === undefined) continue;
    if (name === 'dictionaries' && value?.constructor === Object && Object.keys(value).length === 0) continue;
    // A range is a copy that its check made.
    if (Object(value) === value && name !== 'born' && name !== 'wordLength') return undefined;
    const written = String(value);
    text += ` ${name} ${typeof value} ${written.length} ${written}`;
  }
  return text.length <= MAX_LENGTH ? text : undefined;
}
