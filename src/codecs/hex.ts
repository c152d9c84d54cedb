import { NamemillError, quote } from '../errors.js';

/** The digits of hex as tools print it. A group of odd length is refused, since it could be padded on either side. */
export function bareHex(text: string, remedy = 'For text, use the option text'): string {
  const groups = (/\w/.test(text) ? text.split(/[\s:-]+/) : [text.trim()]).map((group) => group.replace(/^0x/i, ''));
  for (const group of groups) {
    if (/[^\da-f]/i.test(group)) {
      throw new NamemillError('bad-data', `${quote(group)} is not hex. ${remedy}.`);
    }
    if (group.length % 2 === 1) {
      throw new NamemillError(
        'bad-data',
        `The hex ${quote(group)} has an odd number of digits. Each byte takes two: look for a missing 0.`,
      );
    }
  }
  return groups.join('');
}
