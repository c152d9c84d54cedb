/** The built-in lists, read from the package's files. Always edition 1: stored words must decode forever. */

import type { WordSource } from '../codecs/word-source.js';
import { TIERS } from '../namers/words.js';
import { shippedPack } from '../node/packs.js';
import { oneOf } from '../validate.js';

export const LIST_NAMES = ['spoken', 'bip39', 'slip39', 'pgp-even', 'pgp-odd', 'emoji', 'twoten', ...TIERS] as const;

export type ListName = (typeof LIST_NAMES)[number];

export function resolveList(list: WordSource | ListName, option = 'words'): WordSource {
  if (typeof list !== 'string') return list;
  const name = oneOf(option, list, LIST_NAMES);
  return shippedPack(`${TIERS.some((tier) => tier === name) ? 'words' : 'list'}-${name}`);
}
