import { NamemillError } from '../errors.js';
import { keep } from '../kept.js';
import type { Shared } from '../options/rules.js';
import { type Edition, type Shelf, withPacks } from '../pack/shelf.js';
import type { Random } from '../random/random.js';
import { type Key, keyedRandom } from '../random/seed.js';
import { distinctNames } from '../space/distinct.js';
import { type Part, type Path, partsOf } from '../space/graph.js';
import { log2, ratio } from '../stats/big.js';
import { type Stats, statsOf } from '../stats/stats.js';
import { collection, knownOptions, usage, wholeNumber } from '../validate.js';
import { type Blueprint, constrain, constraintsOf } from './constraints.js';
import { type Fields, notAName } from './fields/fields.js';
import { likenessOf } from './likeness.js';
import { Names } from './names.js';
import {
  type Ambiguity,
  ambiguityOf,
  asSpelt,
  type ByteNames,
  bothForms,
  byteNamesOf,
  composed,
  type NameOrder,
  requireOneReading,
} from './order.js';
import { createPool, type Pool, type PoolOptions } from './pool.js';
import { isSeeded, randomOf } from './seeding.js';
import { type Version, Versions } from './versions.js';

/** An array of more names than this would not fit in a default heap. Iterate instead. */
const MAX_TAKE = 16_000_000;

export interface Score {
  readonly name: string;
  /** The chance of being drawn: 0 if never, and otherwise at least the smallest double. */
  readonly probability: number;
  /** Minus log2 of that chance, which no name is too rare for. Absent if it is never drawn. */
  readonly bits?: number;
  /** For a trained model: the natural log of the name's smoothed probability among all strings. */
  readonly logLikelihood?: number;
  /** For a trained model: how like its training names this one is, from 0 to 1. */
  readonly rating?: number;
  /** The edition of the data that this is about. */
  readonly edition: number;
}

/** A set of names with a probability on each. */
export class Namer<Known extends Fields = Fields> implements NameOrder {
  private readonly random: Random;
  private readonly isSeeded: boolean;
  private readonly versions: Versions<Names>;
  /** What random draws come from, and what scores and statistics describe. */
  private drawn: Version<Names>;
  /** What keys and indexes come from. */
  private replayed: Version<Names> | undefined;
  /** Whether the last names came from keys or indexes, whose fields must keep to their edition too. */
  private isReplaying = false;

  /** @internal Namers of one `maker` and equal plain options share their names. */
  constructor(base: Shelf, options: Shared, build: (data: Edition) => Blueprint, maker?: string) {
    const make = (): Versions<Names> => {
      const shelf = withPacks(base, options.packs, options.edition);
      const constraints = constraintsOf(options);
      const versions = new Versions(
        shelf,
        options.edition,
        (data) => new Names(build(data), constraints, options.retire),
      );
      versions.choose(isSeeded(options));
      return versions;
    };
    const likeness = maker && likenessOf(maker, options);
    this.random = randomOf(options);
    this.isSeeded = isSeeded(options);
    this.versions = likeness ? keep(base, likeness, make) : make();
    this.drawn = this.versions.choose(this.isSeeded);
    if (options.reversible) requireOneReading(this.stable.numbered);
  }

  /** A name, drawn by weight. */
  next(): string {
    return this.giving(false).draw(this.random);
  }

  /** The same as `next`, so that a namer in a template literal gives a name. */
  toString(): string {
    return this.next();
  }

  /** So many draws, which can repeat. */
  take(count: number): string[] {
    return Array.from({ length: wholeNumber('count', count, 0, MAX_TAKE) }, () => this.next());
  }

  /** Draws without end. */
  *[Symbol.iterator](): Generator<string, void> {
    for (;;) yield this.next();
  }

  /** Every name once, in random order, with heavier names tending to come sooner. It ends when the names do. */
  unique(): Generator<string, void> {
    return distinctNames(this.giving(false).space, this.random);
  }

  /** The included names, followed by so many distinct new ones that are neither included nor excluded. */
  takeUnique(count: number, options: { include?: Iterable<string>; exclude?: Iterable<string> } = {}): string[] {
    knownOptions('takeUnique', options, ['include', 'exclude']);
    const names = [...new Set(collection('include', options.include ?? []))];
    const given = names.length;
    const included = new Set(names.flatMap(bothForms));
    const exclude = new Set(collection('exclude', options.exclude ?? []));
    const { blueprint, constraints } = this.current;
    const excluded = exclude.size > 0 ? constrain(blueprint, { ...constraints, exclude }).rules.excluded : undefined;
    const wanted = given + wholeNumber('count', count, 0, MAX_TAKE);
    for (const source = this.unique(); names.length < wanted; ) {
      const { done, value } = source.next();
      if (done) {
        if (this.fallBack(count)) return this.takeUnique(count, { include: names.slice(0, given), exclude });
        throw new NamemillError(
          'exhausted',
          `There are only ${names.length - given} distinct names to take, not ${count}. Ask for fewer, or allow more.`,
        );
      }
      if (!included.has(value) && !excluded?.has(value)) names.push(value);
    }
    return names;
  }

  /** The name of a key, whatever the seed. Keys collide as often as random draws do. */
  for(key: Key, options: { salt?: Key | undefined } = {}): string {
    knownOptions('for', options, ['salt']);
    return this.giving(true).draw(keyedRandom('key', key, options.salt));
  }

  /** The edition of the data that `size`, keys and indexes come from. `stats()` and `score()` give their own. */
  get edition(): number {
    return this.stableVersion.edition;
  }

  /** How many names there are. If `stats().exact` is false, this is an upper bound. With `retire`, how many indexes. */
  get size(): bigint {
    return this.stable.size;
  }

  /** The name at an index of the fixed order. The index can be in decimal digits. */
  at(index: bigint | number | string): string {
    return this.giving(true).order.at(index);
  }

  indexOf(name: string): bigint {
    return this.stable.order.indexOf(name);
  }

  /** The names in an order that depends on the key. This hides the sequence from a glance; it is not encryption. */
  shuffled(key: Key): NameOrder {
    return this.giving(true).shuffled(key);
  }

  /** Every name once, in the fixed order. */
  all(): Generator<string, void> {
    return this.giving(true).listed.names();
  }

  /** Turns bytes into names and back, in an order that depends on the key. */
  bytes(key: Key = ''): ByteNames {
    if (this.stable.retirement)
      throw usage('Bytes use every index, so none is spare for a retired name. Leave out the option retire.');
    return byteNamesOf(this.shuffled(key));
  }

  /** The words of a name with their slots, or undefined if it is not one of these names. */
  parts(name: string): Part[] | undefined {
    const pathIn = ({ whole: { counted } }: Names): Path | undefined => counted.pathOf(asSpelt(counted, name));
    const path = pathIn(this.current) ?? pathIn(this.stable);
    return path && partsOf(path);
  }

  /** For a person, the sex, title, e-mail address and more. For other names, the slots. It throws for a stranger. */
  fields(name: string): Known {
    const first = this.isReplaying ? this.stable : this.current;
    const fields = first.fields.all(name) ?? (this.isReplaying ? this.current : this.stable).fields.all(name);
    if (fields) return fields as Known;
    throw notAName(name);
  }

  /** A name that can be read in two ways, if there is one. Such names cannot be numbered. */
  ambiguity(): Ambiguity | undefined {
    return ambiguityOf(this.stable.numbered);
  }

  score(name: string): Score {
    const { space, blueprint } = this.current;
    const weight = space.counted.weightOf(asSpelt(space.counted, name));
    const judged = { ...blueprint.judge?.(composed(name)), edition: this.drawn.edition };
    if (weight === 0n) return { name, probability: 0, ...judged };
    const { mass } = space.counted;
    return { name, probability: Math.max(ratio(weight, mass), Number.MIN_VALUE), bits: log2(mass, weight), ...judged };
  }

  /** Size, entropy and the odds of a collision among so many draws, 1,000 by default. */
  stats(options: { draws?: number | undefined } = {}): Stats {
    knownOptions('stats', options, ['draws']);
    const { profile, frequencies } = this.current;
    return { ...statsOf(profile, options.draws), frequencies, edition: this.drawn.edition };
  }

  pool(options: PoolOptions = {}): Pool {
    return createPool(this.giving(false).blueprint, this.current.constraints, this.random, options);
  }

  /** @internal What `next` draws from and with, and what keys and indexes come from, for the command and the server. */
  get source(): {
    readonly names: Names;
    readonly edition: number;
    readonly random: Random;
    readonly isSeeded: boolean;
    readonly stable: () => Names;
  } {
    const { random, isSeeded } = this;
    return { names: this.current, edition: this.drawn.edition, random, isSeeded, stable: () => this.stable };
  }

  /** @internal A newer edition can have fewer names. Turns to the first, if it has so many and the newest was not asked for. */
  fallBack(count: number): boolean {
    if (this.stable === this.current || this.stable.size < count) return false;
    this.drawn = this.stableVersion;
    return true;
  }

  private giving(isReplay: boolean): Names {
    this.isReplaying = isReplay;
    return isReplay ? this.stable : this.current;
  }

  private get current(): Names {
    return this.drawn.made;
  }

  private get stableVersion(): Version<Names> {
    this.replayed ??= this.versions.choose(true);
    return this.replayed;
  }

  private get stable(): Names {
    return this.stableVersion.made;
  }
}
