import { NamemillError } from '../errors.js';
import type { Random } from '../random/random.js';
import { pruned, spanOf } from './bounds.js';
import { Counted } from './counted.js';
import { refusesEveryStart } from './dead-start.js';
import { Machine } from './fast/machine.js';
import { Holes } from './holes.js';
import { REJECT } from './matcher.js';
import { drawsByTrial, findsAny, probeRandom } from './probe.js';
import type { Rules } from './rules.js';
import { MAX_ATTEMPTS, Sampler } from './sampler.js';
import { leavesOf, type Space } from './space.js';
import { unfold } from './unfold.js';

const MAX_EXCLUDED_DRAWS = 64;

/** The fast path gives the same names, but takes some milliseconds to set up. */
const DRAWS_UNTIL_FAST = 2000;

const NO_HOLES = new Holes([]);

/** A space under its rules. It counts itself only when something needs the count. */
export class NarrowedSpace {
  readonly space: Space;
  readonly rules: Rules;
  private readonly plain: Sampler;
  /** Null if it is drawn from by count, and absent until that is known. */
  private chosen: Sampler | Machine | null | undefined;
  private drawsUntilReview = DRAWS_UNTIL_FAST;
  private countedForm: Counted | undefined;
  private releasedForm: Counted | undefined;

  constructor(space: Space, rules: Rules) {
    this.space = space;
    this.rules = rules;
    this.plain = new Sampler(space, rules);
  }

  private get sampler(): Sampler | Machine | null {
    if (this.chosen === undefined) this.chosen = drawsByTrial(this.space, this.plain) ? this.plain : null;
    return this.chosen;
  }

  get counted(): Counted {
    this.countedForm ??= new Counted(unfold(pruned(this.space, this.rules)), this.rules);
    return this.countedForm;
  }

  /** With the names that a target has reserved since. Draws and indexes go by these, so that no other name moves. */
  get asReleased(): Counted {
    if (!this.rules.lateMatcher) return this.counted;
    this.releasedForm ??= new Counted(unfold(pruned(this.space, this.rules)), {
      ...this.rules,
      lateMatcher: undefined,
    });
    return this.releasedForm;
  }

  /** Whether some of the names that are drawn are not given out. */
  private get passesOver(): boolean {
    return Boolean(this.rules.excluded ?? this.rules.lateMatcher);
  }

  get isEmpty(): boolean {
    const { minLength = 0, maxLength = Number.POSITIVE_INFINITY, matcher } = this.rules;
    const [shortest, longest] = spanOf(this.space);
    if (Math.max(minLength, shortest) > Math.min(maxLength, longest)) return true;
    if (!this.passesOver && findsAny(this.space, this.plain)) return false;
    if (matcher && refusesEveryStart(this.space, matcher)) return true;
    return this.tryDraw(probeRandom()) === undefined;
  }

  /** Whether all names are equally likely and read in one way. Weighted parts answer at once, without counting. */
  get isEven(): boolean {
    const weighted = leavesOf(this.space).some(
      (leaf) => (leaf.kind === 'list' && leaf.list.cumulative) || (leaf.kind === 'chain' && !leaf.chain.even),
    );
    return !weighted && this.counted.isEven && this.counted.ambiguousName() === undefined;
  }

  draw(random: Random): string {
    const name = this.tryDraw(random);
    if (name === undefined) throw new NamemillError('impossible', 'No name is possible.');
    return name;
  }

  /** Whether a draw is nothing but attempts and, should those run out, `drawByCount`. */
  get isByTrialAlone(): boolean {
    return this.sampler !== null && !this.passesOver;
  }

  drawByCount(random: Random): string | undefined {
    return this.asReleased.draw(random, NO_HOLES);
  }

  /** Excluded names are drawn and passed over, so excluding a name changes only the keys that had it. */
  private tryDraw(random: Random): string | undefined {
    if (!this.passesOver) return this.drawAny(random);
    for (let draws = 0; draws < MAX_EXCLUDED_DRAWS; draws++) {
      const name = this.drawAny(random);
      if (name === undefined || this.keeps(name)) return name;
    }
    return this.counted.draw(random);
  }

  private keeps(name: string): boolean {
    const { excluded, lateMatcher } = this.rules;
    const state = lateMatcher?.step(0, name) ?? 0;
    return state !== REJECT && (lateMatcher?.accepts(state) ?? true) && !excluded?.has(name);
  }

  private drawAny(random: Random): string | undefined {
    if (this.drawsUntilReview > 0 && --this.drawsUntilReview === 0) this.review();
    const { sampler } = this;
    for (let attempts = 0; sampler && attempts < MAX_ATTEMPTS; attempts++) {
      const name = sampler.attempt(random);
      if (name !== undefined) return name;
    }
    return this.drawByCount(random);
  }

  /** A chain's tables fill slowly, and are begun again. Rules that copy a long list for each state would refill them at once. */
  private review(): void {
    const { space, rules, sampler } = this;
    this.drawsUntilReview = 1;
    if (!sampler || (sampler instanceof Machine && !sampler.tables.isFull)) return;
    const givesUp = sampler instanceof Machine && (rules.matcher || rules.words);
    this.chosen = (!givesUp && Machine.of(space, rules)) || this.plain;
    if (this.chosen === this.plain) this.drawsUntilReview = -1;
  }
}
