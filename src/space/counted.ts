/** All that needs a space to be counted: its size, its order, exact draws and the weight of a name. */
import { NamemillError, quote } from '../errors.js';
import { keepNothing } from '../kept.js';
import type { Random } from '../random/random.js';
import { remember } from '../remember.js';
import { findAmbiguousName } from './ambiguity.js';
import { Conflicts } from './conflicts.js';
import { SmallIndex } from './fast/small-index.js';
import { type Graph, type Path, targetOf, textOf } from './graph.js';
import { Holes, type Stretch } from './holes.js';
import { COUNT, MASS, Measure, SQUARE, type Weighing } from './measure.js';
import { narrow } from './narrow.js';
import { Readings } from './readings.js';
import type { Rules } from './rules.js';
import type { Fold, TextIndex } from './text-index.js';

const MAX_READINGS = 100_000;
/** Counting more than these holds many megabytes. */
const MANY_TOKENS = 30_000;
const LOOKUPS_UNTIL_FAST = 500;

/** A narrowed space, counted exactly. Its figures are over paths, which are names unless `ambiguousName` finds one. */
export class Counted {
  readonly graph: Graph;
  private readonly source: Graph;
  private readonly excluded: TextIndex | undefined;
  private readonly conflicts: Conflicts;
  private readonly isFlat: boolean;
  private readonly measures = new Map<Weighing, Measure>();
  private readonly holes = new Map<Weighing, Holes>();
  private small: SmallIndex | undefined;
  private lookups = 0;
  private excludedPaths: Path[] | undefined;
  private ambiguous: string | null | undefined;

  constructor(source: Graph, rules: Rules) {
    this.source = source;
    this.graph = narrow(source, rules);
    const tokens = this.graph.fans.reduce((sum, { place }) => sum + place.tokens.size, source.fans.length);
    if (tokens > MANY_TOKENS) keepNothing();
    this.conflicts = new Conflicts(this.graph, rules.neighbours);
    this.isFlat = source.fans.every(({ place }) => place.tokens.weights.every((weight) => weight === 1n));
    this.excluded = rules.excluded;
  }

  get size(): bigint {
    return this.measure(COUNT).total - this.holesIn(COUNT).length;
  }

  get mass(): bigint {
    return this.measure(MASS).total - this.holesIn(MASS).length;
  }

  get sumOfSquares(): bigint {
    return this.sumOf(SQUARE);
  }

  /** By Cauchy and Schwarz, this holds exactly when all weights are equal. */
  get isEven(): boolean {
    return this.size * this.sumOfSquares === this.mass * this.mass;
  }

  /** The sum of a weighing over the paths that are not excluded. */
  sumOf(weighing: Weighing): bigint {
    // Squares are asked for again. Other measures are let go, since each holds a large integer for every fan.
    const measure = weighing === SQUARE ? this.measure(weighing) : new Measure(this.graph, this.conflicts, weighing);
    return this.leftOut().reduce((total, path) => total - measure.of(path), measure.total);
  }

  /** A name that can be read in two ways, if there is one. */
  ambiguousName(): string | undefined {
    if (this.ambiguous === null) return undefined;
    // Rules only remove paths, so a space that is clear without them, which is quick to see, is clear with them.
    this.ambiguous ??=
      (findAmbiguousName(this.source, new Conflicts(this.source, undefined)) !== undefined
        ? findAmbiguousName(this.graph, this.conflicts)
        : undefined) ?? null;
    return this.ambiguous ?? undefined;
  }

  /** The ways to spell a name, whether or not it is excluded. */
  readings(name: string, fold?: Fold): Readings {
    return new Readings(this.graph, this.conflicts, name, fold);
  }

  weightOf(name: string): bigint {
    return this.excluded?.has(name) ? 0n : this.readings(name).weight;
  }

  /** The first path that spells a name of this space. */
  pathOf(name: string): Path | undefined {
    if (this.excluded?.has(name)) return undefined;
    const [path] = this.readings(name).paths();
    return path;
  }

  pathAt(index: bigint): Path {
    return this.measure(COUNT).locate(this.holesIn(COUNT).widen(index));
  }

  /** The text of `pathAt`, by a fast path once it has been asked for often. */
  nameAt(index: bigint | number): string {
    if (this.small) return this.small.nameAt(Number(index));
    if (++this.lookups === LOOKUPS_UNTIL_FAST) this.speedUp();
    return textOf(this.pathAt(BigInt(index)));
  }

  /** Switches `nameAt` to its fast path, if these names have one, and returns that. */
  speedUp(): SmallIndex | undefined {
    if (!this.excluded) this.small ??= SmallIndex.of(this.graph, this.conflicts, this.measure(COUNT));
    return this.small;
  }

  indexOf(path: Path): bigint {
    return this.holesIn(COUNT).close(this.measure(COUNT).offset(path));
  }

  /** Draws by weight from what the holes leave, if they leave anything. */
  draw(random: Random, holes = this.holesIn(MASS)): string | undefined {
    const measure = this.measure(MASS);
    if (holes.length === measure.total) return undefined;
    const point = random.belowBig(measure.total - holes.length);
    return this.isFlat && !this.excluded && holes.length === 0n
      ? this.nameAt(point)
      : textOf(measure.locate(holes.widen(point)));
  }

  /** Where a name lies on the weight line. */
  stretchesOf(name: string): Stretch[] {
    return this.excluded?.has(name) ? [] : this.stretches(allPaths(this.readings(name), name), MASS);
  }

  /** The holes of the excluded names, and these as well. */
  holesWith(stretches: readonly Stretch[]): Holes {
    return new Holes([...this.stretches(this.leftOut(), MASS), ...stretches]);
  }

  /** Every name once, in the order of its first path. */
  *names(): Generator<string, void> {
    const ambiguous = this.ambiguousName() !== undefined;
    let index = 0n;
    for (const [name] of this.entries()) {
      if (!ambiguous || this.indexOf(this.pathOf(name)!) === index++) yield name;
    }
  }

  /** The text and weight of every path, in index order. */
  *entries(): Generator<[name: string, weight: bigint]> {
    const counts = this.measure(COUNT);
    const stack = this.graph.root ? [{ fan: this.graph.root, token: 0, text: '', weight: 1n, previous: NO_WORD }] : [];
    while (stack.length > 0) {
      const at = stack.at(-1)!;
      const { fan, previous } = at;
      const { tokens } = fan.place;
      const token = at.token++;
      if (token >= tokens.size) stack.pop();
      else if (counts.value(fan, token, previous) > 0n && !this.conflicts.blocked(fan, previous).includes(token)) {
        const target = targetOf(fan, token)!;
        const text = at.text + tokens.texts[token];
        const weight = at.weight * tokens.weights[token]!;
        if (target !== this.graph.end) {
          const word = this.conflicts.previousAfter(fan, token, target, previous);
          stack.push({ fan: target, token: 0, text, weight, previous: word });
        } else if (!this.excluded?.has(text)) yield [text, weight];
      }
    }
  }

  private measure(wanted: Weighing): Measure {
    // Every power of 1 is 1, so where all tokens weigh 1 a single count serves.
    const weighing = this.isFlat && !wanted.fractionBits ? COUNT : wanted;
    return remember(this.measures, weighing, () => new Measure(this.graph, this.conflicts, weighing));
  }

  private leftOut(): Path[] {
    const tables = this.excluded?.tables ?? [];
    this.excludedPaths ??= tables.flatMap(([fold, names], i) =>
      [...names.keys()]
        .flatMap((name) => allPaths(this.readings(name, fold), name))
        // Two folds can find one path.
        .filter((path) => !tables.slice(0, i).some(([earlier, found]) => found.has(earlier(textOf(path))))),
    );
    return this.excludedPaths;
  }

  private stretches(paths: readonly Path[], weighing: Weighing): Stretch[] {
    const measure = this.measure(weighing);
    return paths.map((path) => [measure.offset(path), measure.of(path)]);
  }

  private holesIn(weighing: Weighing): Holes {
    return remember(this.holes, weighing, () => new Holes(this.stretches(this.leftOut(), weighing)));
  }
}

const NO_WORD = undefined as string | undefined;

function allPaths(readings: Readings, name: string): Path[] {
  const paths: Path[] = [];
  for (const path of readings.paths()) {
    if (paths.push(path) > MAX_READINGS) {
      throw new NamemillError(
        'limit',
        `${quote(name)} can be read in over ${MAX_READINGS} ways. Put separators between its parts.`,
      );
    }
  }
  return paths;
}
