import * as v from 'valibot';
import { listCultures } from '../../src/namers/people/culture.js';
import { normalizedId } from '../../src/namers/words/id.js';
import { findShortestPetname } from '../../src/namers/words/shortest.js';
import { shippedEdition, shippedShelf } from '../../src/node/packs.js';
import { check } from '../../src/options/declare.js';
import { ID } from '../../src/options/id.js';
import { EDITION, SOURCE } from '../../src/options/source.js';
import { DEFAULT_DRAWS } from '../../src/stats/stats.js';
import type { NamerName } from '../namers.js';
import { CODEC_ROUTES } from './codec-routes.js';
import { drawnFrom, drawnNames } from './namer-cache.js';
import { NAMER_SCHEMAS, partsOfSpeech, schemasOf } from './namer-options.js';
import { draws, namerRoutes, seed, statsResult } from './namer-routes.js';
import { optional, type Route, required, route, text, whole } from './route.js';

const { words: _words, maxLength: _maxLength, ...otherPetnameOptions } = NAMER_SCHEMAS.petname;

const shortest = route({
  path: '/v1/petname/shortest',
  summary: 'The shortest petname that keeps so many names under a risk of collision',
  options: {
    risk: required(v.number(), 'The greatest acceptable chance that any two names match.'),
    draws,
    ...otherPetnameOptions,
  },
  result: v.object({ words: v.number(), maxLength: v.number(), stats: statsResult }),
  answer: (options) => findShortestPetname(shippedShelf(), { draws: DEFAULT_DRAWS, ...options }),
});

const validate = route({
  path: '/v1/id/validate',
  summary: 'Whether text is an id, and its normal form',
  options: { name: required(text, 'The id as it was typed.'), ...schemasOf({ ...ID, edition: SOURCE.edition }) },
  result: v.object({ valid: v.boolean(), name: v.optional(v.string()) }),
  answer({ name: typed, ...options }) {
    const name = normalizedId(shippedShelf(), typed, options);
    return { valid: name !== undefined, name };
  },
});

const cultures = route({
  path: '/v1/cultures',
  summary: 'The cultures of person and invent',
  options: schemasOf(EDITION),
  result: v.array(
    v.object({
      id: v.string(),
      kind: v.picklist(['real', 'fantasy']),
      label: v.string(),
      groups: v.array(v.string()),
    }),
  ),
  answer(options) {
    const data = shippedEdition(check('cultures', EDITION, options).edition);
    return listCultures(data).map((culture) => ({ ...culture, groups: [...culture.groups] }));
  },
});

/** Clients written in Go send 0, "" and null for what they leave out, and wordchain takes those as its defaults. */
const wordchain = route({
  path: '/v1/random',
  summary: "A chain of words, for wordchain's clients",
  options: {
    length: optional(whole, 'The letters in each word, 5 by default.'),
    divider: optional(text, 'What goes between words, a hyphen by default.'),
    prepend: optional(text, 'A fixed first word.'),
    postpend: optional(text, 'A fixed last word.'),
    seed,
    type: optional(v.nullable(partsOfSpeech), 'The type of each word: by default an adjective and a noun.'),
  },
  result: v.object({ chain: v.string() }),
  answer({ length, divider, prepend, postpend, seed, type }) {
    const options = {
      partsOfSpeech: type?.length ? type : ['adjective', 'noun'],
      wordLength: length || 5,
      separator: divider || '-',
      prefix: prepend,
      suffix: postpend,
    };
    const key = seed === '' ? undefined : seed;
    const [chain] = drawnNames(drawnFrom('slug', options, key), key);
    return { chain: chain! };
  },
});

const NAMERS = Object.keys(NAMER_SCHEMAS) as NamerName[];

export const ROUTES: ReadonlyMap<string, Route> = new Map(
  [...NAMERS.flatMap(namerRoutes), shortest, validate, cultures, ...CODEC_ROUTES, wordchain].map((each) => [
    each.path,
    each,
  ]),
);
