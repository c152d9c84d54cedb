/** A namer's names at one edition of the data: its space under the rules, less any that are retired. */
import { NamemillError } from '../errors.js';
import { type Permutation, permutation } from '../random/permutation.js';
import type { Random } from '../random/random.js';
import { type Key, keyedRandom } from '../random/seed.js';
import type { Counted } from '../space/counted.js';
import { type Part, partsOf } from '../space/graph.js';
import type { NarrowedSpace } from '../space/narrowed-space.js';
import { leavesOf } from '../space/space.js';
import { distinctSize, profileOf } from '../stats/profile.js';
import type { Frequencies, Profile } from '../stats/stats.js';
import { type Blueprint, type Census, type Constraints, constrain } from './constraints.js';
import { FieldReader } from './fields/fields.js';
import { areAlike, nameReader, type Reading } from './fields/reader.js';
import { slotView } from './fields/slots.js';
import { impossible } from './impossible.js';
import { keptOrder } from './kept-order.js';
import { type NameOrder, orderOf } from './order.js';
import { indexesOf, Retirement } from './retirement.js';
import { inLatin } from './script.js';

export class Names {
  readonly blueprint: Blueprint;
  /** The names that are given out, and their rules. */
  readonly space: NarrowedSpace;
  readonly constraints: Constraints;
  /** With the retired names, which keep their places in it. */
  readonly whole: NarrowedSpace;
  readonly retirement: Retirement | undefined;
  private knownProfile: Profile | undefined;
  private fixedOrder: NameOrder | undefined;
  private knownCensus: Census | undefined;
  private knownFields: FieldReader | undefined;
  private read: ((name: string) => Reading[]) | undefined;

  constructor(written: Blueprint, constraints: Constraints, retired: readonly string[] | undefined) {
    const blueprint = constraints.script || (constraints.fit && written.latin) ? inLatin(written) : written;
    this.blueprint = blueprint;
    this.whole = constrain(blueprint, constraints);
    if (this.whole.isEmpty) throw impossible(blueprint, constraints);
    this.retirement = retired && new Retirement(blueprint, constraints, retired);
    this.space = this.retirement?.left ?? this.whole;
    this.constraints = this.retirement?.constraints ?? constraints;
    if (this.retirement && this.space.isEmpty)
      throw new NamemillError('impossible', 'Every name is retired. Retire fewer.');
  }

  draw(random: Random): string {
    return this.retirement ? this.retirement.draw(this.whole, random) : this.whole.draw(random);
  }

  /** All the names, in their fixed order. */
  get numbered(): Counted {
    return this.census?.counted ?? this.whole.counted;
  }

  /** Those that are given out, in order. */
  get listed(): Counted {
    return this.retirement ? (this.blueprint.census?.(this.space) ?? this.space).counted : this.numbered;
  }

  get fields(): FieldReader {
    const { space } = this.whole;
    this.knownFields ??=
      this.blueprint.fields?.(space) ?? FieldReader.of(slotView(space, (name) => this.partsOf(name)));
    return this.knownFields;
  }

  /** The rules are asked only where a name divides in several ways, since that takes counting. */
  partsOf(name: string): Part[] | undefined {
    this.read ??= nameReader(this.whole.space);
    const readings = this.read(name);
    const path = readings.length > 1 && !areAlike(readings) && this.whole.counted.pathOf(name);
    return path ? partsOf(path) : readings[0]?.words.map(({ leaf, text }) => ({ slot: leaf.slot, text }));
  }

  get size(): bigint {
    const size = distinctSize(this.numbered);
    return this.retirement ? indexesOf(size) : size;
  }

  get profile(): Profile {
    this.knownProfile ??=
      this.blueprint.census?.(this.space).profile() ??
      this.blueprint.profile?.(this.space) ??
      profileOf(this.space.counted);
    return this.knownProfile;
  }

  get frequencies(): Frequencies {
    const { frequencies, space } = this.blueprint;
    return (
      frequencies ?? (leavesOf(space).some((leaf) => leaf.kind === 'list' && leaf.list.cumulative) ? 'counted' : 'none')
    );
  }

  get order(): NameOrder {
    this.fixedOrder ??= this.ordered();
    return this.fixedOrder;
  }

  shuffled(key: Key): NameOrder {
    const shuffle = permutation(this.asReleased.size, keyedRandom('shuffle', key));
    return this.ordered(shuffle);
  }

  /** Whether a name's index is its place among all the names. It is not where some index has been given another name. */
  get isInOrder(): boolean {
    return !this.retirement && this.asReleased.size === this.numbered.size;
  }

  private get census(): Census | undefined {
    this.knownCensus ??= this.blueprint.census?.(this.whole);
    return this.knownCensus;
  }

  /** No mix was released before the fits were corrected. */
  private get asReleased(): Counted {
    return this.census?.counted ?? this.whole.asReleased;
  }

  private ordered(shuffle?: Permutation): NameOrder {
    const { numbered: counted, asReleased } = this;
    const order =
      asReleased.size === counted.size ? orderOf(counted, shuffle) : keptOrder(asReleased, counted, shuffle);
    return this.retirement?.order(order) ?? order;
  }
}
