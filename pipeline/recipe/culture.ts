/** A shipped culture with some groups replaced by a recipe's names. It keeps its grammar, and its models are trained anew. */
import { NamemillError } from '../../src/errors.js';
import type { Blending } from '../../src/models/model.js';
import { storedModels } from '../../src/models/read.js';
import { TUNING_PACK, tuningOf } from '../../src/models/tuning.js';
import { cultureMeta } from '../../src/namers/people/culture.js';
import { shippedEdition } from '../../src/node/packs.js';
import { listOf } from '../../src/pack/lists.js';
import type { Pack } from '../../src/pack/read.js';
import type { PackContent, Table } from '../../src/pack/write.js';
import type { Frequencies } from '../../src/stats/stats.js';
import { lower } from '../../src/text/case.js';
import { heaviestFirst } from '../compare/entries.js';
import { counted, someOf } from '../engine/wording.js';
import type { Entry } from '../lists/types.js';
import { parentOf } from '../stages/2-ingest/culture-description.js';
import { formsOf } from '../stages/3-normalize/feminine-forms.js';
import { rewriter } from '../stages/3-normalize/rewrite.js';
import { frequenciesOf } from '../stages/5-weigh/frequencies.js';
import { type GroupDraft, trainCulture } from '../stages/6-train/group-models.js';
import { GRAMMARS_PACK, type Grammar, storedGrammar } from '../stages/6-train/settings-packs.js';
import type { Target } from './target.js';

type Groups = Map<string, readonly Entry[]>;

/** The shipped files that a pack is made from. An edition that is not released yet can still change. */
export function shippedInputs({ replaces, culture }: Target): unknown {
  const data = culture && shippedEdition(culture.edition);
  return data && [replaces, GRAMMARS_PACK, TUNING_PACK].map((name) => data.pack(name).checksum);
}

/** Makes the other forms of each replaced group, such as the women's, unless the recipe gave those too. */
function withForms(given: Groups, { feminine: rules, groups }: Grammar, note: (line: string) => void): Groups {
  const all = new Map(given);
  const feminineOf = rewriter(rules);
  for (const [group, { derived }] of Object.entries(groups)) {
    const listed = derived && given.get(parentOf(derived));
    if (!listed || given.has(group)) continue;
    note(`made ${group} from ${parentOf(derived)}`);
    if ('formOf' in derived) {
      const form = rewriter(derived.rules);
      all.set(
        group,
        listed.map(([name, weight]) => [form(name), weight]),
      );
      continue;
    }
    const { masculine, merged, feminine } = formsOf(listed, rules);
    if (masculine.length === 0) {
      throw new NamemillError(
        'bad-data',
        `Every name for the group ${derived.feminineOf} is a woman's. Give them the "group" ${group}.`,
      );
    }
    const examples = (entries: readonly Entry[]): string =>
      `${counted(entries.length, 'feminine form')} (${someOf(
        entries.map(([name]) => name),
        2,
      )})`;
    if (merged.length > 0) note(`counted ${examples(merged)} with the masculine`);
    if (feminine.length > 0) note(`kept ${examples(feminine)} for women alone`);
    const matching = new RegExp(derived.matching ?? '', 'u');
    const made = masculine.map(([name, weight]): Entry => [feminineOf(name), weight]);
    const fit = made.filter(([name]) => matching.test(name) && !derived.except.includes(name));
    all.set(derived.feminineOf, heaviestFirst(masculine));
    all.set(group, heaviestFirst([...(fit.length > 0 ? fit : made), ...feminine]));
  }
  return all;
}

/** As the shipped pack has it, and for a new name by the culture's own profanity. */
function unsafeIn(base: Pack, language: string): (name: string) => boolean {
  const flags = new Map<string, boolean>();
  for (const table of base.tables.filter((name) => base.has(name, 'unsafe'))) {
    for (const [row, name] of base.text(table, 'name').entries())
      flags.set(name, base.integers(table, 'unsafe')[row] === 1);
  }
  const terms = new Set(base.text('profanity', 'pattern').map((pattern) => pattern.replace(/^\^(.*)\$$/, '$1')));
  return (name) =>
    flags.get(name) ??
    lower(name, language)
      .split(/[ -]/)
      .some((word) => terms.has(word));
}

/** The columns of a shipped table that training does not make. */
function otherColumns(pack: Pack, table: string): Table {
  const others = Object.entries(pack.stored.get(table)!.columns).filter(
    ([name]) => !['name', 'cumulative', 'unsafe'].includes(name),
  );
  return Object.fromEntries(
    others.map(([name, { type }]) => [
      name,
      type === 'text' ? { type, values: pack.text(table, name) } : { type, values: pack.integers(table, name) },
    ]),
  );
}

export function replacedCulture(
  { replaces, culture }: Target,
  given: Groups,
  isListed: (name: string) => boolean,
  note: (line: string) => void,
): Omit<PackContent, 'name' | 'edition'> {
  const data = shippedEdition(culture!.edition);
  const base = data.pack(replaces);
  const { id, language, frequencies, bases: shippedBases } = cultureMeta(base);
  const grammar = storedGrammar(data, id);
  const own = withForms(given, grammar, note);
  const drafts = new Map<string, GroupDraft>();
  const bases: Record<string, Frequencies> = {};
  for (const [group, { derived: _, ...training }] of Object.entries(grammar.groups)) {
    const names = own.get(group);
    const model = storedModels(base).get(group)!;
    const { parts, latinParts, closed }: Blending = model.model === 'blend' ? model : {};
    if (names) {
      // Written parts would hide the recipe's names.
      drafts.set(group, model.model === 'syllable' ? { names } : { ...training, blending: { closed }, names });
      bases[group] = names.some(([, weight]) => weight !== names[0]![1]) ? 'counted' : 'none';
    } else if (model.model === 'syllable') drafts.set(group, { ...training, rules: model.rules[0] });
    else {
      const list = listOf(base, group, 'name');
      drafts.set(group, {
        ...training,
        blending: { closed, parts, latinParts },
        names: list.words.map((name, i) => [name, list.weight(i)]),
        columns: otherColumns(base, group),
      });
      bases[group] = shippedBases?.[group] ?? (list.cumulative ? frequencies : 'none');
    }
  }
  const kept = [...drafts.keys()].filter((group) => !own.has(group));
  const { edition: newest } = shippedEdition().pack(replaces);
  const later = newest > data.number ? ` ("basedOn": ${newest} takes the newest)` : '';
  if (kept.length > 0) note(`kept the shipped ${kept.join(', ')}, of edition ${data.number}${later}`);
  const isProfane = unsafeIn(base, language);
  const { meta, tables } = trainCulture(
    drafts,
    cultureMeta(base),
    tuningOf(data),
    (name) => isListed(name) || isProfane(name),
  );
  return {
    kind: base.kind,
    sources: base.sources,
    meta: {
      ...base.meta,
      since: undefined,
      ...meta,
      frequencies: frequenciesOf(Object.values(bases)),
      bases,
      basedOn: data.number,
      ownGroups: [...own.keys()],
    },
    tables: {
      ...tables,
      ...Object.fromEntries(
        ['blocked', 'profanity'].flatMap((table) => (base.has(table) ? [[table, otherColumns(base, table)]] : [])),
      ),
    },
  };
}
