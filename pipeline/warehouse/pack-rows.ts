/** Turns packs back into the rows of the warehouse's tables. */

import { CULTURE_PREFIX } from '../../src/namers/people/culture.js';
import { TIERS } from '../../src/namers/words/words.js';
import type { Pack } from '../../src/pack/read.js';
import type { Edition } from '../../src/pack/shelf.js';
import { readSources, SOURCE_FIELDS } from '../stages/1-fetch/sources.js';

/** Columns of equal length. Numbers arrive as DOUBLE and all else as VARCHAR. */
export type Batch = Readonly<Record<string, Float64Array | readonly (string | null)[]>>;

export interface Loader {
  /** Tables to stage, by name. */
  stage(packs: Edition, rawData: string): Record<string, Iterable<Batch>>;
  /** Reads the staged tables, and names its columns as the warehouse does. */
  readonly select: string;
  /** The columns that no pack holds. */
  readonly lacks?: readonly string[];
}

const PARTS_OF_SPEECH = /^(adjective|adverb|noun|verb)(\.|$)/;

function repeated(text: string | null, times: number): (string | null)[] {
  return new Array(times).fill(text);
}

function weights(pack: Pack, table: string): Float64Array {
  return pack.integers(table, 'cumulative').map((total, row, all) => total - (all[row - 1] ?? 0));
}

function positions(pack: Pack, table: string): Float64Array {
  return Float64Array.from({ length: pack.rows(table) }, (_, row) => row);
}

function* births(pack: Pack): Iterable<Batch> {
  for (const table of pack.tables.filter((name) => name !== 'names')) {
    const [sex, year] = table.split('.');
    const filled = (value: number): Float64Array => new Float64Array(pack.rows(table)).fill(value);
    yield {
      id: pack.integers(table, 'id'),
      births: weights(pack, table),
      year: filled(Number(year)),
      female: filled(Number(sex === 'female')),
    };
  }
}

function* wordEntries(packs: Edition): Iterable<Batch> {
  for (const [size, tier] of TIERS.entries()) {
    const pack = packs.pack(`words-${tier}`);
    for (const table of pack.tables.filter((name) => PARTS_OF_SPEECH.test(name))) {
      const [pos, category = null] = table.split('.');
      const rows = pack.rows(table);
      const form = (column: string): readonly (string | null)[] =>
        pack.has(table, column) ? pack.text(table, column) : repeated(null, rows);
      yield {
        word: pack.text(table, 'word'),
        pos: repeated(pos!, rows),
        size: new Float64Array(rows).fill(size + 1),
        category: repeated(category, rows),
        past: form('past'),
        gerund: form('gerund'),
      };
    }
  }
}

function* cultureEntries(packs: Edition): Iterable<Batch> {
  // The columns are there even if no culture is.
  yield { culture: [], name_group: [], name: [] };
  for (const name of packs.shelf.names.filter((name) => name.startsWith(CULTURE_PREFIX))) {
    const pack = packs.pack(name);
    for (const group of Object.keys(pack.meta.groups as object).filter((group) => pack.has(group, 'name'))) {
      const rows = pack.rows(group);
      yield {
        culture: repeated(name.slice(CULTURE_PREFIX.length), rows),
        name_group: repeated(group, rows),
        name: pack.text(group, 'name'),
      };
    }
  }
}

/** The tables that can be had without a build. Each select gives the rows in the build's order. */
export const LOADERS = new Map<string, Loader>([
  [
    'given_names',
    {
      stage(packs) {
        const pack = packs.pack('given-us-years');
        return { names: [{ id: positions(pack, 'names'), name: pack.text('names', 'name') }], counts: births(pack) };
      },
      // Small integers sort faster than the names themselves.
      select: `select name, if(female = 1, 'female', 'male') as sex, year::integer as year, births::integer as births
        from counts join (select *, row_number() over (order by name)::integer as place from names) using (id)
        order by (2 * year - female)::smallint, births::integer desc, place`,
    },
  ],
  [
    'surnames',
    {
      stage(packs) {
        const pack = packs.pack('surnames-us');
        const entries = {
          name: pack.text('surname', 'name'),
          place: positions(pack, 'surname'),
          weight: weights(pack, 'surname'),
          cumulative: pack.integers('surname', 'cumulative'),
          estimated: repeated(String(pack.meta.estimated === true), pack.rows('surname')),
        };
        return { entries: [entries] };
      },
      // The weights are bearers in a billion people.
      select: `select name, place + 1 as rank, weight / 1e9 as share, cumulative / 1e9 as cumulative_share, estimated
        from entries`,
    },
  ],
  [
    'words',
    {
      stage: (packs) => ({ entries: wordEntries(packs) }),
      select: `select word, pos, ${JSON.stringify(TIERS).replaceAll('"', "'")}[min(size)::integer] as tier,
        list_sort(list_distinct(list(category))) as categories, bool_and(category is not null) as ask_only,
        any_value(past) as past, any_value(gerund) as gerund
        from entries group by word, pos order by pos, word`,
    },
  ],
  [
    'culture_names',
    {
      stage: (packs) => ({ entries: cultureEntries(packs) }),
      select: 'from entries order by culture, name_group, name',
      lacks: ['origin'],
    },
  ],
  [
    'cities',
    {
      stage: (packs) => ({ entries: [{ name: packs.pack('cities').text('city', 'name') }] }),
      select: 'from entries',
      lacks: ['country', 'population'],
    },
  ],
  [
    'sources',
    {
      stage(_, rawData) {
        const sources = readSources(rawData);
        return {
          entries: [Object.fromEntries(SOURCE_FIELDS.map((field) => [field, sources.map((row) => row[field])]))],
        };
      },
      select: 'from entries',
    },
  ],
]);
