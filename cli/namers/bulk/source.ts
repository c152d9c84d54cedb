/**
 * Writes a tree as JavaScript that makes one attempt, as the Sampler would, and notes the numbers of its pieces. With its
 * bounds and tables as constants, that takes a third of the time of a loop that reads the tree from a table.
 * The code holds only numbers and names of our own: no text of a user's goes into it.
 */
import { remember } from '../../../src/remember.js';
import { MAX_BOUND } from '../../../src/space/fast/cells.js';
import type { Keys } from '../../../src/space/fast/keys.js';
import { Heading, Move, Next } from '../../../src/space/fast/offsets.js';
import { runOf } from '../../../src/space/fast/places.js';
import { type Pieces, Tables } from '../../../src/space/fast/tables.js';
import type { Rules } from '../../../src/space/rules.js';
import { picker } from '../../../src/space/sampler.js';
import {
  type ChainSpace,
  type ChoiceSpace,
  type ListSpace,
  leavesOf,
  type Space,
  type TextSpace,
} from '../../../src/space/space.js';
import type { WordList } from '../../../src/space/word-list.js';
import { lengthOf } from '../../../src/text/length.js';
import { drawCode, fairWord, startsOf, Values, type Weights } from './draws.js';
import { Fact, factsOf } from './facts.js';
import type { Page } from './page.js';

const FAIL = 'continue attempts;';

/** A part of the tree, and the fixed texts after it, which are written with its last piece. */
interface Member<Part extends Space = Space> {
  readonly space: Part;
  readonly after: readonly string[];
  /** Whether it ends the line. */
  readonly closes: boolean;
}

/** A member's parts without the texts, which go to the part before them. Leading text stays a part. */
function partsOf({ space, after, closes }: Member): Member[] {
  const flat = (own: Space): Space[] => (own.kind === 'sequence' ? own.parts.flatMap(flat) : [own]);
  const parts: { space: Space; after: string[]; closes: boolean }[] = [];
  for (const part of flat(space)) {
    if (part.kind === 'text' && parts.length > 0) parts.at(-1)!.after.push(part.text);
    else parts.push({ space: part, after: [], closes: false });
  }
  const last = parts.pop() ?? { space: { kind: 'text', text: '', fixed: false }, after: [] };
  return [...parts, { space: last.space, after: [...last.after, ...after], closes }];
}

function endingOf({ after, closes }: Member): string {
  return after.join('') + (closes ? '\n' : '');
}

/** The options of a choice that have the same kinds of parts share their code, which a variable `which` steers. */
export class Source {
  readonly values = new Values();
  readonly chains: Tables[] = [];
  /** The pieces of the chains, which are found while drawing and numbered after all the others. */
  readonly tokens: Pieces = { texts: [], lengths: [] };
  /** Each list, with the number of its first word's piece. */
  readonly listed: (readonly [first: number, leaf: ListSpace])[] = [];
  /** False once some part has turned out not to fit the tables. */
  isSound = true;
  private readonly rules: Rules;
  private readonly keys: Keys;
  private readonly page: Page;
  private readonly countsLength: boolean;
  private readonly facts = new Map<WordList, Int32Array | undefined>();

  constructor(rules: Rules, keys: Keys, page: Page) {
    this.rules = rules;
    this.keys = keys;
    this.page = page;
    this.countsLength = (rules.minLength ?? rules.maxLength) !== undefined;
  }

  of(space: Space): string {
    const lists = leavesOf(space).flatMap((leaf) => (leaf.kind === 'list' ? leaf.list : []));
    lists
      .sort((a, b) => a.size - b.size)
      .forEach((list, i) => {
        if (!this.facts.has(list))
          this.facts.set(list, factsOf(list, this.keys, this.countsLength, i === lists.length - 1));
      });
    return `const which0 = 0; ${this.alike([partsOf({ space, after: [], closes: true })], 0)}`;
  }

  private alike(rows: readonly Member[][], depth: number): string {
    const which = `which${depth}`;
    const steps = rows[0]!.map(({ space }, i) => {
      const column = rows.map((row) => row[i]!);
      if (space.kind === 'list') return this.sharedLists(column as Member<ListSpace>[], which);
      if (space.kind === 'choice') return this.choices(column as Member<ChoiceSpace>[], depth);
      if (space.kind === 'chain') return this.chain(space) + this.texts(column, which);
      return this.texts(
        column.map((own) => ({ ...own, after: [(own.space as TextSpace).text, ...own.after] })),
        which,
      );
    });
    return steps.join('\n');
  }

  private texts(members: readonly Member[], which: string): string {
    const first = this.page.addPieces(members.map(endingOf), '');
    return this.lengthen('0', members, which) + this.note(`${first} + ${which}`);
  }

  /** Options that have the same list at a place, before the same text, share its tables. */
  private sharedLists(members: readonly Member<ListSpace>[], which: string): string {
    const numbers = new Map<ListSpace, Map<string, number>>();
    const distinct: Member<ListSpace>[] = [];
    const places = members.map((member) =>
      remember(
        remember(numbers, member.space, () => new Map<string, number>()),
        endingOf(member),
        () => distinct.push(member) - 1,
      ),
    );
    if (distinct.length === members.length) return this.lists(members, which);
    return `{ const shared = ${this.values.select(places, which)}; ${this.lists(distinct, 'shared')} }`;
  }

  private lists(members: readonly Member<ListSpace>[], which: string): string {
    const lists = members.map(({ space }) => space.list);
    const starts = startsOf(lists.map((list) => list.size));
    const facts = new Int32Array(starts.at(-1)!);
    const first = this.page.pieces;
    lists.forEach((list, i) => {
      const own = this.facts.get(list);
      this.isSound &&= own !== undefined;
      facts.set(own ?? [], starts[i]);
      this.listed.push([this.page.addPieces(list.words, endingOf(members[i]!)), members[i]!.space]);
    });
    const weights = lists.map(
      (list): Weights => ({ bound: list.total, ends: list.cumulative, pick: (random) => list.draw(random) }),
    );
    // The first batches ask about every pair. Code that has never run would be left out, and cost a second compile.
    return `${drawCode(this.values, weights, which)}
      facts = ${this.values.name(facts)}[index];
      if (((facts ^ previous) >> ${Fact.KeyShift} === 0 || (previous >> 1 & facts & ${Fact.IsPaired} | isEarly) !== 0) &&
        ${this.values.name(this.keys)}.forbids(previous >> ${Fact.KeyShift}, facts >> ${Fact.KeyShift})) ${FAIL}
      previous = facts;
      ${this.lengthen(`(facts & ${Fact.Length})`, members, which)}
      ${this.note(`${first} + index`)}`;
  }

  private choices(members: readonly Member<ChoiceSpace>[], depth: number): string {
    const weights = members.map(({ space }): Weights => {
      const ends = startsOf(space.weights.map(Number)).slice(1);
      return { bound: ends.at(-1) ?? 0, ends, pick: picker(space.weights) };
    });
    const options = members.flatMap((member) => member.space.options.map((space) => partsOf({ ...member, space })));
    const shapes = new Map<string, Member[][]>();
    // Each chain has code of its own.
    const shapeOf = options.map((row, i) => row.map(({ space }) => (space.kind === 'chain' ? i : space.kind)).join());
    const places = options.map((row, i) => remember(shapes, shapeOf[i]!, () => []).push(row) - 1);
    const known = [...shapes.keys()];
    const cases = [...shapes.values()].map((rows, i) => `case ${i}: { ${this.alike(rows, depth + 1)} break; }`);
    return `${drawCode(this.values, weights, `which${depth}`)}
      { const which${depth + 1} = ${this.values.select(places, 'index')};
      switch (${this.values.select(
        shapeOf.map((shape) => known.indexOf(shape)),
        'index',
      )}) { ${cases.join('\n')} } }`;
  }

  private chain(space: ChainSpace): string {
    const { scale, minLength, maxLength } = space.chain;
    this.isSound &&= scale <= MAX_BOUND;
    const tables = new Tables(runOf(space), this.rules, this.keys, this.tokens);
    this.chains.push(tables);
    return `previous = 0;
      for (let cells = ${this.values.name(tables)}.cells, stop = ${Next.Start}, inChain = 0; ; ) {
        ${fairWord(scale, 2 ** 32 % scale)}
        let move = cells[stop + ${Heading.Size} + (word >>> cells[stop + ${Heading.Shift} | 0]) | 0];
        while (cells[move] < (word ^ 1 << 31)) move = move + ${Move.Size} | 0;
        if (cells[move + ${Move.Next} | 0] === ${Next.Unknown}) cells = ${this.values.name(tables)}.resolve(stop, move);
        stop = cells[move + ${Move.Next} | 0];
        if (stop === ${Next.Finished} && inChain >= ${minLength}) break;
        inChain = inChain + cells[move + ${Move.Key} | 0] | 0;
        if (stop < 0 || inChain > ${maxLength}) ${FAIL}
        index = cells[move + ${Move.Piece} | 0];
        ${this.lengthen(`${this.values.name(this.tokens.lengths)}[index]`, [], '')}
        ${this.note('firstToken + index')}
      }`;
  }

  /** The end of a line is left to one check of both limits, which the processor guesses far better than two. */
  private lengthen(by: string, members: readonly Member[], which: string): string {
    if (!this.countsLength) return '';
    const fixed = members.map(({ after }) => after.reduce((sum, text) => sum + lengthOf(text), 0));
    const sum = `length = length + ${by} + ${this.values.select(fixed.length > 0 ? fixed : [0], which)} | 0;`;
    const { maxLength } = this.rules;
    return maxLength === undefined || members[0]?.closes ? sum : `${sum} if (length > ${maxLength}) ${FAIL}`;
  }

  private note(piece: string): string {
    return `trail[end] = ${piece} | 0; end = end + 1 | 0;`;
  }
}
