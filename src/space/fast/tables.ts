/** Fills a machine's cells: works out what a move leads to, as the Sampler would, when it is first made. */
import { remember } from '../../remember.js';
import { POSITIONS, type Position, positionAfter } from '../../text/case.js';
import { lengthOf } from '../../text/length.js';
import { REJECT } from '../matcher.js';
import type { Piece, Rules } from '../rules.js';
import type { ChainSpace, ListSpace } from '../space.js';
import { firstMove, guideBits, type Line, writeLine } from './cells.js';
import type { Keys } from './keys.js';
import { Heading, Kind, Move, Next } from './offsets.js';
import type { Place, Run } from './places.js';

const MAX_CELLS = 16_000_000;

/** What the moves write: a word or token, and the fixed text up to the next draw. */
export interface Pieces {
  readonly texts: string[];
  /** All 0, unless a rule is about length. */
  readonly lengths: number[];
}

/** All that decides what a draw can lead to, but for the lengths and the previous word. */
interface Stop {
  readonly place: Place;
  readonly matched: number;
  readonly wordState: number;
  readonly state: number;
  readonly filterState: number;
  /** Absent before a chain's first token. */
  readonly position: Position | undefined;
}

function lineOf(space: Place['space'], state: number): Line {
  if (space.kind === 'list')
    return { bound: space.list.total, cumulative: space.list.cumulative, moves: space.list.size };
  if (space.kind === 'chain') {
    const { cumulative } = space.chain.moves(state);
    // One more move takes what is left of the scale, and is a dead end.
    return {
      bound: space.chain.scale,
      cumulative,
      moves: cumulative.length + Number(cumulative[cumulative.length - 1] !== space.chain.scale),
    };
  }
  let bound = 0;
  const cumulative = space.weights.map((weight) => {
    bound += Number(weight);
    return bound;
  });
  return { bound, cumulative, moves: cumulative.length };
}

export class Tables {
  cells: Int32Array = new Int32Array(1 << 12);
  readonly stops = new Map<number, Stop>();
  readonly pieces: Pieces;
  private readonly rules: Rules;
  private readonly keys: Keys;
  private readonly lead: readonly string[];
  private readonly tokenPieces = new Map<string, number>();
  private used: number = Next.Start;

  /** The run must have a place, and its text must keep the rules, as that of any space does that is drawn by trial. */
  constructor({ texts, place }: Run, rules: Rules, keys: Keys, pieces: Pieces = { texts: [], lengths: [] }) {
    this.rules = rules;
    this.keys = keys;
    this.pieces = pieces;
    this.lead = texts;
    this.enter(place!, 0, 0);
  }

  /** Whether they should be let go, so that memory stays flat. */
  get isFull(): boolean {
    return this.used > MAX_CELLS;
  }

  /** Fills in a move of the stop. Returns the cells, which may have grown. */
  resolve(at: number, move: number): Int32Array {
    const stop = this.stops.get(at)!;
    const { space, runs } = stop.place;
    const index = (move - firstMove(this.cells, at)) / Move.Size;
    const texts = at === Next.Start ? [...this.lead] : [];
    let next: number;
    if (space.kind === 'list') next = this.takeWord(stop, space, index, move, texts);
    else if (space.kind === 'chain') next = this.takeToken(stop, space, index, move, texts);
    else next = this.follow(stop, stop.wordState, move, texts, runs[index]!);
    this.cells[move + Move.Next] = next;
    return this.cells;
  }

  private enter(
    place: Place,
    matched: number,
    wordState: number,
    state = 0,
    filterState = 0,
    position?: Position,
  ): number {
    const inChain = (filterState * 67108864 + state) * 4 + POSITIONS.indexOf(position!);
    const id = matched || wordState ? `${inChain} ${matched} ${wordState}` : inChain;
    const known = place.stops.get(id);
    if (known) return known;
    const { space } = place;
    const line = lineOf(space, state);
    if (line.bound === 0) return Next.Dead;
    const stop = this.used;
    this.used += Heading.Size + (1 << guideBits(line)) + Move.Size * line.moves;
    if (this.used > this.cells.length) {
      const larger = new Int32Array(2 * this.used);
      larger.set(this.cells);
      this.cells = larger;
    }
    const { cells } = this;
    writeLine(cells, stop, line);
    if (space.kind === 'list') cells[stop + Heading.Kind] = Kind.List;
    if (space.kind === 'chain') {
      cells[stop + Heading.Kind] = Kind.Chain;
      cells[stop + Heading.Least] = space.chain.minLength;
      cells[stop + Heading.Most] = space.chain.maxLength;
    }
    this.stops.set(stop, { place, matched, wordState, state, filterState, position });
    place.stops.set(id, stop);
    return stop;
  }

  private takeWord(stop: Stop, { list }: ListSpace, index: number, move: number, texts: string[]): number {
    const text = list.word(index);
    texts.push(text);
    this.cells[move + Move.Key] = this.keys.idOf(list.key(index));
    return this.follow(stop, this.read(stop, 'word', list.source(index), text), move, texts, stop.place.runs[0]!);
  }

  private takeToken(
    stop: Stop,
    { chain, isWord, spell }: ChainSpace,
    index: number,
    move: number,
    texts: string[],
  ): number {
    const { place, state, filterState, position = 'first' } = stop;
    const { tokens, next } = chain.moves(state);
    const token = tokens[index];
    if (token === undefined) return Next.Dead;
    const text = token && spell(token, position);
    const wordState = this.read(stop, isWord && !stop.position ? 'initial' : 'letter', token, text);
    if (token === '') {
      const isWhole = chain.filter?.accepts(filterState) ?? true;
      return isWhole ? this.follow(stop, wordState, move, texts, place.runs[0]!) : Next.Dead;
    }
    texts.push(text);
    this.cells[move + Move.Key] = lengthOf(token);
    const filtered = wordState === REJECT ? REJECT : (chain.filter?.step(filterState, token) ?? 0);
    const matched = filtered === REJECT ? REJECT : this.write(stop, move, texts);
    if (matched === REJECT) return Next.Dead;
    return this.enter(place, matched, wordState, next[index]!, filtered, positionAfter(token, position));
  }

  private read({ wordState }: Stop, role: Piece['role'], source: string, text: string): number {
    return this.rules.words?.step(wordState, { role, source, text, length: lengthOf(text) }) ?? 0;
  }

  /** Writes the texts and a run, and gives the stop after that. */
  private follow(stop: Stop, wordState: number, move: number, texts: string[], run: Run): number {
    const matched = wordState === REJECT ? REJECT : this.write(stop, move, texts.concat(run.texts));
    if (matched === REJECT) return Next.Dead;
    if (run.place) return this.enter(run.place, matched, wordState);
    return (this.rules.matcher?.accepts(matched) ?? true) ? Next.Finished : Next.Dead;
  }

  /** Gives a move its piece, and returns the matcher's state after that. */
  private write(stop: Stop, move: number, texts: readonly string[]): number {
    const { matcher, minLength, maxLength } = this.rules;
    let { matched } = stop;
    if (matcher) for (const text of texts) if (matched !== REJECT) matched = matcher.step(matched, text);
    const add = (): number => {
      const counted = (minLength ?? maxLength) === undefined ? [] : texts;
      this.pieces.lengths.push(counted.reduce((sum, text) => sum + lengthOf(text), 0));
      // Joining makes one flat string where + would make a tree.
      return this.pieces.texts.push(texts.join('')) - 1;
    };
    const isToken = stop.place.space.kind === 'chain' && texts.length < 2;
    this.cells[move + Move.Piece] = isToken ? remember(this.tokenPieces, texts[0] ?? '', add) : add();
    return matched;
  }
}
