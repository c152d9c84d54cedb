/** Follows a text through several parts of a graph at once, to see which of them spell it too, and with what chance. */
import { remember } from '../../remember.js';
import type { Conflicts } from '../../space/conflicts.js';
import { type Fan, type Graph, targetOf, tooMuchCounting } from '../../space/graph.js';
import type { Tokens } from '../../space/tokens.js';

/** Bounds the memory, as MAX_FANS does. Lists stay far below it; two similar models of invented names do not. */
const MAX_MOVES = 3_000_000;

/** Where one of the others stands: at a fan, perhaps partway through a word of it. */
interface Position {
  readonly id: number;
  readonly fan: Fan;
  readonly begun: string;
  readonly previous: string | undefined;
  readonly arrivals: Map<Tokens, [token: number, arrival: Arrival][]>;
}

type Arrival = readonly [position: Position, chance: number];

/** All who have kept up with the text so far. */
export interface Followers {
  readonly id: number;
  readonly positions: readonly Position[];
  readonly moves: Map<Tokens, Map<number, Move>>;
}

export interface Move {
  readonly to: Followers;
  /** By threes: a place among the followers before, one among those after, and the chance of going between them. */
  readonly links: readonly number[];
}

export class Following {
  private readonly positions = new Map<string, Position>();
  private readonly groups = new Map<string, Followers>();
  private moves = 0;
  private readonly graph: Graph;
  private readonly conflicts: Conflicts;
  private readonly chanceOf: (fan: Fan, token: number) => number;

  constructor(graph: Graph, conflicts: Conflicts, chanceOf: (fan: Fan, token: number) => number) {
    this.graph = graph;
    this.conflicts = conflicts;
    this.chanceOf = chanceOf;
  }

  startingAt(fans: readonly Fan[]): Followers {
    return this.groupOf(fans.map((fan) => this.positionOf(fan, '', undefined)));
  }

  /** For the tokens that some of them can follow. */
  movesOf(followers: Followers, tokens: Tokens): ReadonlyMap<number, Move> {
    return remember(followers.moves, tokens, () => {
      const byToken = new Map<number, [from: number, arrival: Arrival][]>();
      followers.positions.forEach((position, from) => {
        for (const [token, arrival] of this.arrivalsOf(position, tokens))
          remember(byToken, token, () => []).push([from, arrival]);
      });
      this.moves += byToken.size;
      if (this.moves > MAX_MOVES) throw tooMuchCounting();
      const moves = Array.from(byToken, ([token, arrivals]): [number, Move] => {
        const to = this.groupOf([...new Set(arrivals.map(([, [position]]) => position))].sort((a, b) => a.id - b.id));
        const links = arrivals.flatMap(([from, [position, chance]]) => [from, to.positions.indexOf(position), chance]);
        return [token, { to, links }];
      });
      return new Map(moves);
    });
  }

  /** For each of them, the chance of ending here. */
  endings({ positions }: Followers): number[] {
    const ending = (fan: Fan | undefined): number => {
      if (!fan || fan === this.graph.end) return Number(Boolean(fan));
      const silent = fan.place.tokens.withText('');
      return silent.reduce((sum, token) => sum + this.chanceOf(fan, token) * ending(targetOf(fan, token)), 0);
    };
    return positions.map(({ fan, begun }) => (begun === '' ? ending(fan) : 0));
  }

  private groupOf(positions: readonly Position[]): Followers {
    const key = positions.map(({ id }) => id).join();
    return remember(this.groups, key, () => ({ id: this.groups.size, positions, moves: new Map() }));
  }

  private positionOf(fan: Fan, begun: string, previous: string | undefined): Position {
    const make = (): Position => ({ id: this.positions.size, fan, begun, previous, arrivals: new Map() });
    return remember(this.positions, `${fan.id}\n${begun}\n${previous}`, make);
  }

  private arrivalsOf(position: Position, tokens: Tokens): [token: number, arrival: Arrival][] {
    const { fan, begun, previous } = position;
    return remember(position.arrivals, tokens, () =>
      tokens.texts.flatMap((text, token) => {
        const arrivals = text === '' ? [[position, 1] as const] : this.read(fan, begun + text, previous, text, begun);
        return arrivals.map((arrival): [number, Arrival] => [token, arrival]);
      }),
    );
  }

  private read(fan: Fan, text: string, previous: string | undefined, whole: string, begun = ''): Arrival[] {
    const { tokens } = fan.place;
    const arrivals: Arrival[] = [];
    if (!tokens.extending(text).next().done) arrivals.push([this.positionOf(fan, text, previous), 1]);
    for (const token of tokens.at(text, 0)) {
      const [target, own] = [targetOf(fan, token), tokens.texts[token]!];
      if (!target || (begun !== '' && own.length <= begun.length)) continue;
      if (this.conflicts.blocked(fan, previous).includes(token)) continue;
      // After a word that the leader has too, the leader's own rules on neighbours serve for both.
      const isShared = fan.place.role === 'word' && own === whole;
      const last = isShared ? undefined : this.conflicts.previousAfter(fan, token, target, previous);
      const rest = text.slice(own.length);
      const onward: Arrival[] = rest ? this.read(target, rest, last, whole) : [[this.positionOf(target, '', last), 1]];
      for (const [position, chance] of onward) arrivals.push([position, chance * this.chanceOf(fan, token)]);
    }
    return arrivals;
  }
}
