import { NamemillError, quote } from '../../src/errors.js';

/** The digits alone. Separators may stand only between whole bytes, since a lone digit could be padded on either side. */
export function bareHex(hex: string): string {
  if (/^(0x)?([\s:-]*[\da-f]{2})*\s*$/i.test(hex)) return hex.replace(/^0x|[\s:-]/gi, '');
  throw new NamemillError('bad-data', `${quote(hex)} is not hex: give two digits from 0-9 and a-f for each byte.`);
}
