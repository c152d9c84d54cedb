/** Finds cultures on a shelf, and reads the rules in their packs. docs/reference/packs.md has the meta. */
import { NamemillError, quote } from '../../errors.js';
import { importLine } from '../../pack/module-name.js';
import type { Pack } from '../../pack/read.js';
import type { Edition, Shelf } from '../../pack/shelf.js';
import type { Frequencies } from '../../stats/stats.js';
import { type Suggested, usage } from '../../validate.js';
import type { ShippedCultureId } from './culture-id.js';
import { SEXES, type Sex } from './us-names.js';

export const CULTURE_PREFIX = 'culture-';

/** `person` takes this culture's names from the US packs, so it needs no culture pack. */
export const DEFAULT_CULTURE = 'en-US';

/** An editor offers the shipped ids. Any other tag, or the id of a culture in `packs`, is accepted too. */
export type CultureTag = Suggested<ShippedCultureId>;

/** How a culture puts the names of its groups together. */
export interface NameRules {
  readonly fullName: string;
  /** The slot or group that `{middle}` stands for, or `none`. */
  readonly middle: string;
  readonly groups: Readonly<Record<string, unknown>>;
}

export interface CultureMeta extends NameRules {
  readonly id: string;
  readonly kind: 'real' | 'fantasy';
  readonly label: string;
  readonly description?: string | undefined;
  readonly language: string;
  readonly aliases: readonly string[];
  /** What the weights of `person` rest on: the weakest basis of any group. */
  readonly frequencies: Frequencies;
  /** That of each group, from edition 2. */
  readonly bases?: Readonly<Record<string, Frequencies>>;
}

/** A culture, as `cultures()` lists it. */
export interface Culture extends Omit<CultureMeta, 'groups' | 'middle' | 'bases'> {
  readonly groups: readonly string[];
}

export function cultureMeta(pack: Pack): CultureMeta {
  const { fullName, groups, aliases } = pack.meta;
  if (pack.kind === 'culture' && typeof fullName === 'string' && groups && Array.isArray(aliases)) {
    return pack.meta as unknown as CultureMeta;
  }
  throw new NamemillError(
    'bad-data',
    `The pack ${quote(pack.name)} is not a culture. Check that it is the right pack.`,
  );
}

/** The group that fills a slot for one sex: `{given}` is `female` or `male`, and `{surname}` may be `surname-female`. */
export function groupFor(rules: NameRules, slot: string, sex: Sex): string | undefined {
  const name = slot === 'middle' ? rules.middle : slot;
  return [name === 'given' ? sex : `${name}-${sex}`, name].find((group) => Object.hasOwn(rules.groups, group));
}

/** The slots that a layout can use. */
export function slotsFor(rules: NameRules): string[] {
  const others = Object.keys(rules.groups)
    .filter((group) => !SEXES.includes(group as Sex))
    .map((group) => group.replace(/-(fe)?male$/, ''));
  return [...new Set(['given', 'middle', ...others])].filter((slot) => groupFor(rules, slot, 'female'));
}

/** An Accept-Language header is none: it has always given its first culture. */
export function isMix(tag = ''): boolean {
  return /,|:\s*[-.\d]/.test(tag) && !tag.includes(';');
}

/** From edition 2, a tag such as `ja-Latn` asks for Latin letters. `sr-Latn` has them already, and keeps its accents. */
export function asksForLatin({ meta }: Pack, tag = ''): boolean {
  return /[-_]latn\b|[-_]latn_/i.test(tag) && (meta.customs as { isLatin?: boolean } | undefined)?.isLatin === false;
}

/** Of every edition. */
function idsOn(shelf: Shelf): string[] {
  const packs = shelf.names.filter((name) => name.startsWith(CULTURE_PREFIX));
  return packs.map((name) => name.slice(CULTURE_PREFIX.length)).sort();
}

export function summaryOf(meta: CultureMeta): Culture {
  const { id, kind, label, description, language, aliases, fullName, frequencies, groups } = meta;
  return { id, kind, groups: Object.keys(groups), label, description, language, aliases, fullName, frequencies };
}

export function listCultures(data: Edition): Culture[] {
  return idsOn(data.shelf).flatMap((id) => {
    const name = CULTURE_PREFIX + id;
    if (!data.has(name)) return [];
    const meta = data.shelf.summary?.(name, data.of(name)) as CultureMeta | undefined;
    return summaryOf({ ...(meta ?? cultureMeta(data.pack(name))), id });
  });
}

/**
 * The id that a tag stands for at this edition, in any case and with `_` or `-`. Failing that, the tag loses its last
 * part. So a culture or an alias that comes later takes no tag away from a seeded call.
 */
export function cultureId(data: Edition, tag: string): string {
  const { shelf } = data;
  const ids = idsOn(shelf);
  // A POSIX locale such as pl_PL.UTF-8 ends in its encoding.
  const parts = tag.toLowerCase().replace(/\..*/, '').split(/[-_]/);
  if (/^en(-us)?$/.test(parts.join('-'))) return DEFAULT_CULTURE;
  const exact = ids.find((id) => id.toLowerCase() === parts.join('-'));
  if (exact && data.has(CULTURE_PREFIX + exact)) return exact;
  const cultures = listCultures(data);
  const known = new Map([['en', DEFAULT_CULTURE]]);
  for (const { id, aliases } of cultures) for (const name of [id, ...aliases]) known.set(name.toLowerCase(), id);
  for (let length = Math.min(parts.length, 3); length > 0; length--) {
    const id = known.get(parts.slice(0, length).join('-'));
    if (id) return id;
  }
  if (exact) throw data.notYet(`The culture ${exact}`, CULTURE_PREFIX + exact);
  const stem = parts[0]!.slice(0, 4);
  const near = cultures.filter(({ label }) => stem.length > 3 && label.toLowerCase().startsWith(stem));
  if (near.length > 0) {
    throw usage(
      `There is no culture ${quote(tag)}. Try ${near.map(({ id, label }) => `${id} for ${label}`).join(', or ')}.`,
    );
  }
  const here = ids.length > 0 ? ` The cultures are ${ids.join(', ')}.` : '';
  // A shelf of the caller's packs alone cannot know the ids that exist, nor their aliases.
  const remedy = shelf.names.includes(CULTURE_PREFIX + DEFAULT_CULTURE)
    ? ''
    : ` If that is the id of one, pass its pack in the option packs: ${importLine(CULTURE_PREFIX + tag)}`;
  throw usage(`There is no culture ${quote(tag)} here.${here}${/^[\w-]{1,20}$/.test(tag) ? remedy : ''}`);
}

export function culturePack(data: Edition, tag: string): Pack {
  return data.pack(CULTURE_PREFIX + cultureId(data, tag));
}
