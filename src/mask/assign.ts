/**
 * Gives each subject a name that no other has. Every step goes by keys and never by the order of the subjects, and
 * all of it is frozen: docs/reference/mask.md gives the derivation.
 */
import { NamemillError } from '../errors.js';
import { type Key, keyedRandom } from '../random/seed.js';
import { remember } from '../remember.js';
import { type Claims, SETTLED } from './claims.js';
import { giveFirstChoices } from './first-choices.js';
import { echoes, plainValue } from './same-value.js';
import { type Outcome, Stock } from './stock.js';
import { keepsOwn, type Subject } from './subject.js';
import type { Supply } from './supply.js';

/** After so many more draws by weight, the common names are gone, and a subject takes any that is free. */
const REDRAWS = 32;

class Assignment {
  private readonly stocks = new Map<Supply, Stock>();
  private readonly searches = new Map<Supply, Iterator<Subject>>();
  private readonly givenBefore: number;

  constructor(
    private readonly subjects: readonly Subject[],
    private readonly salt: Key,
    private readonly claims: Claims,
  ) {
    this.givenBefore = Math.max(claims.names.size, claims.marks.size);
  }

  run(): void {
    const outbid = giveFirstChoices(this.subjects, this.salt, this.claims);
    if (outbid.length * 2 > this.subjects.length) this.requireEnough();
    for (const subject of outbid.filter((subject) => !this.redraw(subject)))
      if (!this.takeAny(subject) && !this.takeOver(subject)) throw this.tooFew(subject.supply);
  }

  /** Only saves the time of finding it out name by name. */
  private requireEnough(): void {
    const counts = new Map<Supply, number>();
    for (const { supply } of this.subjects) counts.set(supply, (counts.get(supply) ?? 0) + 1);
    for (const [supply, count] of counts)
      if (count > 1000 && supply.names.listed.size < count) throw this.tooFew(supply);
  }

  private redraw(subject: Subject): boolean {
    const { key, own = [key], supply } = subject;
    const random = keyedRandom('key', key, this.salt);
    supply.names.draw(random);
    random.word();
    for (let draws = 0; draws < REDRAWS; draws++) {
      const name = supply.names.draw(random);
      if (this.take(subject, name, own) === 'given') return true;
    }
    return false;
  }

  private take(subject: Subject, name: string, unechoed?: Iterable<string>): Outcome {
    const { names, marks } = this.claims;
    const plain = plainValue(name);
    if (names.has(plain)) return 'taken';
    if (unechoed && echoes(plain, unechoed)) return 'own';
    const values = subject.supply.read(name);
    const mark = subject.supply.markOf(values);
    if (mark !== undefined && marks.has(mark)) return 'taken';
    if (keepsOwn(subject, values)) return 'own';
    names.set(plain, SETTLED);
    if (mark !== undefined) marks.set(mark, SETTLED);
    subject.name = name;
    subject.values = values;
    return 'given';
  }

  private takeAny(subject: Subject): boolean {
    const needed = this.subjects.length + this.givenBefore;
    const stock = remember(this.stocks, subject.supply, () => new Stock(subject.supply.names, this.salt, needed));
    return stock.offer((name) => this.take(subject, name));
  }

  /** The names that are left may be the subject's own, or of the other sex. Then someone who can use one gives way. */
  private takeOver(subject: Subject): boolean {
    const { supply } = subject;
    const resumed = this.searches.get(supply);
    if (resumed && this.takeFrom(resumed, subject)) return true;
    this.searches.set(supply, this.holdersOf(supply));
    return this.takeFrom(this.searches.get(supply)!, subject);
  }

  private takeFrom(holders: Iterator<Subject>, subject: Subject): boolean {
    for (let next = holders.next(); !next.done; next = holders.next()) {
      const holder = next.value;
      const [name, mark] = [holder.name!, holder.supply.markOf(holder.values!)];
      if (keepsOwn(subject, subject.supply.read(name)) || !this.takeAny(holder)) continue;
      this.claims.names.delete(plainValue(name));
      if (mark !== undefined) this.claims.marks.delete(mark);
      if (this.take(subject, name) === 'given') return true;
    }
    return false;
  }

  private *holdersOf(supply: Supply): Generator<Subject, void> {
    const holders = new Map(this.subjects.map((subject) => [subject.name, subject]));
    for (const name of supply.names.listed.names()) {
      const holder = holders.get(name);
      if (holder?.name === name) yield holder;
    }
  }

  private tooFew(supply: Supply): NamemillError {
    const distinct = new Set<string>();
    for (const name of supply.names.listed.names()) distinct.add(supply.markOf(supply.read(name)) ?? plainValue(name));
    const count = this.subjects.filter((subject) => subject.supply === supply).length;
    const others = this.subjects.length - count;
    const causes = [`There are only ${distinct.size} ${supply.label} for ${count} distinct values`];
    if (this.givenBefore > 0) causes.push(`the map has given out ${this.givenBefore}`);
    if (count <= distinct.size && others > 0) causes.push(`${others} other values need names too`);
    if (count + this.givenBefore <= distinct.size) causes.push('nobody may keep their own');
    return new NamemillError(
      'exhausted',
      `${causes.join(', and ')}. Allow more names: loosen the rules, add a part, or take a larger culture.`,
    );
  }
}

/** Sets the `name` and `values` of subjects with distinct keys. `claims` has what was given out before, and is used up. */
export function assign(subjects: readonly Subject[], salt: Key, claims: Claims): void {
  new Assignment(subjects, salt, claims).run();
}
