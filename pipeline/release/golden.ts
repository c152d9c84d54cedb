/** The golden names of an edition. Each line holds the call that made it, so it can be replayed for good. */
import { isNamemillError } from '../../src/errors.js';
import { createInvent } from '../../src/namers/invent/invent.js';
import type { Namer } from '../../src/namers/namer.js';
import { createPattern } from '../../src/namers/pattern/pattern.js';
import { cultureMeta } from '../../src/namers/people/culture.js';
import { createPerson } from '../../src/namers/people/person.js';
import { createId } from '../../src/namers/words/id.js';
import { createPetname } from '../../src/namers/words/petname.js';
import { createSlug } from '../../src/namers/words/slug.js';
import { Edition, type Shelf } from '../../src/pack/shelf.js';
import type { NextEdition } from './next-edition.js';

type Options = Readonly<Record<string, unknown>>;

const MAKERS = {
  petname: createPetname,
  person: createPerson,
  slug: createSlug,
  id: createId,
  invent: createInvent,
  pattern: (shelf: Shelf, { templates, ...options }: Options): Namer =>
    createPattern(shelf, templates as string, options),
} as const;

/** Counting a full invented name takes seconds, so only some calls are numbered too. */
type Call = readonly [namer: keyof typeof MAKERS, options: Options, use: 'drawn' | 'numbered' | 'described'];

const RIVERS = ['Danube', 'Drava', 'Sava', 'Morava', 'Vltava', 'Moselle', 'Marne', 'Saale', 'Vistula', 'Loire'];

const CALLS: readonly Call[] = [
  ...['small', 'medium', 'large'].map((lists): Call => ['petname', { lists, words: 3 }, 'numbered']),
  ['petname', { words: 3, maxLength: 13 }, 'numbered'],
  ['petname', { nouns: 'animals' }, 'numbered'],
  ['petname', { words: 3, separator: '' }, 'drawn'],
  ['id', { nouns: 'animals' }, 'numbered'],
  ['slug', { categories: { noun: ['animals'] } }, 'numbered'],
  ['id', { length: 9 }, 'numbered'],
  ['person', {}, 'numbered'],
  ['person', { lists: 'small', safe: true }, 'numbered'],
  ['person', { parts: 3 }, 'described'],
  ['person', { sex: 'neutral' }, 'described'],
  ['person', { culture: 'de:3,de-AT:2,ja:1' }, 'numbered'],
  ['person', { culture: 'de:3,de-AT:2,dwarf:1' }, 'described'],
  ['pattern', { templates: '{verb.past} {given.unisex} of {city}' }, 'drawn'],
  ['invent', { style: 'harsh' }, 'drawn'],
  ...['letter', 'run', 'traits'].map((model): Call => ['invent', { from: RIVERS, model }, 'drawn']),
];

function lineOf(shelf: Shelf, edition: number, [namer, options, use]: Call): string {
  const names = MAKERS[namer](shelf, { ...options, edition, seed: 'golden' });
  const numbered = use === 'numbered' ? [names.size, names.shuffled('golden').at(0)] : [];
  const drawn = [...names.take(2), names.for('golden')];
  const shown = use === 'described' ? drawn.map((name) => Object.values(names.fields(name)).join('|')) : drawn;
  return [namer, JSON.stringify(options), use, ...shown, ...numbered].join('\t');
}

/** What the call of a golden line gives now. */
export function replayed(shelf: Shelf, edition: number, line: string): string {
  const [namer, options, use] = line.split('\t');
  return lineOf(shelf, edition, [namer, JSON.parse(options!), use] as Call);
}

function ofRealCulture(culture: string): Call[] {
  return [
    ['person', { culture }, 'numbered'],
    ['person', { culture, script: 'latin' }, 'numbered'],
    ['invent', { culture, script: 'latin' }, 'drawn'],
  ];
}

function callsOf(shelf: Shelf, { number, drafts }: NextEdition): Call[] {
  const { lastYear } = new Edition(shelf, number).pack('given-us-years').meta;
  const cultures = drafts.filter(({ pack }) => pack.kind === 'culture').map(({ pack }) => cultureMeta(pack));
  const languages = drafts.filter(({ pack }) => pack.kind === 'petnames').map(({ pack }) => pack.meta.language);
  return [
    ...CALLS,
    ...languages.flatMap((language): Call[] => [
      ['petname', { language, words: 3 }, 'numbered'],
      ['petname', { language, nouns: 'animals', fit: 'azure-storage' }, 'numbered'],
    ]),
    ['person', { born: lastYear }, 'numbered'],
    ...cultures.flatMap(({ id: culture, kind }): Call[] => [
      ['person', { culture }, 'described'],
      ...(kind === 'real' ? ofRealCulture(culture) : []),
      ['invent', { culture, full: true }, 'drawn'],
    ]),
  ];
}

/** For every namer, and each culture and language that the edition changes. A call that its data cannot serve has no line. */
export function goldenLines(shelf: Shelf, next: NextEdition): string[] {
  const tryCall = (call: Call): string[] => {
    try {
      return [lineOf(shelf, next.number, call)];
    } catch (error) {
      if (!isNamemillError(error) || !['impossible', 'usage', 'ambiguous', 'missing-pack'].includes(error.code))
        throw error;
      return error.code === 'ambiguous' ? tryCall([call[0], call[1], 'drawn']) : [];
    }
  };
  return callsOf(shelf, next).flatMap(tryCall);
}
