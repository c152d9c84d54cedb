/** An application's use of the package. `years` is the bytes of a pack that is too large for a module. */
import { bytewords } from 'namemill/codecs';
import { id, invent, openPack, pattern, person, petname } from 'namemill/core';
import cities from 'namemill/packs/cities';
import polish from 'namemill/packs/culture-pl';
import given from 'namemill/packs/given-us';
import spoken from 'namemill/packs/list-spoken';
import surnames from 'namemill/packs/surnames-us';
import words from 'namemill/packs/words-small';

/** Each result, by the command that should print the same. */
export function results(years) {
  const options = { seed: 'same', packs: [words, cities, given, surnames, polish, openPack(years)] };
  const drawn = {
    'petname --lists small -w 3 --max-length 20': petname({ ...options, words: 3, maxLength: 20 }),
    'id --lists small': id(options),
    person: person(options),
    'person --born 1985': person({ ...options, born: 1985 }),
    'person --culture pl': person({ ...options, culture: 'pl' }),
    'invent --culture pl --novel': invent({ ...options, culture: 'pl', novel: true }),
    'invent --culture pl --order 2': invent({ ...options, culture: 'pl', order: 2 }),
    'pattern {city}-{noun:upper} --lists small': pattern('{city}-{noun:upper}', options),
  };
  return {
    ...Object.fromEntries(
      Object.entries(drawn).map(([line, namer]) => [`${line} --seed same --count 20`, namer.take(20)]),
    ),
    'petname --lists small --for né': [petname(options).for('né')],
    'petname --lists small --shuffle k --at 1042': [petname(options).shuffled('k').at(1042)],
    'encode bytewords c0ffee --repair 1': [
      bytewords({ words: spoken, repair: 1 }).encode(Uint8Array.of(192, 255, 238)),
    ],
  };
}
