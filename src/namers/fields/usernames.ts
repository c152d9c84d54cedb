/**
 * A username for each name, with no two alike and no list of those given out. Each word becomes its ASCII letters, and a
 * number tells it from the other words that could stand in its place and come to the same: José is `jose` and Jose `jose2`.
 */
import { remember } from '../../remember.js';
import type { ListSpace, Space } from '../../space/space.js';
import type { WordList } from '../../space/word-list.js';
import type { Forms } from '../people/folk.js';
import { type Identity, lotOf, USES } from './identity.js';
import { sourceOf, type Word } from './reader.js';

/** Out of 20: the sign between the words, and whether the given name is cut to its initial. */
export const SHAPES = [
  [9, '.', false],
  [12, '_', false],
  [13, '-', false],
  [18, '.', true],
  [20, '_', true],
] as const;

export function shapeOf(hash: number): number {
  const lot = lotOf(hash, USES.shape) * 20;
  return SHAPES.reduce((passed, shape) => passed + Number(lot >= shape[0]), 0);
}

const LOADED_NUMBER = /69|88|420|666/;

/** A list that can stand at one place of a name, after a fixed text. */
interface Stand {
  readonly leaf: ListSpace;
  readonly before: string;
  readonly spell: (word: string) => string;
}

function lettersOf(text: string): string {
  const small = text.toLowerCase();
  return /[^a-z\d]/.test(small) ? small.replace(/[^a-z\d]/g, '') : small;
}

/** Words that come to the same letters, or the same initial. The commonest needs no number. */
class Rivals {
  private readonly first: string;
  private readonly share: number;
  /** Most words have no rival, and need no table. */
  private shares: Map<string, number> | undefined;
  private numbers: Map<string, string> | undefined;

  constructor(word: string, share: number) {
    this.first = word;
    this.share = share;
  }

  add(word: string, share: number): void {
    this.shares ??= new Map([[this.first, this.share]]);
    this.shares.set(word, Math.max(share, this.shares.get(word) ?? 0));
  }

  numberOf(word: string): string {
    if (!this.shares || this.shares.size === 1) return '';
    let number = 0;
    this.numbers ??= new Map(
      [...this.shares]
        .sort(([a, m], [b, n]) => n - m || (a < b ? -1 : 1))
        .map(([own]) => {
          do number++;
          while (LOADED_NUMBER.test(String(number)));
          return [own, number === 1 ? '' : String(number)];
        }),
    );
    return this.numbers.get(word)!;
  }
}

/** All that can stand as the first word of a name, or as the second, and so on. */
class Place {
  readonly stands: Stand[] = [];
  /** The fixed texts before the words that are invented, or digits. */
  readonly beforeChains: string[] = [];
  private readonly grouped = new Map<boolean, Map<string, Rivals>>();

  rivals(letters: string, byInitial = false): Rivals | undefined {
    const groups = remember(this.grouped, byInitial, () => {
      const found = new Map<string, Rivals>();
      for (const { leaf, before, spell } of this.stands) {
        const { words, sources, total } = leaf.list;
        words.forEach((word, row) => {
          const letters = lettersOf(spell(sources[row]!));
          const key = byInitial ? letters.slice(0, 1) : letters;
          const share = leaf.list.weight(row) / total;
          const known = found.get(key);
          if (known) known.add(before + word, share);
          else found.set(key, new Rivals(before + word, share));
        });
      }
      return found;
    });
    return groups.get(letters);
  }

  /** Invented words are too many to rank, so their number says where their signs stood. No rank begins with 0. */
  chainNumber(text: string, before: string): string {
    let code = BigInt(this.beforeChains.indexOf(before));
    for (const { 0: sign, index } of text.matchAll(/[^A-Za-z\d]/g))
      code = (code * 1000n + BigInt(4 * index + " '-".indexOf(sign) + 2)) * BigInt(this.beforeChains.length);
    const isListed = this.stands.length > 0 && this.rivals(lettersOf(text));
    return (isListed ? '0' : '') + (code || '');
  }
}

function placesOf(members: readonly Space[], spellings: readonly Forms[]): Place[] {
  const places: Place[] = [];
  members.forEach((member, i) => {
    const seen = new Map<WordList, Set<string>>();
    const visit = (space: Space, [at, before]: readonly [number, string]): readonly [number, string] => {
      if (space.kind === 'text') return [at, before + space.text];
      if (space.kind === 'sequence')
        return space.parts.reduce((next, part) => visit(part, next), [at, before] as const);
      if (space.kind === 'choice') return space.options.map((option) => visit(option, [at, before]))[0]!;
      places[at] ??= new Place();
      const { stands, beforeChains } = places[at];
      if (space.kind === 'chain') {
        if (!beforeChains.includes(before)) beforeChains.push(before);
      } else {
        const known = remember(seen, space.list, () => new Set<string>());
        if (known.size < known.add(`${at} ${before}`).size)
          stands.push({ leaf: space, before, spell: spellings[i]!(space.slot) });
      }
      return [at + 1, ''];
    };
    visit(member, [0, '']);
  });
  return places;
}

/** What a word adds to a username. */
export interface Handle {
  readonly token: string;
  /** For a given name that may be cut to its initial: that, and its number. */
  cut(): readonly [initial: string, number: string] | undefined;
}

/** `at` counts the words before this one, and `before` is the fixed text since the last of them. */
export type Handles = (member: number, at: number, word: Word, before: string) => Handle;

export function handlesOf(members: readonly Space[], spellings: readonly Forms[]): Handles {
  const places = placesOf(members, spellings);
  const make: Handles = (member, at, word, before) => {
    const { leaf, row, text } = word;
    const place = places[at]!;
    const letters = lettersOf(spellings[member]!(leaf.slot)(sourceOf(word)));
    const initial = letters[0];
    let cut: ReturnType<Handle['cut']>;
    return {
      token: letters + (row < 0 ? place.chainNumber(text, before) : place.rivals(letters)!.numberOf(before + text)),
      cut() {
        // The initial must be no word itself.
        if (cut || initial === undefined || place.beforeChains.length > 0 || place.rivals(initial)) return cut;
        cut = [initial, place.rivals(initial, true)!.numberOf(before + text)];
        return cut;
      },
    };
  };
  const known = places.map(() => new Map<Word['leaf'], Handle[]>());
  return (member, at, word, before) => {
    if (word.row < 0) return make(member, at, word, before);
    const { leaf } = word;
    const handles = known[at]!.get(leaf) ?? remember(known[at]!, leaf, () => new Array((leaf as ListSpace).list.size));
    handles[word.row] ??= make(member, at, word, before);
    return handles[word.row]!;
  };
}

export function usernamer(handles: Handles): (identity: Identity) => string {
  return ({ name, member, words, hash }) => {
    const own = words.map((word, i) =>
      handles(member, i, word, name.slice(i && words[i - 1]!.from + words[i - 1]!.text.length, word.from)),
    );
    const [, sign, isCut] = SHAPES[shapeOf(hash)]!;
    const tokens = own.map(({ token }) => token);
    const given = isCut && words.length > 1 ? words.findIndex(({ leaf }) => leaf.slot === 'given') : -1;
    // The initial's number goes at the very end, which must be free for it.
    const cut = given >= 0 && (given === words.length - 1 || !/\d$/.test(tokens.at(-1)!)) && own[given]!.cut();
    if (!cut) return tokens.join(sign);
    tokens[given] = cut[0];
    return tokens.join(sign) + cut[1];
  };
}
