/** The library's options that can travel as JSON. None is a path, a pack or a function. The library checks ranges. */
import * as v from 'valibot';
import { MODEL_KINDS } from '../../src/models/model.js';
import { FIT_NAMES } from '../../src/namers/fit.js';
import { SYNTAXES } from '../../src/namers/pattern/template-file.js';
import { PERSON_LISTS } from '../../src/namers/people/real-people.js';
import { SEXES } from '../../src/namers/people/us-names.js';
import { PARTS_OF_SPEECH, TIERS } from '../../src/namers/words/words.js';
import { CASE_STYLES } from '../../src/text/case.js';
import { LIMITS } from '../limits.js';
import type { NamerName } from '../namers.js';
import { optional, required, text, weight, whole } from './route.js';

const flag = v.boolean();
const words = v.array(text);
const range = v.union([whole, text, v.strictTuple([whole, whole])]);
const dictionary = v.union([v.array(v.union([text, v.strictTuple([text, weight])])), v.record(text, weight)]);
const grouped = v.strictObject({ groups: v.record(text, dictionary) });
const rules = v.strictObject({
  syllable: text,
  consonants: v.optional(words),
  vowels: v.optional(words),
  start: v.optional(words),
  end: v.optional(words),
  length: v.strictTuple([whole, whole]),
});

export const edition = optional(whole, 'The edition of the data: 1 with a seed, key or index, else the newest.');
export const lists = optional(v.picklist(TIERS), 'The built-in words to use, medium by default.');
export const partsOfSpeech = v.array(v.picklist(PARTS_OF_SPEECH));

const shared = {
  edition,
  minLength: optional(whole, 'The fewest characters in a name.'),
  maxLength: optional(whole, 'The most characters in a name.'),
  wordLength: optional(range, 'The characters in each word: a number, or a range such as 3-6.'),
  startsWith: optional(text, 'How names begin, in any case.'),
  alliterate: optional(v.union([flag, text]), 'true makes all words begin alike; a letter says how.'),
  exclude: optional(words, 'Names, or single words, to leave out.'),
  blockedPairs: optional(v.array(v.strictTuple([text, text])), 'Pairs of words that may not be neighbours.'),
  allowRepeats: optional(flag, 'Lets a word follow itself.'),
  case: optional(v.picklist(CASE_STYLES), 'The case style.'),
  fit: optional(v.picklist(FIT_NAMES), 'Keeps the names that this target accepts.'),
  reversible: optional(flag, 'Fails if some name can be read in two ways.'),
};

const phrase = {
  words: optional(whole, 'The number of words, 1 to 255.'),
  separator: optional(text, 'What goes between words.'),
  prefix: optional(text, 'A fixed first word.'),
  suffix: optional(text, 'A fixed last word.'),
  lists,
};

const people = {
  culture: optional(text, 'A locale tag from /v1/cultures, en-US by default.'),
  sex: optional(v.picklist(SEXES), 'By default, each half the time.'),
  layout: optional(text, 'A template of {given}, {middle} and {surname}.'),
  parts: optional(whole, '1 is a given name, 2 adds a surname, and more add middle names.'),
  surnameFirst: optional(flag, 'Puts the surname first.'),
};

export const NAMER_SCHEMAS = {
  person: {
    ...people,
    born: optional(range, 'A year of birth from 1880 to 2024, or a range such as 1980-1989.'),
    lists: optional(v.picklist(PERSON_LISTS), 'For en-US, small keeps the commonest names. By default, full.'),
    uniform: optional(flag, 'Makes every name as likely as any other.'),
    safe: optional(flag, 'Leaves out real names that are also slurs or profanity.'),
    ...shared,
  },
  petname: {
    ...phrase,
    dictionaries: optional(
      v.partial(v.strictObject({ adverb: dictionary, adjective: dictionary, noun: dictionary })),
      'Your own words for any of the three slots.',
    ),
    ...shared,
  },
  slug: {
    ...phrase,
    partsOfSpeech: optional(partsOfSpeech, 'One for each word. By default, adjectives and then a noun.'),
    categories: optional(
      v.partial(v.strictObject({ adjective: words, noun: words })),
      'Keeps the words that are in any of these categories.',
    ),
    ...shared,
  },
  id: { length: optional(whole, 'The number of characters, 5 to 36.'), lists, ...shared },
  invent: {
    ...people,
    from: optional(
      v.union([dictionary, rules, v.record(text, rules)]),
      'Your own names or syllable rules, in place of a culture.',
    ),
    style: optional(text, 'Built-in syllable rules, in place of a culture: harsh, fluid or alien.'),
    group: optional(text, 'Such as female, surname or clan. By default, a given name of either sex.'),
    full: optional(flag, "A full name, by the culture's own template."),
    language: optional(text, 'The language of from, for its capitals and its profanity.'),
    model: optional(v.picklist(MODEL_KINDS), 'By default letter for names, and syllable for rules.'),
    order: optional(whole, 'How many letters or runs the next depends on, up to 6.'),
    weighted: optional(flag, 'false makes every training name count alike.'),
    vowels: optional(v.union([text, words]), 'The vowels, for the run and traits models.'),
    sounds: optional(words, 'The groups of letters that are one sound, for the traits model.'),
    novel: optional(flag, 'Never gives a training name.'),
    temperature: optional(weight, 'From 0.1 to 10: below 1 more typical names, above 1 stranger ones.'),
    triples: optional(flag, 'Allows or forbids three equal letters in a row.'),
    clusterStart: optional(flag, 'false forbids two consonants at the start.'),
    unsafe: optional(flag, 'Lets profanity through.'),
    ...shared,
  },
  pattern: {
    templates: required(
      v.union([text, v.pipe(words, v.maxLength(LIMITS.templates))]),
      'One or more templates, such as {adjective}-{noun.animals}.',
    ),
    syntax: optional(v.picklist(SYNTAXES), 'Whose syntax the templates are in.'),
    weights: optional(v.array(weight), 'How often each template is picked.'),
    lists,
    dictionaries: optional(
      v.record(text, v.union([grouped, dictionary])),
      'Your own lists, by the name of their slot.',
    ),
    group: optional(text, 'Uses this group of each list that has groups.'),
    groupWeights: optional(v.record(text, weight), 'How often each group is picked.'),
    agree: optional(flag, 'Picks one group for the whole name.'),
    ...shared,
  },
} satisfies Record<NamerName, v.ObjectEntries>;
