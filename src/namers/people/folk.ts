/** One culture of a `person`: its blueprint, and what the fields need to know of its names. */
import { NamemillError } from '../../errors.js';
import type { Group } from '../../models/group.js';
import type { Checked } from '../../options/declare.js';
import type { IDENTITY } from '../../options/identity.js';
import type { Shared } from '../../options/rules.js';
import type { Edition } from '../../pack/shelf.js';
import { remember } from '../../remember.js';
import { lower } from '../../text/case.js';
import type { Blueprint } from '../constraints.js';
import { rowsOf } from '../fields/reader.js';
import { cultureBlueprint } from '../invent/blueprint.js';
import { cultureSource } from '../invent/source.js';
import { type BySex, bySex } from './by-sex.js';
import { groupFor, type NameRules } from './culture.js';
import { type Customs, customsOf, customsPack, NO_CUSTOMS, US_CUSTOMS } from './customs.js';
import { latinPeople, withSpaces } from './latin-people.js';
import { layoutOf } from './name-layout.js';
import { neutralPeople, noNeutralNames } from './neutral-people.js';
import type { People, PersonSettings } from './people.js';
import { cultureOf, peopleBlueprint, peopleFor } from './real-people.js';
import { columnByName, newInSecondEdition, spellingsOf, wantsLatin } from './spellings.js';
import { SEXES } from './us-names.js';

export type FolkSettings = Omit<PersonSettings, 'sex'> & Checked<typeof IDENTITY> & Shared;

/** A form of each word of a slot, by the word as the lists have it. */
export type Forms = (slot: string) => (word: string) => string;

export interface Folk extends Blueprint {
  readonly culture: string;
  readonly rules: NameRules;
  readonly isInLatin: boolean;
  /** The share of each sex that has a word in a slot, or figures in that proportion. */
  bearers(slot: string): (word: string) => BySex<number>;
  /** These three throw at once if the data lacks them. */
  customs(): Customs;
  spellings(): Forms;
  readings(): Forms | undefined;
}

/** An invented name is judged by so many of its last letters, or by fewer if no known name ends in them. */
const ENDING_LETTERS = 4;

const AS_IT_IS: Forms = () => String;

/** What the commonest of the names that print as a word has. */
function formsOf(people: People, printed: Forms, form: (group: string) => (name: string) => string): Forms {
  const bySlot = new Map<string, Map<string, readonly [form: string, share: number]>>();
  return (slot) => {
    const forms = remember(bySlot, slot, () => {
      const found = new Map<string, readonly [string, number]>();
      for (const sex of SEXES) {
        const [list, formOf] = [people.names(slot, sex), form(groupFor(people.rules, slot, sex)!)];
        const print = printed(groupFor(people.rules, slot, sex)!);
        list.words.forEach((name, row) => {
          const share = list.weight(row) / list.total;
          if (share > (found.get(print(name))?.[1] ?? 0)) found.set(print(name), [formOf(name), share]);
        });
      }
      return found;
    });
    return (word) => forms.get(word)?.[0] ?? word;
  };
}

function realFolk(data: Edition, id: string, { sex, ...options }: FolkSettings): Folk {
  const native = peopleFor(data, id, options);
  const { rules, pack } = native;
  if (sex === 'neutral' && pack && !pack.meta.customs && !pack.meta.replaces)
    throw newInSecondEdition('neutral names', id);
  const isInLatin = wantsLatin(pack, options);
  const spellings = spellingsOf(data, pack);
  const spelt = isInLatin ? latinPeople(native, spellings) : native;
  const layout = layoutOf(id, rules, options);
  const people = sex === 'neutral' ? neutralPeople(id, spelt, layout) : spelt;
  const spaced = isInLatin && options.layout === undefined ? withSpaces(layout) : layout;
  return {
    ...peopleBlueprint(id, people, spaced, { ...options, sex: sex === 'neutral' ? 'male' : sex }),
    ...{ culture: id, rules, isInLatin },
    bearers(slot) {
      const { female, male } = bySex((own) => {
        const list = people.names(slot, own);
        const rows = rowsOf(list);
        return (word: string): number => (rows.has(word) ? list.weight(rows.get(word)!) / list.total : 0);
      });
      return (word) => ({ female: female(word), male: male(word) });
    },
    customs: () => (pack ? customsOf(data, pack) : US_CUSTOMS),
    spellings() {
      if (isInLatin) return AS_IT_IS;
      if (!pack) return spellings;
      const forms = formsOf(native, AS_IT_IS, spellings);
      forms('given');
      return forms;
    },
    readings() {
      if (!pack || !customsPack(data, pack).has('female', 'reading')) return undefined;
      if (!pack.meta.customs) throw newInSecondEdition('readings', id);
      return formsOf(native, isInLatin ? spellings : AS_IT_IS, (group) => {
        const readings = columnByName(pack, group, 'reading');
        return (name) => readings.get(name) ?? name;
      });
    },
  };
}

function endingsOf({ examples: { words } }: Group): Map<string, number> {
  const shares = new Map<string, number>();
  for (const word of words) {
    for (let letters = 1; letters <= ENDING_LETTERS; letters++) {
      const ending = `  ${lower(word)}`.slice(-letters);
      shares.set(ending, (shares.get(ending) ?? 0) + 1 / words.length);
    }
  }
  return shares;
}

function inventedFolk(data: Edition, id: string, { sex, ...options }: FolkSettings): Folk {
  if (sex === 'neutral') throw noNeutralNames(id, 'they are invented, and nobody bears them. Leave out the option sex');
  if (options.uniform) {
    throw new NamemillError(
      'impossible',
      `The names of the culture ${id} are invented, and cannot be made equally likely. Leave out the option uniform.`,
    );
  }
  const source = cultureSource(data, id);
  const rules = source.culture!;
  return {
    ...cultureBlueprint(data, { ...options, sex, culture: id, full: true }),
    ...{ culture: id, rules, isInLatin: false },
    bearers(slot) {
      const { female, male } = bySex((own) => endingsOf(source.open(groupFor(rules, slot, own)!)));
      // A form such as -dottir settles the matter, and a given name must not overrule it.
      const doubt = slot === 'given' ? 1e-9 : 0;
      return (word) => {
        let ending = `  ${lower(word)}`.slice(-ENDING_LETTERS);
        while (ending !== '' && !female.has(ending) && !male.has(ending)) ending = ending.slice(1);
        return { female: (female.get(ending) ?? 0) + doubt, male: (male.get(ending) ?? 0) + doubt };
      };
    },
    customs: () => NO_CUSTOMS,
    spellings: () => spellingsOf(data, undefined),
    readings: () => undefined,
  };
}

export function folkOf(data: Edition, options: FolkSettings): Folk {
  const { id, isFantasy } = cultureOf(data, { ...options, sex: undefined });
  return (isFantasy ? inventedFolk : realFolk)(data, id, options);
}
