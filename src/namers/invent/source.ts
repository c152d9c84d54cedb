/** Where invented names come from: a culture, a style, or the caller's own pack, names or rules. */

import { NamemillError, quote } from '../../errors.js';
import { Group } from '../../models/group.js';
import type { ModelMeta } from '../../models/model.js';
import { PROFANITY_PACK, withoutProfanity } from '../../models/profanity.js';
import { languageOf, storedGroup, storedModels, storedNames } from '../../models/read.js';
import { isRules } from '../../models/syllable-rules.js';
import { trainModel } from '../../models/train.js';
import { fromRules, GIVEN, type GroupSource, withLengths } from '../../models/train-groups.js';
import { tuningOf } from '../../models/tuning.js';
import type { InventSettings, ModelOptions, TrainingData } from '../../options/invent.js';
import { importLine } from '../../pack/module-name.js';
import type { Pack } from '../../pack/read.js';
import type { Edition } from '../../pack/shelf.js';
import type { Matcher } from '../../space/matcher.js';
import { type Dictionary, wordListOf } from '../../templates/dictionary.js';
import type { LatinSpeller } from '../../text/latin.js';
import { isObject, usage } from '../../validate.js';
import { CULTURE_PREFIX, type CultureMeta, cultureMeta, culturePack, DEFAULT_CULTURE } from '../people/culture.js';

export const STYLES_PACK = 'styles';
const DEFAULT_STYLE = 'harsh';

/** The group of a source that has only one. */
const SOLE_GROUP = 'name';

export interface Source {
  /** What messages call it. */
  readonly label: string;
  readonly language: string | undefined;
  readonly groups: readonly string[];
  /** The group that is meant when none is named. */
  readonly usual: string | undefined;
  readonly culture?: CultureMeta | undefined;
  readonly pack?: Pack | undefined;
  /** Set when its names are in ASCII: how their language's words are spelt there. */
  readonly latin?: LatinSpeller | undefined;
  open(group: string): Group;
}

/** The groups of the caller's names or rules. */
export function groupSources(from: TrainingData): [group: string, source: GroupSource][] {
  if (isRules(from)) return [[SOLE_GROUP, { rules: from }]];
  const styles = isObject(from) ? Object.entries(from) : [];
  if (styles.some(([, rules]) => isRules(rules))) return styles.map(([style, rules]) => [style, { rules }]);
  return [[SOLE_GROUP, { names: from as Dictionary }]];
}

function usualOf(groups: readonly string[]): string | undefined {
  return groups.length === 1 ? groups[0] : groups.find((group) => group === GIVEN);
}

function ownSource(data: Edition, from: TrainingData, options: InventSettings): Source {
  const { language } = options;
  const sources = new Map(groupSources(from));
  const groups = [...sources.keys()];
  const open = (group: string): Group => {
    const { names, rules } = sources.get(group)!;
    if (rules !== undefined) return Group.of(fromRules(rules, options), undefined, language);
    const list = wordListOf(names!, 'from');
    return Group.of(trainModel(list, { ...options, tuning: tuningOf(data) }), list, language);
  };
  return {
    label: sources.get(SOLE_GROUP)?.names ? 'The list' : 'The set of rules',
    language,
    groups,
    usual: usualOf(groups),
    open,
  };
}

function asksAnother(meta: ModelMeta, { model, order, weighted, vowels, sounds }: ModelOptions): boolean {
  const differs =
    (model ?? meta.model) !== meta.model || (order !== undefined && !('order' in meta && meta.order === order));
  return differs || weighted === false || vowels !== undefined || sounds !== undefined;
}

function storedSource(pack: Pack, label: string): Source & { readonly pack: Pack } {
  const listed = pack.tables.filter((table) => pack.has(table, 'name'));
  const pooled = listed.includes('female') && listed.includes('male') ? [GIVEN] : [];
  const groups = [...new Set([...storedModels(pack).keys(), ...pooled, ...listed])];
  if (groups.length === 0) {
    throw new NamemillError('bad-data', `${label} holds no names and no model. Check that it is the right pack.`);
  }
  const culture = pack.kind === 'culture' ? cultureMeta(pack) : undefined;
  const open = (group: string): Group => storedGroup(pack, group);
  return { label, language: languageOf(pack), groups, usual: usualOf(groups), culture, pack, open };
}

export function cultureSource(data: Edition, tag = DEFAULT_CULTURE): Source & { readonly pack: Pack } {
  const pack = culturePack(data, tag);
  return storedSource(pack, `The culture ${cultureMeta(pack).id}`);
}

/** A model that the pack does not hold is trained from its names. So a pack of plain lists serves too. */
function retraining(data: Edition, stored: Source & { readonly pack: Pack }, options: InventSettings): Source {
  const { pack, label } = stored;
  const language = options.language ?? stored.language;
  const open = (group: string): Group => {
    const meta = storedModels(pack).get(group);
    if (meta && !asksAnother(meta, options) && language === stored.language) return stored.open(group);
    const names = storedNames(pack, group);
    if (!names) throw usage(`${label} has syllable rules for ${quote(group)}, and no names to train a model on.`);
    const model = options.model ?? (meta?.model === 'blend' && options.order !== undefined ? 'letter' : meta?.model);
    const trained = trainModel(names, { ...options, model, language, tuning: tuningOf(data) });
    const keepsLengths = meta && meta.model !== 'traits' && trained.meta.model !== 'traits';
    return Group.of(keepsLengths ? withLengths(trained, meta) : trained, names, language);
  };
  return { ...stored, language, open };
}

export function isPack(value: unknown): value is Pack {
  return typeof (value as Pack | undefined)?.integers === 'function';
}

export function sourceOf(data: Edition, options: InventSettings): Source {
  const { culture, from, style } = options;
  if (culture !== undefined && (from !== undefined || style !== undefined)) {
    throw usage(`Give the option culture or the option ${from === undefined ? 'style' : 'from'}, not both.`);
  }
  if (isPack(from)) return retraining(data, storedSource(from, `The pack ${quote(from.name)}`), options);
  if (from !== undefined) return ownSource(data, from, options);
  if (style !== undefined || (options.model === 'syllable' && culture === undefined)) {
    const styles = storedSource(data.pack(STYLES_PACK), 'The syllable model');
    return { ...retraining(data, styles, options), usual: DEFAULT_STYLE };
  }
  return retraining(data, cultureSource(data, culture), options);
}

function patternsIn(pack: Pack | undefined): readonly string[] | undefined {
  return pack?.has('profanity', 'pattern') ? pack.text('profanity', 'pattern') : undefined;
}

/** A pack's own patterns. Otherwise those of a culture of the language, which include the English ones, or else those. */
function profanityOf(data: Edition, { pack, language }: Pick<Source, 'pack' | 'language'>): readonly string[] {
  const own = patternsIn(pack);
  if (own) return own;
  const base = language?.toLowerCase().replace(/[-_].*/, '');
  const kin = data.shelf.names.find(
    (name) => base && `${name}-`.startsWith(`${CULTURE_PREFIX}${base}-`) && data.has(name),
  );
  const borrowed = kin === undefined ? undefined : patternsIn(data.pack(kin));
  if (borrowed) return borrowed;
  if (data.has(PROFANITY_PACK)) return data.pack(PROFANITY_PACK).text('profanity', 'pattern');
  throw new NamemillError(
    'missing-pack',
    `Invented names are kept free of profanity by the pack ${PROFANITY_PACK}. Set the option unsafe, or pass it in ` +
      `the option packs: ${importLine(PROFANITY_PACK)}`,
  );
}

export function profanityFilter(data: Edition, source: Pick<Source, 'pack' | 'language' | 'latin'>): Matcher {
  // Not nested, or webpack loses the inner call: see test/hosts/lost-functions.ts.
  const patterns = profanityOf(data, source);
  const { latin } = source;
  const spelt = latin
    ? patterns.flatMap((pattern) => (/[^ -~]/.test(pattern) && latin(pattern)?.toLowerCase()) || [])
    : [];
  // One or two letters are all that is left of some, and would refuse too much.
  return withoutProfanity(latin ? [...patterns, ...spelt.filter((pattern) => pattern.length > 3)] : patterns);
}
