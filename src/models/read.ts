/** The groups of a pack. A checksum shows that a pack is whole, not that it is ours, so its models are checked. */

import { NamemillError, quote } from '../errors.js';
import { isWords } from '../json.js';
import { listOf } from '../pack/lists.js';
import type { Pack } from '../pack/read.js';
import type { WordList } from '../space/word-list.js';
import { isObject } from '../validate.js';
import { CORRECTIONS } from './corrections.js';
import { Group } from './group.js';
import {
  type BlendMeta,
  type Columns,
  MAX_NAME_LENGTH,
  MAX_ORDER,
  type MarkovMeta,
  type ModelMeta,
  SCALE,
  type TraitsMeta,
} from './model.js';
import { checkedRules } from './syllable-rules.js';
import { LAST_PLACE, Tilts } from './tilts.js';
import { GIVEN, pooledNames } from './train-groups.js';
import type { Smoothing } from './tuning.js';

function within(value: unknown, least: number, most: number): boolean {
  return Number.isInteger(value) && (value as number) >= least && (value as number) <= most;
}

/** No count may give up more than it has, and something must always be left for the shorter context. */
export function isSoundSmoothing(smoothing: Smoothing): boolean {
  const isShare = (value: unknown, most: number): boolean => typeof value === 'number' && value > 0 && value <= most;
  const areDiscounts = (values: unknown): boolean =>
    Array.isArray(values) && values.length === 4 && values.every((value, i) => isShare(value, [1, 2, 3, 100][i]!));
  if (!isObject(smoothing) || !isShare(smoothing.evenShare, 1)) return false;
  return [smoothing.openings, smoothing.occurrences, smoothing.kinds].every(areDiscounts);
}

function isSoundMarkov(meta: MarkovMeta, columns: Columns): boolean {
  const { order, floor, alphabet, vowels = [], endings = [1], smoothing, corrections } = meta;
  if (smoothing !== undefined && !isSoundSmoothing(smoothing)) return false;
  if (!within(order, 0, MAX_ORDER) || !within(floor, 0, order) || !isObject(alphabet)) return false;
  if (![alphabet.symbols, alphabet.heads, alphabet.openers, vowels].every(isWords)) return false;
  if (!Array.isArray(endings) || !within(endings.length, 1, LAST_PLACE + 1)) return false;
  if (!endings.every((factor) => within(factor, 1, Number.MAX_SAFE_INTEGER))) return false;
  const [symbol, children, count] = ['symbol', 'children', 'count'].map((column) => columns('grams', column));
  const weight = columns('grams', 'weight') ?? count;
  const size = alphabet.symbols.length;
  if (!symbol || !children || !count || children[children.length - 1] !== symbol.length - 1) return false;
  if (alphabet.symbols.lastIndexOf('') !== 0) return false;
  for (let row = 0; row < symbol.length; row++) if (symbol[row]! >= size || !count[row] || !weight![row]) return false;
  if (corrections !== undefined && !(within(corrections?.sweeps, 0, 100) && corrections.prior > 0)) return false;
  const hasFactors = (table: string, length: number): boolean => {
    const factors = columns(table, 'factor');
    return !factors || (factors.length === length && !Array.from(factors).includes(0));
  };
  return hasFactors('tilts', Tilts.size(size)) && hasFactors('corrections', CORRECTIONS);
}

function isSoundTraits(meta: TraitsMeta): boolean {
  const { sounds, vowels, followers, openings = [], closings = [], soundCount, vowelCount, longestRun } = meta;
  const areUpTo = (values: unknown, most: number): boolean =>
    Array.isArray(values) && values.every((value) => within(value, 0, most));
  return (
    [sounds, vowels].every(isWords) &&
    Array.isArray(followers) &&
    followers.length === sounds.length &&
    [...followers, openings, closings].every((ids) => areUpTo(ids, sounds.length - 1)) &&
    [soundCount, vowelCount, longestRun].every((pair) => areUpTo(pair, MAX_NAME_LENGTH) && pair.length === 2)
  );
}

function isSoundBlend(
  { shares, least, most, women = 0, parts = [], latinParts = [] }: BlendMeta,
  size: number,
): boolean {
  return (
    Array.isArray(shares) &&
    shares.every((share) => within(share, 0, SCALE)) &&
    within(least, 0, most) &&
    within(most, 1, Number.POSITIVE_INFINITY) &&
    within(women, 0, size) &&
    [parts, latinParts].every(
      (all) =>
        Array.isArray(all) && all.every((own) => isWords(own?.heads) && !own.heads.includes('') && isWords(own.tails)),
    )
  );
}

function isSound(meta: ModelMeta, columns: Columns, names: () => WordList | undefined): boolean {
  if (!within(meta.minLength, 1, MAX_NAME_LENGTH) || !within(meta.maxLength, meta.minLength, MAX_NAME_LENGTH))
    return false;
  if (meta.model === 'syllable') return Array.isArray(meta.rules) && meta.rules.map(checkedRules).length > 0;
  if (meta.model === 'traits') return isSoundTraits(meta);
  if (meta.model === 'blend') return isSoundBlend(meta, names()?.size ?? -1);
  return ['letter', 'run'].includes(meta.model) && isSoundMarkov(meta, columns);
}

/** The models that a pack holds, by group, with the pooled one. */
export function storedModels({ meta }: Pack): Map<string, ModelMeta> {
  const entries = [[GIVEN, meta.given], ...Object.entries(isObject(meta.groups) ? meta.groups : {})];
  return new Map(entries.filter(([, own]) => isObject(own) && own.model) as [string, ModelMeta][]);
}

export function languageOf({ meta }: Pack): string | undefined {
  return typeof meta.language === 'string' ? meta.language : undefined;
}

/** The names of a group, or for `given` those of both sexes. */
export function storedNames(pack: Pack, group: string): WordList | undefined {
  if (pack.has(group, 'name')) return listOf(pack, group, 'name');
  const sexes = group === GIVEN ? ['female', 'male'].flatMap((sex) => storedNames(pack, sex) ?? []) : [];
  return sexes.length > 0 ? pooledNames(sexes) : undefined;
}

export function storedGroup(pack: Pack, group: string): Group {
  const meta = storedModels(pack).get(group);
  if (!meta)
    throw new NamemillError('bad-data', `The pack ${quote(pack.name)} has no model ${quote(group)}. Train it.`);
  const columns: Columns = (table, column) =>
    pack.has(`${group}.${table}`, column) ? pack.integers(`${group}.${table}`, column) : undefined;
  let names: WordList | undefined;
  const read = (): WordList | undefined => (names ??= storedNames(pack, group));
  if (!isSound(meta, columns, read)) throw pack.damage(`its model ${quote(group)} makes no sense`);
  const isPool = group === GIVEN && !pack.has(GIVEN, 'name') && pack.has('female', 'name') && pack.has('male', 'name');
  const words = (): string[] => pack.text('female', 'name').concat(pack.text('male', 'name'));
  return new Group(meta, columns, read, languageOf(pack), isPool ? words : undefined);
}
