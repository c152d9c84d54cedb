/** A real culture's lists, as its packs have them. */
import type { Checked } from '../../options/declare.js';
import type { PERSON } from '../../options/person.js';
import type { SLOTS } from '../../options/templates.js';
import type { Pack } from '../../pack/read.js';
import type { Edition } from '../../pack/shelf.js';
import { remember } from '../../remember.js';
import type { BlockedPairs } from '../../space/rules.js';
import type { WordList } from '../../space/word-list.js';
import { usage } from '../../validate.js';
import {
  CULTURE_PREFIX,
  type CultureMeta,
  cultureMeta,
  culturePack,
  DEFAULT_CULTURE,
  groupFor,
  type NameRules,
} from './culture.js';
import { namesOf, type Sex, usGivenNames } from './us-names.js';

export type PersonSettings = Checked<typeof PERSON & typeof SLOTS>;

const US_RULES: NameRules = {
  fullName: '{given} {surname}',
  middle: 'given',
  groups: { female: {}, male: {}, surname: {} },
};

export interface People {
  readonly rules: NameRules;
  readonly language?: string | undefined;
  /** The culture's own. The US names have none. */
  readonly pack?: Pack | undefined;
  names(slot: string, sex: Sex): WordList;
  /** For each name, the bits of the communities that bear it. Absent where it goes with all. */
  communities?(slot: string, sex: Sex): ReadonlyMap<string, number> | undefined;
  /** These two are known once the names have been asked for. */
  blockedPairs(): BlockedPairs;
  frequencies(): CultureMeta['frequencies'];
}

const blockedByPack = new WeakMap<Pack, BlockedPairs>();

/** Given names and surnames that together are a joke or a notorious person, in either order. */
function blockedIn(pack: Pack | undefined): BlockedPairs {
  if (!pack?.has('blocked')) return [];
  return remember(blockedByPack, pack, () => {
    const surnames = pack.text('blocked', 'surname');
    return pack.text('blocked', 'given').flatMap(
      (given, i) =>
        [
          [[given], [surnames[i]!]],
          [[surnames[i]!], [given]],
        ] as const,
    );
  });
}

export function usPeople(data: Edition, { born, lists, safe = false }: PersonSettings): People {
  if (lists === 'small' && born !== undefined)
    throw usage('The small lists have no years of birth. Leave out the option born or the option lists.');
  // The shipped culture has only the commonest of these names, but what a recipe put in their place counts.
  const own = data.shelf.given?.find(({ meta }) => meta.replaces === CULTURE_PREFIX + DEFAULT_CULTURE);
  const loaded = new Map<string, WordList>();
  let ofSurnames: Pack | undefined;
  const load = (group: Sex | 'surname'): WordList => {
    if (own && (own.meta.ownGroups as string[]).includes(group) && (group === 'surname' || !born))
      return namesOf(own, group, safe);
    if (group !== 'surname' && lists !== 'small') return usGivenNames(data, group, safe, born);
    const pack = data.pack(lists === 'small' ? 'names-us-small' : 'surnames-us');
    if (group === 'surname') ofSurnames = pack;
    return namesOf(pack, group, safe);
  };
  const names = (slot: string, sex: Sex): WordList => {
    const group = slot === 'surname' ? slot : sex;
    return remember(loaded, group, () => load(group));
  };
  return {
    rules: US_RULES,
    names,
    blockedPairs: () => blockedIn(ofSurnames),
    frequencies: () => ([...loaded.values()].some((list) => list.cumulative) ? 'counted' : 'none'),
  };
}

export function peopleOf(data: Edition, id: string, { safe = false }: PersonSettings): People {
  const pack = culturePack(data, id);
  const rules = cultureMeta(pack);
  const loaded = new Map<string, WordList>();
  const names = (slot: string, sex: Sex): WordList => {
    const group = groupFor(rules, slot, sex)!;
    const all = remember(loaded, group, () => namesOf(pack, group, safe));
    // Otherwise Ana María Luisa could be divided in two ways.
    return slot === 'middle' && rules.middle !== slot
      ? remember(loaded, `${group} alone`, () => all.filter((name) => !name.includes(' ')))
      : all;
  };
  const masks = new Map<string, Map<string, number>>();
  const communities: People['communities'] = (slot, sex) => {
    const group = groupFor(rules, slot, sex)!;
    if (!pack.has(group, 'communities')) return undefined;
    return remember(masks, group, () => {
      const bits = pack.integers(group, 'communities');
      return new Map(pack.text(group, 'name').map((name, row) => [name, bits[row]!]));
    });
  };
  return {
    rules,
    language: rules.language,
    pack,
    names,
    communities,
    blockedPairs: () => blockedIn(pack),
    frequencies: () => rules.frequencies,
  };
}
