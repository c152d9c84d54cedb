/** From an index to a name in plain numbers, for spaces of under 2^53 names. It gives what Measure.locate gives. */
import { remember } from '../../remember.js';
import type { Conflicts } from '../conflicts.js';
import { type Fan, type Graph, targetOf } from '../graph.js';
import type { Measure } from '../measure.js';
import { Guide } from './guide.js';

/** The tables take some 30 bytes for each token of each fan that is reached. */
const MAX_TOKENS = 1_000_000;

/** More than the pieces of the longest name. */
const scratch = new Int32Array(1024);

/** The choices at a fan. */
interface Table {
  readonly fan: Fan;
  readonly previous: string | undefined;
  readonly ends: Float64Array;
  readonly guide: Guide;
  /** Made when a token is first taken. */
  readonly steps: (Step | undefined)[];
}

/** Text to write, which runs on through any fixed text, and the next choice with the tokens that are blocked there. */
interface Step {
  /** The number of its text. */
  readonly piece: number;
  readonly table: Table | undefined;
  readonly blocked: readonly number[];
}

export class SmallIndex {
  /** The texts of the steps, which are numbered as they are first taken. */
  readonly texts: string[] = [];
  private readonly graph: Graph;
  private readonly conflicts: Conflicts;
  private readonly counts: Measure;
  private readonly tables = new Map<string, Table>();
  private readonly first: Step;

  private constructor(graph: Graph, conflicts: Conflicts, counts: Measure) {
    this.graph = graph;
    this.conflicts = conflicts;
    this.counts = counts;
    this.first = this.stepTo(graph.root!, undefined, []);
  }

  static of(graph: Graph, conflicts: Conflicts, counts: Measure): SmallIndex | undefined {
    const tokens = graph.fans.reduce((sum, fan) => sum + fan.place.tokens.size, 0);
    return tokens <= MAX_TOKENS && counts.fitsDoubles ? new SmallIndex(graph, conflicts, counts) : undefined;
  }

  nameAt(index: number): string {
    let text = '';
    for (let i = 0, end = this.trace(index, scratch, 0); i < end; i++) text += this.texts[scratch[i]!]!;
    return text;
  }

  /** Notes the numbers of a name's texts in the trail from `start` on, and returns where they end. */
  trace(index: number, trail: Int32Array, start: number): number {
    let rest = index;
    let step = this.first;
    let end = start;
    if (this.texts[0] !== '') trail[end++] = 0;
    for (let table = step.table; table !== undefined; table = step.table) {
      const { ends } = table;
      const { blocked } = step;
      for (let i = 0; i < blocked.length; i++) {
        const from = blocked[i]! > 0 ? ends[blocked[i]! - 1]! : 0;
        if (rest < from) break;
        rest += ends[blocked[i]!]! - from;
      }
      const token = table.guide.entryAt(rest);
      if (token > 0) rest -= ends[token - 1]!;
      step = table.steps[token] ?? this.take(table, token);
      trail[end++] = step.piece;
    }
    return end;
  }

  private take({ fan, previous, steps }: Table, token: number): Step {
    const target = targetOf(fan, token)!;
    steps[token] = this.stepTo(target, this.conflicts.previousAfter(fan, token, target, previous), [
      fan.place.tokens.texts[token]!,
    ]);
    return steps[token];
  }

  private stepTo(fan: Fan, previous: string | undefined, texts: string[]): Step {
    const { role, tokens } = fan.place;
    if (role === 'glue' && tokens.size === 1)
      return this.stepTo(fan.targets[0]!, previous, [...texts, tokens.texts[0]!]);
    // Only a choice between templates passes the previous word on.
    const table = fan === this.graph.end ? undefined : this.tableOf(fan, role === 'glue' ? previous : undefined);
    return { piece: this.texts.push(texts.join('')) - 1, table, blocked: this.conflicts.blocked(fan, previous) };
  }

  private tableOf(fan: Fan, previous: string | undefined): Table {
    return remember(this.tables, previous === undefined ? `${fan.id}` : `${fan.id} ${previous}`, () => {
      let total = 0;
      const ends = Float64Array.from(fan.place.tokens.texts, (_, token) => {
        total += Number(this.counts.value(fan, token, previous));
        return total;
      });
      return { fan, previous, ends, guide: new Guide(ends), steps: new Array(ends.length).fill(undefined) };
    });
  }
}
