/** From names to a model. The same names and options give the same numbers on every platform. */

import { NamemillError, quote } from '../errors.js';
import type { ModelOptions } from '../options/invent.js';
import type { WordList } from '../space/word-list.js';
import { lower } from '../text/case.js';
import { characters, lengthOf } from '../text/length.js';
import { collection, lineOfText, usage, wholeNumber } from '../validate.js';
import { casingOf, runCutter, splitter, VERBATIM } from './alphabet.js';
import { trainBlends } from './blends.js';
import { asWritten, corpusOf, countGrams } from './count-grams.js';
import { Grams } from './grams.js';
import {
  type Blending,
  columnsOf,
  type Lengths,
  MAX_NAME_LENGTH,
  MAX_ORDER,
  type MarkovMeta,
  type TrainedModel,
} from './model.js';
import { fitEndings, fitTilts } from './tilts.js';
import { examine } from './traits.js';
import { FIRST_TUNING, type Tuning } from './tuning.js';
import { vowelTest } from './vowels.js';

/** Names of a character or two, as in Chinese, are new only if their characters are paired anew. */
const IDEOGRAPHIC = { order: 1, floor: 0 };
const IDEOGRAPH = /[\p{Script=Han}\p{Script=Hangul}]/u;

const TILTS = { order: 3, symbols: 128 };

/** Drawing knows so many contexts, the commonest, so that it can be counted in seconds. */
const MOST_CONTEXTS = { plain: 16_000, tilted: 8000 };

/** A context must occur once for every so many names, which bounds the size of a long list's model. */
const NAMES_PER_OCCURRENCE = 100_000;

export interface TrainingOptions extends ModelOptions {
  readonly blending?: Blending | undefined;
  /** For the blend model, how many names it should have at least, and of which lengths. */
  readonly room?: (Lengths & { readonly names?: number | undefined }) | undefined;
  /** For the letter and run models, whether to leave out training names by default. */
  readonly alwaysNovel?: boolean | undefined;
  /** As GCS does: no smoothing, no outliers, and letters in the case they were written in. */
  readonly literal?: boolean | undefined;
  readonly tuning?: Tuning | undefined;
}

function lengthsOf(names: readonly string[], outliers: number): Lengths {
  const lengths = Uint8Array.from(names, (name) => {
    const length = name.length > 100 * MAX_NAME_LENGTH ? name.length : lengthOf(name);
    if (length <= MAX_NAME_LENGTH) return length;
    throw new NamemillError(
      'limit',
      `A training name can have up to ${MAX_NAME_LENGTH} characters, and ${quote(name)} has ${length}. Leave it out.`,
    );
  }).sort();
  const cut = Math.floor(names.length * outliers);
  return { minLength: lengths[cut]!, maxLength: lengths[names.length - 1 - cut]! };
}

/** A string stands for its letters. */
export function soundsOf(option: string, given: Iterable<string> | undefined, language?: string): string[] | undefined {
  if (given === undefined) return undefined;
  const sounds = typeof given === 'string' ? characters(given) : collection(option, given);
  return sounds.map((sound) => lower(lineOfText(option, sound), language));
}

function usualFor(names: readonly string[], symbols: number, tuning: Tuning): { order: number; floor: number } {
  if (names.filter((name) => IDEOGRAPH.test(name)).length > names.length / 2) return IDEOGRAPHIC;
  const thinness = Math.max(1, symbols / tuning.largeAlphabet);
  return tuning.bySize.find((size) => names.length >= size.names * thinness * thinness)!;
}

function trainMarkov(
  list: WordList,
  model: MarkovMeta['model'],
  lengths: Lengths,
  options: TrainingOptions,
): TrainedModel {
  const { language, literal = false } = options;
  const tuning: Tuning = options.tuning ?? FIRST_TUNING;
  const vowels = soundsOf('vowels', options.vowels, language);
  const isRun = model === 'run';
  const smoothed = !isRun && !literal;
  const corrections = smoothed && list.size >= (tuning.corrections?.names ?? Infinity) ? tuning.corrections : undefined;
  const written = corrections && options.weighted !== false ? asWritten(list) : undefined;
  const names = written ?? list.words;
  const casing = literal ? VERBATIM : casingOf(names, language);
  const split = splitter(casing, language, isRun ? runCutter(vowelTest(vowels)) : characters);
  const weightOf =
    list.cumulative && options.weighted !== false && !written ? (i: number): number => list.weight(i) : undefined;
  const corpus = corpusOf(names, weightOf, split);
  const { symbols } = corpus;
  const usual = usualFor(names, symbols.length, tuning);
  const order = wholeNumber('order', options.order ?? (isRun ? 1 : usual.order), Number(isRun), MAX_ORDER);
  const tilted =
    smoothed && names.length >= tuning.tilts.names && order >= TILTS.order && symbols.length <= TILTS.symbols;
  const mostContexts = smoothed ? MOST_CONTEXTS[tilted ? 'tilted' : 'plain'] : Number.POSITIVE_INFINITY;
  const leastOccurrences = smoothed ? Math.ceil(names.length / NAMES_PER_OCCURRENCE) : 1;
  const isFirstSmoothing = JSON.stringify(tuning.smoothing) === JSON.stringify(FIRST_TUNING.smoothing);
  const meta: MarkovMeta = {
    ...{ model, order, ...lengths },
    floor: smoothed ? Math.min(order, usual.floor) : order,
    smoothed,
    smoothing: smoothed && !isFirstSmoothing ? tuning.smoothing : undefined,
    triples: names.some((name) => /(.)\1\1/iu.test(name)),
    corrections: tilted ? corrections : undefined,
    novel: options.alwaysNovel,
    alphabet: { ...casing, symbols },
    vowels,
  };
  const counted = { meta, tables: { grams: countGrams(corpus, order, { leastOccurrences, mostContexts }) } };
  const grams = new Grams(columnsOf(counted), meta);
  if (tilted) return { meta, tables: { ...counted.tables, tilts: fitTilts(corpus, grams, tuning.tilts) } };
  if (!smoothed || names.length < tuning.endings.names) return counted;
  const meanLength = Math.ceil(corpus.text.length / names.length - 1);
  return { ...counted, meta: { ...meta, endings: fitEndings(corpus, grams, meanLength, tuning.endings) } };
}

export function trainModel(list: WordList, options: TrainingOptions): TrainedModel {
  const { language } = options;
  const tuning: Tuning = options.tuning ?? FIRST_TUNING;
  const model = options.model ?? 'letter';
  if (model === 'syllable') {
    throw usage(
      'The syllable model follows rules, and learns nothing from names. Give it rules, or use another model.',
    );
  }
  if (model !== 'traits' && options.sounds !== undefined) throw usage('The option sounds is for the traits model.');
  const lengths = lengthsOf(list.words, options.literal ? 0 : tuning.outliers);
  if (model === 'letter' || model === 'run') return trainMarkov(list, model, lengths, options);
  if (options.order !== undefined) throw usage('The option order is for the letter and run models.');
  if (model === 'blend') {
    const { names, ...usual } = options.room ?? { ...lengths, names: undefined };
    const blending = { ...options.blending, even: options.weighted === false || undefined };
    return { meta: trainBlends(list, usual, blending, names), tables: {} };
  }
  const vowels = soundsOf('vowels', options.vowels, language);
  return {
    meta: examine(list.words, language, vowels, soundsOf('sounds', options.sounds, language), tuning.traits),
    tables: {},
  };
}
