import { NamemillError, quote } from '../../errors.js';
import { listOf } from '../../pack/lists.js';
import type { Pack } from '../../pack/read.js';
import { type Edition, missingPack } from '../../pack/shelf.js';
import { remember } from '../../remember.js';
import { WordList } from '../../space/word-list.js';
import { oneOf, type Suggested } from '../../validate.js';
import { type Screens, screensOf } from './screens.js';

export const TIERS = ['small', 'medium', 'large'] as const;

export type Tier = (typeof TIERS)[number];

/** Options whose `lists` may be any text, such as a setting. It is checked when the namer is made. */
export type AnyTier<Options> = Omit<Options, 'lists'> & {
  /** The built-in words to use, `medium` by default. */
  readonly lists?: Suggested<Tier> | undefined;
};

export const PARTS_OF_SPEECH = ['adjective', 'adverb', 'noun', 'verb', 'verb.past', 'verb.gerund'] as const;

export type PartOfSpeech = (typeof PARTS_OF_SPEECH)[number];

export const PETNAME_SLOTS = ['adverb', 'adjective', 'noun'] as const;

export type PetnameSlot = (typeof PETNAME_SLOTS)[number];

const unions = new WeakMap<Pack, Map<string, WordList>>();

const announced = new Set<Tier>();

/** Medium. `core` and `lite` also make do with the one tier that they are given, which gives other names, so they say so. */
function unnamedTier(data: Edition): Tier {
  const tier = (['medium', 'small', 'large'] as const).find((name) => data.has(`words-${name}`)) ?? 'medium';
  if (tier !== 'medium' && !announced.has(tier)) {
    announced.add(tier);
    console.warn(
      `namemill: using the ${tier} words, not the default. For the same names everywhere, set lists: '${tier}'.`,
    );
  }
  return tier;
}

/** The built-in words of one tier. The pack is opened when a word is first needed. */
export class Words {
  private readonly data: Edition;
  private readonly tier: Tier | undefined;
  private opened: Pack | undefined;

  constructor(data: Edition, tier: Tier | undefined) {
    this.data = data;
    this.tier = tier;
  }

  get pack(): Pack {
    this.opened ??= this.data.pack(`words-${this.tier ?? unnamedTier(this.data)}`);
    return this.opened;
  }

  /** Ours, if any of our words were used. */
  get screens(): Screens {
    return this.opened ? screensOf(this.opened) : {};
  }

  /** The name of the list of nouns, which are all of them unless the option nouns names a category. */
  nouns(category: string | undefined): string {
    if (category === undefined) return 'noun';
    const { pack } = this;
    const known = pack.tables.flatMap((table) => (table.startsWith('noun.') ? table.slice(5) : []));
    // The part of the pack that comes along with `petname` has no categories.
    if (known.length === 0 && pack.isShipped) throw missingPack(pack.name, pack.edition);
    return `noun.${oneOf('nouns', category, known)}`;
  }

  /** A part of speech, or a category such as `noun.animals`. */
  list(name: string): WordList {
    const { pack } = this;
    // Two verbs can share a form.
    if (name === 'verb.past' || name === 'verb.gerund')
      return this.distinct(name, () => pack.text('verb', name.slice(5)));
    if (pack.has(name, 'word')) return listOf(pack, name, 'word');
    const kind = `${name.split('.')[0]}.`;
    const known = [...PARTS_OF_SPEECH, ...pack.tables].filter((table) => table.startsWith(kind));
    const choices = `Use one of ${(known.length > 0 ? known : PARTS_OF_SPEECH).join(', ')}`;
    throw new NamemillError('usage', `There is no list of words ${quote(name)}. ${choices}.`);
  }

  /** The words that are in any of the lists, each once. */
  union(names: readonly string[], longest = Number.POSITIVE_INFINITY): WordList {
    return this.distinct(`${names.join()} ${longest}`, () =>
      names.flatMap((name) => this.list(name).words.filter((word) => word.length <= longest)),
    );
  }

  private distinct(key: string, words: () => readonly string[]): WordList {
    const made = remember(unions, this.pack, () => new Map<string, WordList>());
    return remember(made, key, () => new WordList([...new Set(words())].sort()));
  }
}
