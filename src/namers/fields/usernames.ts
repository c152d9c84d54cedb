/**
 * A username for each name, with no two alike and no list of those given out. Each word becomes its ASCII letters, and a
 * number tells it from the other words that could stand in its place and come to the same: José is `jose` and Jose `jose2`.
 */
import { remember } from '../../remember.js';
import type { ListSpace, Space } from '../../space/space.js';
import type { WordList } from '../../space/word-list.js';
import type { Forms } from '../people/folk.js';
import { type Identity, lotOf, USES } from './identity.js';
import type { Word } from './reader.js';

/** Out of 20: the sign between the words, and whether the given name is cut to its initial. */
const SHAPES = [
  [9, '.', false],
  [12, '_', false],
  [13, '-', false],
  [18, '.', true],
  [20, '_', true],
] as const;

const LOADED_NUMBER = /69|88|420|666/;

/** A list that can stand at one place of a name, after a fixed text. */
interface Stand {
  readonly leaf: ListSpace;
  readonly before: string;
  readonly spell: (word: string) => string;
}

function lettersOf(text: string): string {
  return text.toLowerCase().replace(/[^a-z\d]/g, '');
}

/** Words that come to the same letters, or the same initial. The commonest needs no number. */
class Rivals {
  private readonly shares = new Map<string, number>();
  private numbers: Map<string, string> | undefined;

  add(word: string, share: number): void {
    this.shares.set(word, Math.max(share, this.shares.get(word) ?? 0));
  }

  numberOf(word: string): string {
    if (this.shares.size === 1) return '';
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
          const key = lettersOf(spell(sources[row]!)).slice(0, byInitial ? 1 : undefined);
          remember(found, key, () => new Rivals()).add(before + word, leaf.list.weight(row) / total);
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

export function usernamer(members: readonly Space[], spellings: readonly Forms[]): (identity: Identity) => string {
  const places = placesOf(members, spellings);
  return ({ name, member, words, hash }) => {
    const before = (i: number): string =>
      name.slice(i && words[i - 1]!.from + words[i - 1]!.text.length, words[i]!.from);
    const letters = words.map(({ leaf, row, text }) =>
      lettersOf(spellings[member]!(leaf.slot)(leaf.kind === 'list' ? leaf.list.source(row) : text)),
    );
    const numbers = words.map(({ row, text }: Word, i) =>
      row < 0 ? places[i]!.chainNumber(text, before(i)) : places[i]!.rivals(letters[i]!)!.numberOf(before(i) + text),
    );
    const lot = lotOf(hash, USES.shape) * 20;
    const [, sign, isCut] = SHAPES.find(([upTo]) => lot < upTo)!;
    const tokens = letters.map((own, i) => own + numbers[i]);
    const given = isCut && words.length > 1 ? words.findIndex(({ leaf }) => leaf.slot === 'given') : -1;
    const initial = letters[given]?.[0];
    // The initial's number goes at the very end, which must be free for it, and the initial must be no word itself.
    const isFree = initial !== undefined && (given === words.length - 1 || !/\d$/.test(tokens.at(-1)!));
    if (!isFree || places[given]!.beforeChains.length > 0 || places[given]!.rivals(initial)) return tokens.join(sign);
    tokens[given] = initial;
    return tokens.join(sign) + places[given]!.rivals(initial, true)!.numberOf(before(given) + words[given]!.text);
  };
}
