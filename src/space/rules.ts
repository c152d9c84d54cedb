/** The rules that narrow a space, in the form that both the sampler and the counting read. */
import { remember } from '../remember.js';
import { fold } from '../text/length.js';
import type { Role } from './graph.js';
import type { Matcher } from './matcher.js';
import type { TextIndex } from './text-index.js';

/** No word of the first set may stand directly before a word of the second. */
export type BlockedPairs = readonly (readonly [first: readonly string[], second: readonly string[]])[];

type BlockedAfter = ReadonlyMap<string, readonly ReadonlySet<string>[]>;

// Folding a pack's pairs takes longer than all the rest of making a namer, so namers of one pack share the result.
const indexed = new WeakMap<BlockedPairs, BlockedAfter>();

function indexPairs(pairs: BlockedPairs): BlockedAfter {
  const blockedAfter = new Map<string, Set<string>[]>();
  for (const [firsts, seconds] of pairs) {
    const blocked = new Set(seconds.map(fold));
    for (const first of firsts) remember(blockedAfter, fold(first), () => []).push(blocked);
  }
  return blockedAfter;
}

/** Which words may not follow one another, by their folded keys. Fixed text between two words does not part them. */
export class Neighbours {
  readonly allowRepeats: boolean;
  private readonly blockedAfter: BlockedAfter;
  private paired: ReadonlySet<string> | undefined;

  constructor(allowRepeats: boolean, pairs: BlockedPairs) {
    this.allowRepeats = allowRepeats;
    this.blockedAfter = remember(indexed, pairs, () => indexPairs(pairs));
  }

  forbids(previous: string, next: string): boolean {
    if (previous === next && !this.allowRepeats) return true;
    return this.blockedAfter.get(previous)?.some((blocked) => blocked.has(next)) ?? false;
  }

  isPaired(word: string): boolean {
    this.paired ??= new Set([
      ...this.blockedAfter.keys(),
      ...[...new Set([...this.blockedAfter.values()].flat())].flatMap((set) => [...set]),
    ]);
    return this.paired.has(word);
  }

  /** The words that begin a blocked pair. */
  get firsts(): string[] {
    return [...this.blockedAfter.keys()];
  }

  /** The sets of words that are blocked after one. Many words share a set. */
  pairedAfter(previous: string): readonly ReadonlySet<string>[] {
    return this.blockedAfter.get(previous) ?? [];
  }

  forbiddenAfter(previous: string): string[] {
    const own = this.allowRepeats ? [] : [previous];
    for (const set of this.pairedAfter(previous)) for (const word of set) own.push(word);
    return own;
  }
}

/** A word of a list, or a token of a chain. The empty token ends the chain. */
export interface Piece {
  readonly role: Role;
  /** What it was before it was styled or transformed. */
  readonly source: string;
  readonly text: string;
  readonly length: number;
}

/** Everything that narrows a space. An absent rule allows all. */
export interface Rules {
  readonly minLength?: number | undefined;
  readonly maxLength?: number | undefined;
  /** Must accept the whole name. */
  readonly matcher?: Matcher | undefined;
  /** The part of `matcher` that is about how a name begins, which spares counting the words that begin otherwise. */
  readonly opening?: Matcher | undefined;
  /** Must accept it too, but the names that it refuses are drawn and passed over, as the excluded ones are. */
  readonly lateMatcher?: Matcher | undefined;
  /** The rules about words. It reads all but the fixed text, and a name may end in any of its states. */
  readonly words?: Matcher<Piece> | undefined;
  /** The same rules in fewer states, which take time to find and are worth it only for counting. */
  readonly wordsToCount?: (() => Matcher<Piece> | undefined) | undefined;
  readonly neighbours?: Neighbours | undefined;
  /** Whole names to leave out. */
  readonly excluded?: TextIndex | undefined;
}
