/** The fields of `person`. */
import type { Space } from '../../space/space.js';
import { styleText } from '../../text/case.js';
import { isAscii, latinSpeller } from '../../text/latin.js';
import type { Folk, FolkSettings, Forms } from '../people/folk.js';
import type { View } from './fields.js';
import { initialsOf, joined, type Named, sortNameOf } from './filing.js';
import { type Identity, identifier, lotOf, membersOf, type Role, rolesOf, sexFinder, USES } from './identity.js';
import { sourceOf, type Word } from './reader.js';
import { type Handles, handlesOf, usernamer } from './usernames.js';

/** Where a person has none, a field is empty. */
export type PersonFields = {
  readonly name: string;
  readonly given: string;
  /** Middle names, or a patronymic. */
  readonly middle: string;
  readonly surname: string;
  readonly sex: 'female' | 'male' | 'neutral';
  readonly title: string;
  readonly initials: string;
  readonly sortName: string;
  /** The name in ASCII. */
  readonly latin: string;
  /** For a Japanese name, its kana. */
  readonly reading: string;
  readonly username: string;
  readonly email: string;
  readonly culture: string;
};

type Field = Exclude<keyof PersonFields, 'name'>;
type Getter = (identity: Identity) => string;

/** RFC 2606 keeps these from ever being anyone's. */
const DOMAINS = ['example.com', 'example.net', 'example.org'];

export function domainOf(hash: number, count: number): number {
  return Math.floor(lotOf(hash, USES.domain) * count);
}

/** What the fields of one culture's people follow from, for the command to work them out once for each word. */
export interface ByWord {
  readonly folk: Folk;
  readonly sex: string | undefined;
  readonly domains: readonly string[];
  handles(): Handles;
}

/** The name with each word in another form, and with a space between two that ran together. */
function rewritten({ name, words }: Identity, form: (word: Word) => string, between: (text: string) => string): string {
  let [text, at] = ['', 0];
  for (const word of words) {
    text += (between(name.slice(at, word.from)) || (at > 0 ? ' ' : '')) + form(word);
    at = word.from + word.text.length;
  }
  return text + between(name.slice(at));
}

export function personView(folks: readonly Folk[], printed: Space, options: FolkSettings): View<Identity> {
  const roles = folks.map(rolesOf);
  const byFolk = (make: (folk: Folk, member: number) => Getter): Getter => {
    const getters = folks.map(make);
    return (identity) => getters[identity.member]!(identity);
  };
  const named = ({ member, words }: Identity, form = sourceOf): Named =>
    words.map((word) => [roles[member]!.get(word.leaf.slot), form(word)]);
  /** Digits in a layout stay as they are. */
  const ofNames =
    (member: number, forms: Forms): Forms =>
    (slot) =>
      roles[member]!.has(slot) ? forms(slot) : String;
  const part =
    (role: Role): Getter =>
    (identity) =>
      joined(
        named(identity, ({ text }) => text),
        role,
      );
  const domains = options.domain === undefined ? DOMAINS : [options.domain];
  let knownHandles: Handles | undefined;
  const handles = (): Handles => {
    knownHandles ??= handlesOf(
      membersOf(folks, printed),
      folks.map((folk, member) => ofNames(member, folk.spellings())),
    );
    return knownHandles;
  };

  const fields: Record<Field, () => Getter> = {
    given: () => part('given'),
    middle: () => part('middle'),
    surname: () => part('surname'),
    sex: () => (options.sex ? (): string => options.sex! : byFolk(sexFinder)),
    title() {
      const sexOf = fields.sex();
      return byFolk((folk) => {
        const { titles } = folk.customs();
        return (identity) => titles[sexOf(identity)]?.[Number(folk.isInLatin)] ?? '';
      });
    },
    initials: () =>
      byFolk((folk) => {
        const customs = folk.customs();
        return (identity) => initialsOf(named(identity), customs);
      }),
    sortName: () =>
      byFolk((folk) => {
        const customs = folk.customs();
        return (identity) => sortNameOf(named(identity), customs, folk.isInLatin);
      }),
    latin: () =>
      byFolk((folk, member) => {
        const [forms, spell] = [ofNames(member, folk.spellings()), latinSpeller()];
        const form = (word: Word): string => forms(word.leaf.slot)(sourceOf(word));
        return (identity) => {
          if (isAscii(identity.name) && identity.words.every((word) => form(word) === sourceOf(word)))
            return identity.name;
          const latin = rewritten(identity, form, (text) => spell(text) ?? ' ');
          return options.case ? styleText(latin, options.case, 'first', true) : latin;
        };
      }),
    reading: () =>
      byFolk((folk) => {
        const forms = folk.readings();
        if (!forms) return () => '';
        return (identity) =>
          named(identity, (word) => forms(word.leaf.slot)(sourceOf(word)))
            .flatMap(([role, kana]) => (role ? kana : []))
            .join(' ');
      }),
    username: () => usernamer(handles()),
    email() {
      const local = fields.username();
      return (identity) => `${local(identity)}@${domains[domainOf(identity.hash, domains.length)]}`;
    },
    culture: () => byFolk((folk) => () => folk.culture),
  };

  return {
    known: Object.keys(fields),
    read: identifier(folks, printed),
    field: (field) => fields[field as Field](),
    byWord: folks.length === 1 ? { folk: folks[0]!, sex: options.sex, domains, handles } : undefined,
  };
}
