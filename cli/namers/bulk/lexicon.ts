/** What the rows need to know of each word, worked out when it is first drawn. */
import { bearersOf } from '../../../src/namers/fields/identity.js';
import type { ByWord } from '../../../src/namers/fields/person-fields.js';
import type { Word } from '../../../src/namers/fields/reader.js';
import type { Handles } from '../../../src/namers/fields/usernames.js';
import { countWhile } from '../../../src/space/search.js';
import type { Compiled } from './compile.js';
import { Page } from './page.js';
import type { Skeleton } from './skeleton.js';

/** An entry is these integers, and then the word's code units. */
export enum Entry {
  /** The numbers of pieces, where -1 is none. A word that needs quoting, or could be read as two, has no text. */
  Text,
  Token,
  Initial,
  InitialNumber,
  EndsInDigit,
  /** Where in `shares` its female share is, before its male one. */
  Shares,
  Length,
  Units,
}

/** No format quotes or escapes these. */
const PLAIN = /^[\p{L}\p{N}][\p{L}\p{M}\p{N}'’ .-]*$/u;

export class Lexicon {
  readonly page = new Page();
  entries: Int32Array = new Int32Array(1 << 16);
  readonly shares = [1, 1];
  /** Where the entry of each drawn piece is, or 0 before it is made. */
  readonly entryOf: Int32Array;
  private readonly listed: Compiled['listed'];
  private readonly skeleton: Skeleton;
  private readonly bearers: ReturnType<typeof bearersOf> | undefined;
  private readonly handles: Handles | undefined;
  private unwritten: string[] = [];
  private used = 1;

  constructor({ listed, page }: Compiled, skeleton: Skeleton, people: ByWord | undefined, columns: readonly string[]) {
    this.listed = listed;
    this.skeleton = skeleton;
    this.entryOf = new Int32Array(page.pieces);
    this.bearers = people && !people.sex && columns.includes('sex') ? bearersOf(people.folk) : undefined;
    this.handles = columns.includes('username') || columns.includes('email') ? people?.handles() : undefined;
  }

  wordOf(piece: number): Word {
    const { listed } = this;
    const [first, leaf] = listed[countWhile(listed.length, (i) => listed[i]![0] <= piece) - 1]!;
    return { leaf, row: piece - first, text: leaf.list.word(piece - first), from: 0 };
  }

  /** Numbers a text, whose bytes the page gets at the next `write`. */
  piece(text: string): number {
    return this.page.pieces + this.unwritten.push(text) - 1;
  }

  write(trail: Int32Array, count: number): void {
    this.page.addPieces(this.unwritten, '');
    this.unwritten = [];
    this.page.addTrail(trail, count);
  }

  /** Makes the entry of a drawn piece, which has so many words before it. */
  learn(piece: number, at: number): number {
    const word = this.wordOf(piece);
    const { text, leaf } = word;
    const { separator } = this.skeleton;
    const entry = this.used;
    this.used += Entry.Units + text.length;
    if (this.used > this.entries.length) {
      const larger = new Int32Array(2 * this.used);
      larger.set(this.entries);
      this.entries = larger;
    }
    const { entries } = this;
    let isPlain = PLAIN.test(text);
    for (let i = 0; i < text.length; i++) entries[entry + Entry.Units + i] = text.charCodeAt(i);
    for (let i = 0; i < separator.length; i++) isPlain &&= !text.includes(separator[i]!);
    entries[entry + Entry.Length] = text.length;
    entries[entry + Entry.Text] = isPlain ? this.piece(text) : -1;
    const { female = 1, male = 1 } = this.bearers?.(leaf.slot, text) ?? {};
    if (female !== 1 || male !== 1) entries[entry + Entry.Shares] = this.shares.push(female, male) - 2;
    const handle = this.handles?.(0, at, word, at > 0 ? separator : '');
    if (handle) {
      const { token } = handle;
      const cut = leaf.slot === 'given' ? handle.cut() : undefined;
      // A username that began with a sign would be quoted.
      if (token === '') entries[entry + Entry.Text] = -1;
      entries[entry + Entry.Token] = this.piece(token);
      entries[entry + Entry.EndsInDigit] = Number(token.charCodeAt(token.length - 1) <= 57);
      entries[entry + Entry.Initial] = cut ? this.piece(cut[0]) : -1;
      entries[entry + Entry.InitialNumber] = cut ? this.piece(cut[1]) : -1;
    }
    this.entryOf[piece] = entry;
    return entry;
  }
}
