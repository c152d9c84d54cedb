/** Gives a group's members their pseudonyms: those that the map has, and new ones by their sex. */
import type { Sex } from '../../pipeline/lists/sex.js';
import { isNamemillError } from '../../src/errors.js';
import { assign } from '../../src/mask/assign.js';
import { Claims, SETTLED } from '../../src/mask/claims.js';
import { plainValue } from '../../src/mask/same-value.js';
import { keepsOwn, type Subject } from '../../src/mask/subject.js';
import { PART_FIELDS, refuseFormula, Supply } from '../../src/mask/supply.js';
import type { PersonOptions } from '../../src/namers/people/person.js';
import { shippedShelf } from '../../src/node/packs.js';
import { remember } from '../../src/remember.js';
import { tell } from '../output.js';
import type { MapFile } from './map-file.js';
import type { Plan } from './plan.js';
import { type Group, type Member, PEOPLE } from './roster.js';

export interface Job {
  readonly plan: Plan;
  readonly options: PersonOptions;
  readonly sexes: ReadonlyMap<string, Sex>;
  readonly map: MapFile | undefined;
}

/** Distinct names have distinct usernames, and so addresses, only within one sex. With several, they are checked. */
export function supplyOf(group: string, { fields }: Plan, options: PersonOptions, hasSexes = false): Supply {
  if (group !== PEOPLE) return Supply.ofField(shippedShelf(), options, group);
  if (!hasSexes) return new Supply(shippedShelf(), options, fields);
  const distinct = fields.find((field) => field === 'email' || field === 'username');
  if (distinct) return new Supply(shippedShelf(), options, fields, distinct);
  try {
    // No column needs them, but one in another file may.
    return new Supply(shippedShelf(), options, [...fields, 'username'], 'username');
  } catch (error) {
    if (!isNamemillError(error)) throw error;
    return new Supply(shippedShelf(), options, fields);
  }
}

function tellCount(count: number, what: string): void {
  if (count > 0) tell(what.replace('#', String(count)));
}

/** Gives the members that the map knows their pseudonyms, and returns the claims of all that it has. */
function recall(
  name: string,
  group: Group,
  map: MapFile,
  supplyFor: (sex?: string) => Supply,
  hasSexes: boolean,
): Claims {
  const [keys, claims] = [new Set<string>(), new Claims()];
  const { names, marks } = claims;
  const fieldsOf = (supply: Supply, pseudonym: string): string[] => {
    try {
      return supply.read(pseudonym);
    } catch (error) {
      throw isNamemillError(error) ? map.damaged('it has a pseudonym that these options do not give') : error;
    }
  };
  for (const [key, pseudonym, sex] of map.entriesOf(name)) {
    const [member, supply] = [group.get(key), supplyFor(sex)];
    const isFree =
      name === PEOPLE ? names.size < names.set(plainValue(pseudonym), SETTLED).size : supply.reserve(claims, pseudonym);
    if (!isFree || keys.size === keys.add(key).size) throw map.damaged('it has a value or a pseudonym twice');
    if (!member && !(name === PEOPLE && hasSexes)) continue;
    refuseFormula(pseudonym);
    const values = name === PEOPLE ? fieldsOf(supply, pseudonym) : [pseudonym];
    const mark = supply.markOf(values);
    if (mark !== undefined) marks.set(mark, SETTLED);
    if (member) [member.name, member.values, member.supply] = [pseudonym, values, supply];
  }
  return claims;
}

export function nameGroup(name: string, group: Group, { plan, options, sexes, map }: Job): void {
  const entries = map?.entriesOf(name);
  const hasSexes = plan.sexAt !== undefined || Boolean(entries?.some(([, , sex]) => sex));
  const supplies = new Map<string | undefined, Supply>();
  const supplyFor = (sex?: string): Supply =>
    remember(supplies, sex, () => {
      const supply = supplyOf(name, plan, sex ? { ...options, sex: sex as Sex } : options, hasSexes);
      map?.requireEdition(sex ? `${name} ${sex}` : name, supply.namer.edition);
      return supply;
    });
  supplyFor();
  const claims = map ? recall(name, group, map, supplyFor, hasSexes) : new Claims();
  const fresh: Member[] = [];
  let [disagreeing, resexed, exposed] = [0, 0, 0];
  for (const member of group.values()) {
    const said = member.sexes?.map((spelling) => sexes.get(spelling)).filter((sex) => sex !== undefined);
    const sex = said?.every((other) => other === said[0]) ? said[0] : undefined;
    if (said?.length && !sex) disagreeing++;
    if (member.name === undefined) {
      member.supply = supplyFor(sex);
      fresh.push(member);
      continue;
    }
    if (sex && member.supply !== supplyFor(sex)) resexed++;
    if (keepsOwn(member as Subject, member.values!)) exposed++;
  }
  try {
    assign(fresh as Subject[], plan.salt, claims);
  } catch (error) {
    if (isNamemillError(error) && error.code === 'exhausted' && PART_FIELDS.includes(name))
      error.message += ' Or add --by, with which only full names must differ.';
    throw error;
  }
  const sexOf = new Map([...supplies].map(([sex, supply]) => [supply, sex]));
  for (const member of entries ? fresh : []) {
    const [pseudonym, sex] = [name === PEOPLE ? member.name! : member.values![0]!, sexOf.get(member.supply!)];
    entries!.push(sex ? [member.key, pseudonym, sex] : [member.key, pseudonym]);
  }
  const who = name === PEOPLE ? 'People' : 'Values';
  tellCount(disagreeing, `${who} whose rows give both sexes: #. Their sex counts as unknown.`);
  tellCount(resexed, `${who} that the map named for another sex, or for none: #. They keep those pseudonyms.`);
  tellCount(
    exposed,
    `${who} whose pseudonym in the map has a name that this file shows to be their own: #. Start another map to rename them.`,
  );
}
