/**
 * The fast path for drawing from any tree under any rules. It is the Sampler with a memory: what a draw leads to is
 * worked out when it first comes up, and kept in flat tables. It takes the same random words and gives the same names.
 */
import type { Random } from '../../random/random.js';
import { remember } from '../../remember.js';
import type { Rules } from '../rules.js';
import { picker } from '../sampler.js';
import { entryAt } from '../search.js';
import type { Space } from '../space.js';
import { firstMove } from './cells.js';
import { Keys } from './keys.js';
import { Heading, Kind, Move, Next } from './offsets.js';
import { type Place, runOf } from './places.js';
import { Tables } from './tables.js';

export class Machine {
  readonly tables: Tables;
  private readonly keys: Keys;
  private readonly minLength: number;
  private readonly maxLength: number;
  private readonly countsLength: boolean;
  private readonly pickers = new Map<Place, (random: Random) => number>();

  private constructor(tables: Tables, keys: Keys, { minLength = 0, maxLength = Number.POSITIVE_INFINITY }: Rules) {
    this.tables = tables;
    this.keys = keys;
    this.minLength = minLength;
    this.maxLength = maxLength;
    this.countsLength = minLength > 0 || maxLength < Number.POSITIVE_INFINITY;
  }

  /** For a space that is drawn from by trial. */
  static of(space: Space, rules: Rules): Machine | undefined {
    const run = runOf(space);
    const keys = run.place && Keys.of(rules.neighbours);
    return keys && new Machine(new Tables(run, rules, keys), keys, rules);
  }

  attempt(random: Random): string | undefined {
    let { cells } = this.tables;
    const { texts, lengths } = this.tables.pieces;
    let text = '';
    for (let stop: number = Next.Start, length = 0, inChain = 0, previous = 0; ; ) {
      const bound = cells[stop + Heading.Bound]!;
      let move: number;
      if (bound === 0) move = firstMove(cells, stop) + Move.Size * this.pickWide(stop, random);
      else {
        const word = random.fairWord(bound);
        move = cells[stop + Heading.Size + (word >>> cells[stop + Heading.Shift]!)]!;
        while (cells[move + Move.Last]! < (word ^ (1 << 31))) move += Move.Size;
      }
      if (cells[move + Move.Next] === Next.Unknown) cells = this.tables.resolve(stop, move);
      const next = cells[move + Move.Next]!;
      if (next === Next.Dead) return undefined;
      const piece = cells[move + Move.Piece]!;
      const key = cells[move + Move.Key]!;
      const kind = cells[stop + Heading.Kind]!;
      if (this.countsLength) length += lengths[piece]!;
      if (length > this.maxLength) return undefined;
      if (kind === Kind.List) {
        if (this.keys.forbids(previous, key)) return undefined;
        previous = key;
      } else if (kind === Kind.Chain) {
        if (key === 0 ? inChain < cells[stop + Heading.Least]! : inChain + key > cells[stop + Heading.Most]!)
          return undefined;
        inChain = key && inChain + key;
        previous = 0;
      }
      text += texts[piece]!;
      if (next === Next.Finished) return length >= this.minLength ? text : undefined;
      stop = next;
    }
  }

  /** The outcome of a draw whose bound is too wide for the tables. */
  private pickWide(stop: number, random: Random): number {
    const { place, state } = this.tables.stops.get(stop)!;
    const { space } = place;
    if (space.kind === 'list') return space.list.draw(random);
    if (space.kind === 'chain') return entryAt(space.chain.moves(state).cumulative, random.below(space.chain.scale));
    return remember(this.pickers, place, () => picker(space.weights))(random);
  }
}
