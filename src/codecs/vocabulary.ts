/** Looks typed words up in a codec's list, forgiving case, accents and separators. */
import { NamemillError, quote } from '../errors.js';
import { badData, type Typed } from './codec.js';
import { faultsOf } from './list-faults.js';
import { folded, keyOf, loosened, piecesOf, slips } from './spelling.js';
import { MAX_WORD_LENGTH } from './word-source.js';

export const UNKNOWN = -1;

/** Together these keep an encoding within what an engine holds in one array and one string. */
export const MAX_WORDS = 1 << 24;
const MAX_CHARACTERS = 1 << 28;

/** Each word as it was typed, and its index in the list or `UNKNOWN`. */
export interface Reading {
  readonly words: readonly string[];
  readonly indexes: number[];
}

/** A checked word list, and the way back from typed words to their indexes. */
export class Vocabulary {
  readonly words: readonly string[];
  private readonly keys: readonly string[];
  private readonly exact: ReadonlyMap<string, number>;
  private readonly mostPieces: number;
  private readonly mostWords: number;
  private loose: Map<string, number> | undefined;

  constructor(words: readonly string[]) {
    if (words.length < 2) throw badData(`A list needs at least 2 words, and this has ${words.length}. Add more.`);
    this.words = words;
    this.keys = words.map(keyOf);
    const [fault] = faultsOf(words, this.keys);
    if (fault) throw badData(`In the word list, ${fault.message}`);
    this.exact = new Map(this.keys.map((key, index) => [key, index]));
    this.mostPieces = this.keys.reduce((most, key) => Math.max(most, key.split(' ').length), 1);
    const longest = words.reduce((most, word) => Math.max(most, word.length), 1);
    this.mostWords = Math.min(MAX_WORDS, Math.floor(MAX_CHARACTERS / (longest + 1)));
  }

  /** Called before the work of encoding, so that too much data fails at once. */
  requireRoom(count: number): void {
    if (count <= this.mostWords) return;
    const message = `That makes ${count} words, and the limit is ${this.mostWords}. Encode a hash of the data instead.`;
    throw new NamemillError('limit', message);
  }

  write(indexes: Iterable<number>): string {
    return Array.from(indexes, (index) => this.words[index]).join(' ');
  }

  /** Takes the longest entry at each point, which `faultsOf` has shown to be the only reading. */
  read(typed: Typed): Reading {
    const pieces = piecesOf(typed);
    const words: string[] = [];
    const indexes: number[] = [];
    for (let at = 0; at < pieces.length; ) {
      let length = Math.min(this.mostPieces, pieces.length - at) + 1;
      let word: string;
      let index: number;
      do {
        word = --length === 1 ? pieces[at]! : pieces.slice(at, at + length).join(' ');
        index = this.exact.get(word) ?? this.exact.get(folded(word)) ?? UNKNOWN;
        // A loose match of several pieces may not outrank an exact one of the first.
        if (index === UNKNOWN && !this.exact.has(folded(pieces[at]!))) index = this.findLoosely(word);
      } while (index === UNKNOWN && length > 1);
      const compound = index === UNKNOWN ? this.findCompound(word, pieces[at + 1]) : UNKNOWN;
      if (compound !== UNKNOWN) [word, index, length] = [`${word} ${pieces[at + 1]}`, compound, 2];
      words.push(word);
      indexes.push(index);
      at += length;
    }
    return { words, indexes };
  }

  /** Like `read`, but an unknown word is an error. `fits` limits which words are suggested for a position. */
  readKnown(typed: Typed, fits?: (index: number, at: number) => boolean): Reading {
    const reading = this.read(typed);
    const at = reading.indexes.indexOf(UNKNOWN);
    if (at >= 0) throw badData(this.describeUnknown(reading, at, fits));
    return reading;
  }

  describeUnknown({ words }: Reading, at: number, fits?: (index: number, at: number) => boolean): string {
    const key = folded(words[at]!.slice(0, MAX_WORD_LENGTH));
    let nearest = 0;
    let least = Number.POSITIVE_INFINITY;
    for (const [index, candidate] of this.keys.entries()) {
      // Of equally near words, one that starts the same is likelier: people get the first letter right.
      const cost = fits?.(index, at) === false ? least : 2 * slips(key, candidate) + Number(key[0] !== candidate[0]);
      if (cost < least) [nearest, least] = [index, cost];
    }
    return `Word ${at + 1}, ${quote(words[at])}, is not in the list. The nearest word is ${quote(this.words[nearest])}.`;
  }

  /** `snow man` is `snowman`, provided that neither half is in the list. */
  private findCompound(first: string, second: string | undefined): number {
    if (second === undefined || this.exact.has(folded(second)) || this.findLoosely(second) !== UNKNOWN) return UNKNOWN;
    return this.exact.get(folded(first + second)) ?? UNKNOWN;
  }

  /** A spelling without its accents counts only if it fits a single word. */
  private findLoosely(word: string): number {
    if (!this.loose) {
      this.loose = new Map();
      for (const [index, key] of this.keys.map(loosened).entries()) {
        this.loose.set(key, this.loose.has(key) ? UNKNOWN : index);
      }
    }
    return this.loose.get(loosened(word)) ?? UNKNOWN;
  }
}

export function requireSize(codec: string, words: readonly string[], size: number): readonly string[] {
  if (words.length === size) return words;
  throw badData(`${codec} needs a list of exactly ${size} words, and this has ${words.length}. Use another list.`);
}
