/** The routes that every namer has. */
import * as v from 'valibot';
import { NamemillError, quote } from '../../src/errors.js';
import type { NameOrder } from '../../src/namers/order.js';
import type { Key } from '../../src/random/seed.js';
import { LIMITS } from '../limits.js';
import { type NamerName, namesFrom } from '../namers.js';
import { requireRoom } from '../reply.js';
import { cachedNamer, drawnFrom, drawnNames } from './namer-cache.js';
import { NAMER_SCHEMAS } from './namer-options.js';
import { exactInteger, optional, type Route, required, route, text, whole } from './route.js';
import { manyNames, oneName, VIEWS, withViews } from './views.js';

const key = v.union([text, exactInteger]);
const decimal = v.pipe(text, v.regex(/^\d+$/, 'decimal digits'));
const count = optional(v.pipe(whole, v.maxValue(LIMITS.count)), 'How many names, 1 by default.');
const shuffle = optional(key, 'Numbers the names in an order that depends on this key. It is not encryption.');

export const seed = optional(key, 'The same seed gives the same names, here and in the command.');

export const draws = optional(whole, 'The number of names that the odds are for, 1,000 by default.');

export const statsResult = v.object({
  size: required(v.string(), 'The number of names, in decimal.'),
  exact: required(v.boolean(), 'False when the figures count ways to spell a name.'),
  entropyBits: v.number(),
  collisionBits: required(v.number(), 'Minus log2 of the chance that two draws match.'),
  draws: v.number(),
  collisionProbability: required(v.number(), 'The chance of any match among the draws.'),
  expectedPairs: v.number(),
  drawsFor: v.object({ '1e-6': v.number(), '0.01': v.number(), '0.5': v.number() }),
  method: v.string(),
  frequencies: optional(v.picklist(['counted', 'ranked', 'estimated', 'none']), 'What the weights rest on.'),
  edition: optional(v.number(), 'The edition of the data that the figures are about.'),
});

function take(wanted: number, source: Iterator<string>): string[] {
  const taken: string[] = [];
  for (let characters = 0; taken.length < wanted; ) {
    const { done, value } = source.next();
    if (done)
      throw new NamemillError('exhausted', `The names ran out after ${taken.length}. Ask for fewer, or allow more.`);
    characters += value.length;
    requireRoom(characters);
    taken.push(value);
  }
  return taken;
}

export function namerRoutes(namer: NamerName): Route[] {
  const own: object = NAMER_SCHEMAS[namer];
  const orderOf = (options: object, by: Key | undefined): NameOrder =>
    by === undefined ? cachedNamer(namer, options) : cachedNamer(namer, options).shuffled(by);
  return [
    route({
      path: `/v1/${namer}`,
      summary: 'Draws names',
      options: { count, seed, unique: optional(v.boolean(), 'No repeats.'), ...VIEWS, ...own },
      result: manyNames,
      answer({ count = 1, seed, unique, fields, print, ...options }) {
        const source = drawnFrom(namer, options, seed, unique ? count : 0);
        return withViews(source, take(count, drawnNames(source, seed, unique)), { fields, print });
      },
    }),
    route({
      path: `/v1/${namer}/stats`,
      summary: 'Size, entropy and collision odds',
      options: { draws, ...own },
      result: statsResult,
      answer: ({ draws, ...options }) => cachedNamer(namer, options).stats({ draws }),
    }),
    route({
      path: `/v1/${namer}/score`,
      summary: 'The chance of drawing a name',
      options: { name: required(text, 'The name to score.'), ...own },
      result: v.object({
        name: v.string(),
        probability: v.number(),
        bits: optional(v.number(), 'Absent if the name is never drawn.'),
        logLikelihood: optional(v.number(), 'For a trained model.'),
        rating: optional(v.number(), 'For a trained model, from 0 to 1.'),
        edition: required(v.number(), 'The edition of the data that this is about.'),
      }),
      answer: ({ name, ...options }) => cachedNamer(namer, options).score(name),
    }),
    route({
      path: `/v1/${namer}/for`,
      summary: 'The name of a key',
      options: {
        key: required(key, 'The same key gives the same name.'),
        salt: optional(key, 'Renames every key.'),
        ...VIEWS,
        ...own,
      },
      result: oneName,
      answer({ key, salt, fields, print, ...options }) {
        const made = cachedNamer(namer, options);
        const name = made.for(key, { salt });
        const views = withViews(made.source.stable(), [name], { fields, print });
        return { name, fields: views.fields?.[0], line: views.lines?.[0] };
      },
    }),
    route({
      path: `/v1/${namer}/at`,
      summary: 'The names from an index on',
      options: { index: required(v.union([decimal, exactInteger]), 'From 0.'), count, shuffle, ...VIEWS, ...own },
      result: manyNames,
      answer({ index, count = 1, shuffle, fields, print, ...options }) {
        const names = take(count, namesFrom(orderOf(options, shuffle), BigInt(index)));
        return withViews(cachedNamer(namer, options).source.stable(), names, { fields, print });
      },
    }),
    route({
      path: `/v1/${namer}/index-of`,
      summary: 'The index of a name',
      options: { name: required(text, 'The name to look up.'), shuffle, ...own },
      result: v.object({ index: required(v.string(), 'In decimal.') }),
      answer({ name, shuffle, ...options }) {
        const index = orderOf(options, shuffle).indexOf(name);
        if (index >= 0n) return { index: String(index) };
        throw new NamemillError('bad-data', `${quote(name)} is none of these names. Check it and the options.`);
      },
    }),
  ];
}
