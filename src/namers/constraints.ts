/** From a namer's options to the rules of its space. */

import { NamemillError } from '../errors.js';
import type { Shared } from '../options/rules.js';
import { Counted } from '../space/counted.js';
import { allOf, type Matcher, startingWith } from '../space/matcher.js';
import { NarrowedSpace } from '../space/narrowed-space.js';
import { restyle } from '../space/restyle.js';
import { type BlockedPairs, Neighbours, type Rules } from '../space/rules.js';
import { clampInvented, leavesOf, type Space } from '../space/space.js';
import { unfold } from '../space/unfold.js';
import { type CaseStyle, JOINERS } from '../text/case.js';
import { FITS } from './fit.js';

/** Counting recurses once for each piece of a name, so their number is bounded. 255 words and separators are 509. */
const MAX_PIECES = 800;

/** What a namer makes of its own options, before the shared ones are applied. */
export interface Blueprint {
  readonly space: Space;
  readonly blockedPairs?: BlockedPairs | undefined;
  /** The one length that all names must have. */
  readonly length?: number;
  /** The language tag that decides how letters change case. */
  readonly language?: string | undefined;
  /** Set when the user wrote out the name's shape, which `fit` then checks but does not restyle. */
  readonly literal?: boolean;
  /** Must accept the whole name when a case style runs its words together. */
  readonly joinedFilter?: Matcher | undefined;
  /** A trained model's opinion of any name. */
  readonly judge?: ((name: string) => { logLikelihood: number; rating: number }) | undefined;
}

/** The shared options, as the rules need them. */
export interface Constraints extends Pick<Shared, 'minLength' | 'maxLength' | 'startsWith' | 'fit' | 'wordLength'> {
  readonly exclude?: ReadonlySet<string> | undefined;
  readonly style?: CaseStyle | undefined;
  readonly initial?: string | undefined;
  readonly allowRepeats: boolean;
  readonly blockedPairs: BlockedPairs;
}

export function constraintsOf(settings: Shared): Constraints {
  const { minLength, maxLength, fit, wordLength, exclude = [], blockedPairs = [] } = settings;
  return {
    ...{ minLength, maxLength, fit, wordLength, blockedPairs },
    startsWith: settings.startsWith || undefined,
    exclude: exclude.length > 0 ? new Set(exclude.flat()) : undefined,
    style: settings.case,
    initial: settings.alliterate,
    allowRepeats: Boolean(settings.allowRepeats),
  };
}

function piecesOf(space: Space): number {
  if (space.kind === 'sequence') return space.parts.reduce((sum, part) => sum + piecesOf(part), 0);
  if (space.kind === 'choice') return 1 + Math.max(0, ...space.options.map(piecesOf));
  return space.kind === 'chain' ? space.chain.maxLength + 2 : 1;
}

/** The excluded entries that are words of the space and not whole names of it. */
function excludedWords(space: Space, exclude: ReadonlySet<string>): Set<string> {
  const lists = new Set(leavesOf(space).flatMap((leaf) => (leaf.kind === 'list' ? [leaf.list] : [])));
  const words = [...lists].flatMap((list) => list.words.map((_, i) => list.key(i)).filter((key) => exclude.has(key)));
  if (words.length === 0) return new Set();
  const whole = new Counted(unfold(space), {});
  return new Set(words.filter((word) => whole.readings(word, true).weight === 0n));
}

function bound(pick: (...values: number[]) => number, ...values: (number | undefined)[]): number | undefined {
  const set = values.filter((value) => value !== undefined);
  return set.length > 0 ? pick(...set) : undefined;
}

/** The blueprint's space in its style and under its rules. It may be empty. */
export function constrain(blueprint: Blueprint, constraints: Constraints): NarrowedSpace {
  const { startsWith, exclude, wordLength, initial } = constraints;
  if (piecesOf(blueprint.space) > MAX_PIECES) {
    throw new NamemillError(
      'limit',
      `A name can have up to ${MAX_PIECES} words, separators, digits and invented letters.`,
    );
  }
  const fit = constraints.fit && FITS[constraints.fit];
  const style = constraints.style ?? (blueprint.literal ? undefined : fit?.style);
  const clamped = wordLength ? clampInvented(blueprint.space, wordLength) : blueprint.space;
  const space = style ? restyle(clamped, style, blueprint.language) : clamped;
  const words = exclude ? excludedWords(space, exclude) : new Set<string>();
  const [shortest, longest] = wordLength ?? [0, Number.POSITIVE_INFINITY];
  const keepsWord = (key: string, length: number): boolean =>
    length >= shortest && length <= longest && !words.has(key);
  const joined = style !== undefined && JOINERS[style] === '';
  const matchers = [startsWith && startingWith(startsWith), fit?.matcher(), joined && blueprint.joinedFilter];
  const rules: Rules = {
    minLength: bound(Math.max, constraints.minLength, blueprint.length, fit?.minLength),
    maxLength: bound(Math.min, constraints.maxLength, blueprint.length, fit?.maxLength),
    matcher: allOf(matchers.flatMap((matcher) => matcher || [])),
    keepsWord: wordLength || words.size > 0 ? keepsWord : undefined,
    initial,
    neighbours: new Neighbours(constraints.allowRepeats, [
      ...(blueprint.blockedPairs ?? []),
      ...constraints.blockedPairs,
    ]),
    excluded: exclude,
  };
  return new NarrowedSpace(space, rules);
}
