/** The schemas of the options that src/options/ declares and JSON can hold. They check shapes; the library checks ranges. */
import * as v from 'valibot';
import { SYNTAXES } from '../../src/namers/pattern/template-file.js';
import { PARTS_OF_SPEECH } from '../../src/namers/words/words.js';
import type { Shape, Table } from '../../src/options/declare.js';
import { helpOf } from '../../src/options/help.js';
import { ID } from '../../src/options/id.js';
import { WHOLE_PERSON } from '../../src/options/identity.js';
import { INVENT } from '../../src/options/invent.js';
import { PATTERN } from '../../src/options/pattern.js';
import { RULES } from '../../src/options/rules.js';
import { SLUG } from '../../src/options/slug.js';
import { SOURCE } from '../../src/options/source.js';
import { PETNAME, PETNAME_LISTS } from '../../src/options/words.js';
import { LIMITS } from '../limits.js';
import type { NamerName } from '../namers.js';
import { optional, required, text, weight, whole } from './route.js';

const words = v.array(text);
const dictionary = v.union([v.array(v.union([text, v.strictTuple([text, weight])])), v.record(text, weight)]);
const rules = v.strictObject({
  syllable: text,
  consonants: v.optional(words),
  vowels: v.optional(words),
  start: v.optional(words),
  end: v.optional(words),
  length: v.strictTuple([whole, whole]),
});

export const partsOfSpeech = v.array(v.picklist(PARTS_OF_SPEECH));

const SCHEMAS: Record<Exclude<Shape, 'code' | 'choice'>, v.GenericSchema> = {
  flag: v.boolean(),
  whole,
  decimal: weight,
  text,
  edition: v.union([whole, v.literal('latest')]),
  range: v.union([whole, text, v.strictTuple([whole, whole])]),
  'flag or text': v.union([v.boolean(), text]),
  texts: words,
  pairs: v.array(v.strictTuple([text, text])),
  letters: v.union([text, words]),
  sounds: words,
  weights: v.array(weight),
  'weights by name': v.record(text, weight),
  'parts of speech': partsOfSpeech,
  categories: v.partial(v.strictObject({ adjective: words, noun: words })),
  'petname lists': v.partial(v.strictObject({ adverb: dictionary, adjective: dictionary, noun: dictionary })),
  'lists by name': v.record(text, v.union([v.strictObject({ groups: v.record(text, dictionary) }), dictionary])),
  'training data': v.union([dictionary, rules, v.record(text, rules)]),
};

export function schemasOf(table: Table): v.ObjectEntries {
  const entries = Object.entries(table).flatMap(([name, { shape, choices }]) => {
    if (shape === 'code') return [];
    return [[name, optional(shape === 'choice' ? v.picklist(choices!) : SCHEMAS[shape], helpOf(table, name).text)]];
  });
  return Object.fromEntries(entries);
}

/** Only the route that draws takes a seed. */
const SHARED = { edition: SOURCE.edition, ...RULES };

export const NAMER_SCHEMAS: Record<NamerName, v.ObjectEntries> = {
  person: schemasOf({ ...WHOLE_PERSON, ...SHARED }),
  petname: schemasOf({ ...PETNAME, ...PETNAME_LISTS, ...SHARED }),
  slug: schemasOf({ ...SLUG, ...SHARED }),
  id: schemasOf({ ...ID, ...SHARED }),
  invent: schemasOf({ ...INVENT, ...SHARED }),
  pattern: {
    templates: required(
      v.union([text, v.pipe(words, v.maxLength(LIMITS.templates))]),
      'One or more templates, such as {adjective}-{noun.animals}.',
    ),
    syntax: optional(v.picklist(SYNTAXES), 'Whose syntax the templates are in.'),
    ...schemasOf({ ...PATTERN, ...SHARED }),
  },
};
