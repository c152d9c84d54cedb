import { remember } from '../remember.js';
import type { Fan, Graph } from './graph.js';
import type { Neighbours } from './rules.js';
import type { Tokens } from './tokens.js';

type Sample = readonly [token: number, count: bigint];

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
  private readonly clashCache = new Map<string, readonly Sample[]>();
  private readonly listIds = new Map<Tokens, number>();
  private readonly groupings = new Map<Tokens, Set<Int32Array>>();
  private readonly kinds = new Map<string, number>();
  private readonly kindIds = new Map<string, number>();

  constructor(graph: Graph, neighbours: Neighbours | undefined) {
    this.neighbours = neighbours;
    const nothing: readonly Tokens[] = [];
    for (const fan of graph.fans) {
      const { role, tokens } = fan.place;
      if (role === 'word') remember(this.groupings, tokens, () => new Set<Int32Array>()).add(fan.groupOf!);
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

  /** The words of a fan that forbid some word after them: one of each kind, with how many there are of it. */
  clashing(fan: Fan): readonly Sample[] {
    const { role, tokens } = fan.place;
    const lists = role === 'word' ? this.listsAfter(fan) : [];
    if (lists.length === 0) return [];
    const ids = [tokens, ...lists].map((list) => remember(this.listIds, list, () => this.listIds.size));
    return remember(this.clashCache, ids.join(), () => {
      const samples = new Map<string, Sample>();
      tokens.keys.forEach((key, token) => {
        if (!lists.some((list) => this.blockedIn(list, key).length > 0)) return;
        // One list can hold a word in two spellings.
        const kind = `${this.kindOf(key)} ${tokens.withKey(key).indexOf(token)}`;
        const [first, count] = samples.get(kind) ?? [token, 0n];
        samples.set(kind, [first, count + 1n]);
      });
      return [...samples.values()];
    });
  }

  /**
   * Words of one kind weigh the same and lead to the same places wherever they stand, and are in no blocked pair.
   * Swapping two of them changes no count, so what is worked out for one serves all.
   */
  kindOf(key: string): number {
    const known = this.kinds.get(key);
    if (known !== undefined) return known;
    const traits = Array.from(this.groupings, ([tokens, groupings]) =>
      tokens
        .withKey(key)
        .map((row) => [tokens.weights[row], ...Array.from(groupings, (groupOf) => groupOf[row])].join(' ')),
    );
    const signature = this.neighbours!.isPaired(key) ? `\n${key}` : traits.join(';');
    const kind = remember(this.kindIds, signature, () => this.kindIds.size);
    this.kinds.set(key, kind);
    return kind;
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
