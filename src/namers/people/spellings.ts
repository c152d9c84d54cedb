/** The Latin spellings of a culture's names: those that its pack lists, and else by its rules. */
import { NamemillError, quote } from '../../errors.js';
import type { Shared } from '../../options/rules.js';
import type { Pack } from '../../pack/read.js';
import type { Edition } from '../../pack/shelf.js';
import { remember } from '../../remember.js';
import { type LatinSpeller, latinSpeller } from '../../text/latin.js';
import { orRefusing } from '../script.js';
import { asksForLatin, cultureMeta } from './culture.js';
import { customsOf } from './customs.js';

/** `fit` asks for Latin letters from edition 2. In edition 1 it drops the names that it cannot take. */
export function wantsLatin(
  pack: Pack | undefined,
  options: Shared & { readonly culture?: string | undefined },
): boolean {
  if (options.script) return true;
  return pack?.meta.customs !== undefined && (options.fit !== undefined || asksForLatin(pack, options.culture));
}

export function newInSecondEdition(what: string, id: string): NamemillError {
  return new NamemillError(
    'impossible',
    `Edition 1 of the culture ${id} has no ${what}: edition 2 has. Set the option edition to 2, which gives other names.`,
  );
}

export function spellerOf(data: Edition, pack: Pack): LatinSpeller {
  const { latin } = customsOf(data, pack);
  return latinSpeller(latin, cultureMeta(pack).language);
}

/** A column of a group, by name. */
export function columnByName(pack: Pack, group: string, column: string): ReadonlyMap<string, string> {
  if (!pack.has(group, column)) return new Map();
  const values = pack.text(group, column);
  return new Map(pack.text(group, 'name').map((name, row) => [name, values[row] || name]));
}

export type Spellings = (group: string) => (name: string) => string;

/** Each refuses a name that it cannot spell. */
export function spellingsOf(data: Edition, pack: Pack | undefined): Spellings {
  if (!pack) return () => orRefusing(latinSpeller());
  const { id } = cultureMeta(pack);
  const byGroup = new Map<string, (name: string) => string>();
  return (group) =>
    remember(byGroup, group, () => {
      const [listed, byRule] = [columnByName(pack, group, 'latin'), spellerOf(data, pack)];
      return (name) => {
        const spelt = listed.get(name) ?? byRule(name);
        if (spelt !== undefined) return spelt;
        if (!pack.meta.customs && !pack.meta.replaces) throw newInSecondEdition('Latin spellings', id);
        throw new NamemillError(
          'impossible',
          `The pack ${quote(pack.name)} has no Latin spelling for ${quote(name)}, and no rule gives one. Do without Latin script, usernames and addresses.`,
        );
      };
    });
}
