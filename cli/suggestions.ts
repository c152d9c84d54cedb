/** Values for a shell to offer where a flag or argument takes others too: a locale tag, say, or a file. */

import { BIP39_LANGUAGES } from '../src/codecs/bip39-languages.js';
import { STYLES_PACK } from '../src/namers/invent/source.js';
import { listCultures } from '../src/namers/people/culture.js';
import { PARTS_OF_SPEECH } from '../src/namers/words/words.js';
import { LIST_NAMES } from '../src/node/codec-lists.js';
import { shippedEdition, shippedPack } from '../src/node/packs.js';

/** By the command and the flag, or by the command alone for its arguments. */
export function suggestions(): ReadonlyMap<string, readonly string[]> {
  const cultures = listCultures(shippedEdition());
  const ids = cultures.map(({ id }) => id);
  const categories = shippedPack('words-medium').tables.filter((table) => table.includes('.'));
  return new Map<string, readonly string[]>([
    ['person --culture', ids],
    ['mask --culture', ids],
    ['invent --culture', ids],
    ['invent --group', [...new Set(['given', ...cultures.flatMap(({ groups }) => groups)])].sort()],
    ['invent --style', Object.keys(shippedPack(STYLES_PACK).meta.groups as object)],
    ['words', [...PARTS_OF_SPEECH, ...categories]],
    ['encode --words', LIST_NAMES],
    ['decode --words', LIST_NAMES],
    ['encode --language', BIP39_LANGUAGES],
    ['decode --language', BIP39_LANGUAGES],
    ['check-words', LIST_NAMES],
  ]);
}
