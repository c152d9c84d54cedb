/** The models of a pack: one for each group, and one for given names of either sex. */
import type { ModelOptions } from '../options/invent.js';
import type { Table } from '../pack/write.js';
import { WordList } from '../space/word-list.js';
import { type Dictionary, wordListOf } from '../templates/dictionary.js';
import { usage, wholeNumber } from '../validate.js';
import { Group } from './group.js';
import { Markov } from './markov.js';
import { columnsOf, MAX_NAME_LENGTH, type ModelMeta, type Parts, type TrainedModel } from './model.js';
import { syllableMeta } from './syllable.js';
import { checkedRules } from './syllable-rules.js';
import { type TrainingOptions, trainModel } from './train.js';

/** The name of the model that pools `female` and `male`. */
export const GIVEN = 'given';

export interface GroupSource extends TrainingOptions {
  readonly names?: Dictionary | undefined;
  /** Syllable rules, as parsed JSON. They are checked here. */
  readonly rules?: unknown;
  /** Default lengths, in place of those of the names or rules. */
  readonly minLength?: number | undefined;
  readonly maxLength?: number | undefined;
}

export interface TrainedGroups {
  readonly meta: { readonly groups: Record<string, ModelMeta>; readonly given?: ModelMeta | undefined };
  readonly tables: Record<string, Table>;
}

export function fromRules(rules: unknown, { model = 'syllable', order, vowels, sounds }: ModelOptions): TrainedModel {
  if (model !== 'syllable') throw usage(`The ${model} model learns from names, and these are syllable rules.`);
  if ([order, vowels, sounds].some((option) => option !== undefined)) {
    throw usage('Syllable rules say everything themselves: leave out order, vowels and sounds.');
  }
  return { meta: syllableMeta([checkedRules(rules)]), tables: {} };
}

/** Both lists in one. A name that both have counts once, unless they are weighted. */
export function pooledNames(lists: readonly WordList[]): WordList {
  if (!lists.some((list) => list.cumulative)) return new WordList([...new Set(lists.flatMap((list) => list.words))]);
  const entries = lists.flatMap((list) => list.words.map((word, i) => [word, list.weight(i)] as const));
  return WordList.of(entries, 'the given names');
}

export function withLengths(trained: TrainedModel, given: Pick<GroupSource, 'minLength' | 'maxLength'>): TrainedModel {
  const { meta } = trained;
  const least = given.minLength ?? Math.min(meta.minLength, given.maxLength ?? meta.minLength);
  const minLength = wholeNumber('minLength', least, 1, MAX_NAME_LENGTH);
  const most = given.maxLength ?? Math.max(meta.maxLength, minLength);
  const maxLength = wholeNumber('maxLength', most, minLength, MAX_NAME_LENGTH);
  return { ...trained, meta: { ...meta, minLength, maxLength } };
}

/** One model for both sexes, since a choice between two could spell a name in two ways. */
function pool(sexes: readonly Group[], sources: readonly GroupSource[], language?: string): TrainedModel {
  const metas = sexes.map(({ meta }) => meta);
  const lengths = {
    minLength: Math.min(...metas.map((meta) => meta.minLength)),
    maxLength: Math.max(...metas.map((meta) => meta.maxLength)),
  };
  const learner = sources.find(({ rules }) => rules === undefined);
  const rules = metas.flatMap((meta) => (meta.model === 'syllable' ? meta.rules : []));
  const both = (key: 'parts' | 'latinParts'): Parts | undefined => {
    const [hers, his] = sources.map(({ blending }) => blending?.[key]);
    return hers && his && [...hers, ...his];
  };
  // Names that rules gave are not stored, so only a pool of two lists can be divided again.
  const women = sexes.every(({ names }) => names) ? sexes[0]!.examples.size : undefined;
  const blending = { women, parts: both('parts'), latinParts: both('latinParts') };
  const room = { ...learner?.room, ...lengths };
  const trained = learner
    ? trainModel(pooledNames(sexes.map((sex) => sex.examples)), { ...learner, language, blending, room })
    : { meta: syllableMeta(rules), tables: {} };
  return withLengths(trained, lengths);
}

/** Fitting takes seconds and only scores need it, so it is left to those who store a model, or ask for a score. */
function withCorrections(trained: TrainedModel, names: WordList | undefined, language?: string): TrainedModel {
  const { meta, tables } = trained;
  if (!names || meta.model !== 'letter' || !meta.corrections) return trained;
  const values = new Markov(meta, columnsOf(trained), language).corrections(names);
  return { meta, tables: { ...tables, corrections: { factor: { type: 'uint', values } } } };
}

export function namesTable({ words, cumulative }: WordList): Table {
  return {
    name: { type: 'text', values: words },
    ...(cumulative && { cumulative: { type: 'rising', values: cumulative } }),
  };
}

export function trainGroups(sources: Readonly<Record<string, GroupSource>>, language?: string): TrainedGroups {
  const tables: [string, Table][] = [];
  const keep = (name: string, trained: TrainedModel): ModelMeta => {
    for (const [part, table] of Object.entries(trained.tables)) tables.push([`${name}.${part}`, table]);
    return trained.meta;
  };
  const groups = new Map<string, Group>();
  for (const [name, source] of Object.entries(sources)) {
    const names = source.rules === undefined ? wordListOf(source.names!, name) : undefined;
    if (names) tables.push([name, namesTable(source.weighted === false ? names.even() : names)]);
    const trained = withLengths(
      names ? trainModel(names, { ...source, language }) : fromRules(source.rules, source),
      source,
    );
    keep(name, withCorrections(trained, source.weighted === false ? names?.even() : names, language));
    groups.set(name, Group.of(trained, names, language));
  }
  const [female, male] = [groups.get('female'), groups.get('male')];
  const pooled =
    female && male && !groups.has(GIVEN) && pool([female, male], [sources.female!, sources.male!], language);
  const given = pooled ? keep(GIVEN, pooled) : undefined;
  const metas = Array.from(groups, ([name, { meta }]) => [name, meta] as const);
  return { meta: { groups: Object.fromEntries(metas), given }, tables: Object.fromEntries(tables) };
}
