/** What every host runs. Each result stands under the command that should print the same. */
import { cultures, id, invent, openPack, pattern, person, petname, slug, train, validateId } from 'namemill';
import { bytewords, mnemonic } from 'namemill/codecs';
import * as core from 'namemill/core';
import * as lite from 'namemill/lite';
import dwarf from 'namemill/packs/culture-dwarf';
import polish from 'namemill/packs/culture-pl';
import years from 'namemill/packs/given-us-years';
import bip39 from 'namemill/packs/list-bip39';
import spoken from 'namemill/packs/list-spoken';
import commonest from 'namemill/packs/names-us-small';
import small from 'namemill/packs/words-small';

const seed = 'né';
const RIVERS = ['Danube', 'Drava', 'Sava', 'Morava', 'Vltava', 'Moselle', 'Marne', 'Saale', 'Vistula', 'Loire'];
const BYTES = Uint8Array.of(192, 255, 238);

// Made while the module loads, as apps do.
const unseeded = petname();

function namers() {
  const stored = openPack(train(RIVERS));
  return {
    petname: petname({ seed }),
    'petname -w 3 --max-length 14 -a': petname({ seed, words: 3, maxLength: 14, alliterate: true }),
    'petname --lists small': petname({ seed, lists: 'small', packs: [small] }),
    'petname --lists small -w 4': lite.petname({ seed, lists: 'small', words: 4, packs: [small] }),
    person: person({ seed }),
    'person --parts 3 --safe --starts-with zo': person({ seed, parts: 3, safe: true, startsWith: 'zo' }),
    'person --lists small': person({ seed, lists: 'small' }),
    'person --lists small --uniform': core.person({ seed, lists: 'small', uniform: true, packs: [commonest] }),
    'person --culture pl_PL --fit dns-label': person({ seed, culture: 'pl_PL', fit: 'dns-label', packs: [polish] }),
    'person --culture dwarf': person({ seed, culture: 'dwarf', packs: [dwarf] }),
    'person --born 1985': person({ seed, born: 1985, packs: [years] }),
    id: id({ seed }),
    'id --length 7': id({ seed, length: 7 }),
    'pattern {adjective}-{adjective}-{noun}': slug({ seed }),
    'pattern {given}/{surname}/{city}/{verb.past}/{noun.animals:upper}/{digits:4}': pattern(
      '{given}/{surname}/{city}/{verb.past}/{noun.animals:upper}/{digits:4}',
      { seed },
    ),
    invent: invent({ seed }),
    'invent --full --novel --sex male': invent({ seed, full: true, novel: true, sex: 'male' }),
    'invent --style fluid': invent({ seed, style: 'fluid' }),
    'invent --culture pl --model run': core.invent({ seed, culture: 'pl', model: 'run', packs: [polish] }),
    'invent --from rivers.txt': invent({ seed, from: stored }),
    'invent --from rivers.txt --model traits': invent({ seed, from: RIVERS, model: 'traits' }),
  };
}

function withoutItsPack(make) {
  try {
    return make().next();
  } catch (error) {
    return `${error.code}: ${error.message}`;
  }
}

export function probe() {
  const drawn = Object.entries(namers()).flatMap(([line, namer]) => [
    [`${line} --seed né --count 5`, namer.take(5)],
    [`${line} --for 鍵`, [namer.for('鍵')]],
  ]);
  const rows = petname({ words: 3 }).shuffled('app');
  const printed = {
    ...Object.fromEntries(drawn),
    'petname -w 3 --shuffle app --at 1042': [rows.at('1042')],
    'petname -w 3 --shuffle app --index-of gently-calm-otter': [String(rows.indexOf('gently-calm-otter'))],
    'petname -w 3 --unique --count 3 --seed né': petname({ seed, words: 3 }).takeUnique(3),
    'petname --seed né': [`${petname({ seed })}`],
    'cultures --json': [JSON.stringify(cultures())],
    'encode bytewords c0ffee --repair 1 --checksum': [
      bytewords({ words: spoken, repair: 1, checksum: true }).encode(BYTES),
    ],
    'encode mnemonic c0ffee': [mnemonic({ words: bip39 }).encode(BYTES)],
  };
  return {
    printed,
    size: person().stats().size,
    random: [unseeded.score(unseeded.next()).probability > 0, validateId(id().next())],
    otherCulture: withoutItsPack(() => person({ seed, culture: 'en-IN' })),
  };
}
