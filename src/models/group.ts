/** A group's model and the names it learnt from, ready to draw from. */
import { Xoshiro } from '../random/random.js';
import { allOf, type Matcher } from '../space/matcher.js';
import { Sampler } from '../space/sampler.js';
import { type Chain, type ChainSpace, chain } from '../space/space.js';
import { WordList } from '../space/word-list.js';
import { capitalize } from '../text/case.js';
import { usage } from '../validate.js';
import { blendChain } from './blends.js';
import { exactChain, mergedChain } from './determinize.js';
import { Markov } from './markov.js';
import { type Columns, columnsOf, type Lengths, type ModelMeta, type TrainedModel } from './model.js';
import { syllableAutomaton } from './syllable.js';
import { traitsChain } from './traits.js';

/** Rules have no training names, so this many draws stand in for them. */
const STAND_INS = 3000;
const STAND_IN_SEED = Uint8Array.from({ length: 16 }, (_, i) => 29 * i + 5);

export interface Drawing extends Lengths {
  readonly temperature: number;
  readonly filters: readonly Matcher[];
}

export class Group {
  readonly meta: ModelMeta;
  readonly language: string | undefined;
  readonly columns: Columns;
  /** The training names, perhaps with repeats, without the work of pooling and weighing them. */
  readonly words: () => readonly string[] | undefined;
  private readonly readNames: () => WordList | undefined;
  private automaton: Pick<Chain, 'scale' | 'moves'> | undefined;
  private list: WordList | undefined;

  constructor(
    meta: ModelMeta,
    columns: Columns,
    names: () => WordList | undefined,
    language: string | undefined,
    words = (): readonly string[] | undefined => this.names?.words,
  ) {
    this.words = words;
    this.meta = meta;
    this.columns = columns;
    this.readNames = names;
    this.language = language;
  }

  static of(trained: TrainedModel, names: WordList | undefined, language: string | undefined): Group {
    return new Group(trained.meta, columnsOf(trained), () => names, language);
  }

  /** The training names, which rules do not have. */
  get names(): WordList | undefined {
    this.list ??= this.readNames();
    return this.list;
  }

  /** The training names, or names that the rules give. */
  get examples(): WordList {
    if (this.names) return this.names;
    const sampler = new Sampler(this.space('name', { ...this.meta, temperature: 1, filters: [] }), {});
    const random = new Xoshiro(STAND_IN_SEED);
    const drawn = Array.from({ length: STAND_INS }, () => sampler.attempt(random) ?? []);
    return WordList.of(drawn.flat(), 'the rules');
  }

  space(slot: string, { minLength, maxLength, temperature, filters }: Drawing): ChainSpace {
    const { meta, language } = this;
    const limits = { minLength, maxLength, filter: allOf(filters) };
    if ('alphabet' in meta) {
      return chain(slot, { ...new Markov(meta, this.columns, language).chain(temperature), ...limits }, true);
    }
    if (meta.model === 'blend') return chain(slot, { ...blendChain(meta, this.names!, temperature), ...limits }, true);
    if (temperature !== 1) throw usage('The option temperature is for the letter and run models, and blend.');
    this.automaton ??=
      meta.model === 'traits'
        ? traitsChain(meta)
        : (meta.exact ? exactChain : mergedChain)(syllableAutomaton(meta.rules));
    return chain(slot, { ...this.automaton, ...limits }, true, (token, position) =>
      position === 'inside' ? token : capitalize(token, language),
    );
  }
}
