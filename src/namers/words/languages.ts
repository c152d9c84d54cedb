/** Petnames in a language other than English. Its pack holds all that there is to know of it. */
import { NamemillError, quote } from '../../errors.js';
import { importLine } from '../../pack/module-name.js';
import type { Pack } from '../../pack/read.js';
import type { Edition, Shelf } from '../../pack/shelf.js';
import { choice } from '../../space/space.js';
import { WordList } from '../../space/word-list.js';
import type { LatinRules } from '../../text/latin.js';
import { oneOf, usage } from '../../validate.js';
import type { Blueprint } from '../constraints.js';
import { joined, type PetnameSettings, phrase } from './phrase.js';
import { screensOf } from './screens.js';
import type { PetnameSlot } from './words.js';

export const LANGUAGE_PREFIX = 'petnames-';

export interface LanguageMeta {
  readonly language: string;
  /** Each noun has one, and the adjectives have a column for each. */
  readonly genders: readonly string[];
  /** The slots of a name of one word, of two, and so on. */
  readonly shapes: readonly (readonly PetnameSlot[])[];
  readonly latin: LatinRules;
}

/** With the rules and not yet their speller, which `namemill/lite` has no use for. */
export type PetnameBlueprint = Blueprint & { readonly latinRules?: LatinRules };

/** The language of a tag such as `de-AT` or `pt_BR.UTF-8`, unless that is English. */
export function otherLanguage(tag = 'en'): string | undefined {
  const language = tag.toLowerCase().split(/[-_.]/)[0];
  return language === 'en' ? undefined : language;
}

/** Of every edition. */
export function languagesOn({ names }: Pick<Shelf, 'names'>): string[] {
  return names.flatMap((name) => (name.startsWith(LANGUAGE_PREFIX) ? name.slice(LANGUAGE_PREFIX.length) : []));
}

export function languagePack(data: Edition, language: string): Pack {
  const name = LANGUAGE_PREFIX + language;
  const known = languagesOn(data.shelf);
  if (known.includes(language)) return data.pack(name);
  // A shelf of the caller's packs alone cannot know the languages that exist.
  const remedy = data.shelf.names.includes('words-large')
    ? `Use one of ${['en', ...known].sort().join(', ')}.`
    : `If it has a pack, add that to the option packs: ${importLine(name)}`;
  throw usage(`There are no petnames in the language ${quote(language)} here. ${remedy}`);
}

/** A phrase for each gender, weighted so that all names are equally likely. A noun has one gender, so a name has one reading. */
export function languageBlueprint(pack: Pack, options: PetnameSettings): PetnameBlueprint {
  const { language, genders, shapes, latin } = pack.meta as unknown as LanguageMeta;
  const { words = 2, nouns: wanted } = options;
  const shape = shapes[words - 1];
  if (!shape) {
    throw new NamemillError(
      'impossible',
      `A petname in ${language} has up to ${shapes.length} words, since more would not be grammatical. Ask for fewer.`,
    );
  }
  const [nounGenders, categories] = [pack.text('noun', 'gender'), pack.text('noun', 'category')];
  if (wanted !== undefined) oneOf('nouns', wanted, [...new Set(categories)].sort());
  const nouns = genders.map((gender) =>
    pack
      .text('noun', 'word')
      .filter((_, i) => nounGenders[i] === gender && categories[i] === (wanted ?? categories[i])),
  );
  const phrases = genders.map((gender, i) => {
    const wordsOf = (slot: PetnameSlot): readonly string[] =>
      slot === 'noun' ? nouns[i]! : pack.text(slot, slot === 'adverb' ? 'word' : gender);
    return phrase(
      shape.map((slot) => [slot, new WordList(wordsOf(slot))]),
      options,
    );
  });
  const space = choice(
    phrases,
    nouns.map(({ length }) => length),
  );
  return { space, language, latinRules: latin, ...joined(screensOf(pack), options.separator) };
}
