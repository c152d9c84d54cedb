import { remember } from '../remember.js';
import type { Fan, Graph } from './graph.js';
import type { Neighbours } from './rules.js';
import type { Tokens } from './tokens.js';

const NONE: readonly number[] = [];

/**
 * The neighbour rules, as they meet a graph. The previous word is not part of a fan, which would multiply the graph
 * by the size of a list. Walkers carry it instead, and only while it can still forbid something.
 */
export class Conflicts {
  private readonly neighbours: Neighbours | undefined;
  /** For each fan, the lists that its next word can come from. */
  private readonly upcoming: (readonly Tokens[])[] = [];
  private readonly blockedCache = new Map<Tokens, Map<string, readonly number[]>>();
  private readonly clashCache = new Map<Tokens, Map<Tokens, readonly number[]>>();

  constructor(graph: Graph, neighbours: Neighbours | undefined) {
    this.neighbours = neighbours;
    const nothing: readonly Tokens[] = [];
    for (const fan of graph.fans) {
      const { role, tokens } = fan.place;
      if (!neighbours || (role !== 'word' && role !== 'glue')) this.upcoming.push(nothing);
      else this.upcoming.push(role === 'word' ? [tokens] : this.listsAfter(fan));
    }
  }

  /** The tokens of a fan that may not follow the previous word, in order. */
  blocked(fan: Fan, previous: string | undefined): readonly number[] {
    return previous === undefined || fan.place.role !== 'word' ? NONE : this.blockedIn(fan.place.tokens, previous);
  }

  /** The previous word once a token is taken, if it still matters at the target. */
  previousAfter(fan: Fan, token: number, target: Fan, previous: string | undefined): string | undefined {
    const lists = this.upcoming[target.id]!;
    if (lists.length === 0) return undefined;
    const { role, tokens } = fan.place;
    if (role !== 'word') return role === 'glue' ? previous : undefined;
    const key = tokens.keys[token]!;
    return lists.some((list) => this.blockedIn(list, key).length > 0) ? key : undefined;
  }

  /** The words of a fan that forbid some word after them. */
  clashing(fan: Fan): readonly number[] {
    const { role, tokens } = fan.place;
    if (role !== 'word') return NONE;
    const byList = remember(this.clashCache, tokens, () => new Map<Tokens, readonly number[]>());
    const found = this.listsAfter(fan).map((list) =>
      remember(byList, list, () => [...tokens.keys.keys()].filter((i) => this.blockedIn(list, tokens.keys[i]!).length)),
    );
    return found.length === 1 ? found[0]! : [...new Set(found.flat())];
  }

  private listsAfter(fan: Fan): Tokens[] {
    return [...new Set(fan.targets.flatMap((target) => (target ? this.upcoming[target.id]! : [])))];
  }

  private blockedIn(tokens: Tokens, previous: string): readonly number[] {
    const known = this.blockedCache.get(tokens)?.get(previous);
    if (known) return known;
    const rows = new Set(this.neighbours!.forbiddenAfter(previous).flatMap((key) => tokens.withKey(key)));
    const blocked = rows.size === 0 ? NONE : [...rows].sort((a, b) => a - b);
    remember(this.blockedCache, tokens, () => new Map<string, readonly number[]>()).set(previous, blocked);
    return blocked;
  }
}
