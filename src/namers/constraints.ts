/** From a namer's options to the rules of its space. */

import { NamemillError } from '../errors.js';
import type { Shared } from '../options/rules.js';
import type { Counted } from '../space/counted.js';
import { allOf, avoiding, type Matcher, startingWith } from '../space/matcher.js';
import { NarrowedSpace } from '../space/narrowed-space.js';
import { restyle } from '../space/restyle.js';
import { type BlockedPairs, Neighbours, type Rules } from '../space/rules.js';
import { clampInvented, type Space } from '../space/space.js';
import type { TextIndex } from '../space/text-index.js';
import { endingWith, lacking } from '../space/text-rules.js';
import { alliterating, keepingListed, withoutInvented } from '../space/word-rules.js';
import type { Frequencies, Profile } from '../stats/stats.js';
import { JOINERS, type Style } from '../text/case.js';
import type { LatinSpeller } from '../text/latin.js';
import { Entries } from './entries.js';
import type { FieldReader } from './fields/fields.js';
import { FITS } from './fit.js';

/** Counting recurses once for each piece of a name, so their number is bounded. 255 words and separators are 509. */
const MAX_PIECES = 800;

/** A space's names, each counted once. */
export interface Census {
  readonly counted: Counted;
  profile(): Profile;
}

/** What a namer makes of its own options, before the shared ones are applied. */
export interface Blueprint {
  readonly space: Space;
  readonly blockedPairs?: BlockedPairs | undefined;
  /** The one length that all names must have. */
  readonly length?: number;
  /** The language tag that decides how letters change case. */
  readonly language?: string | undefined;
  /** The id of the culture that the names are of. */
  readonly culture?: string | undefined;
  readonly frequencies?: Frequencies;
  /** Its language's own way into ASCII. Where there is one, `fit` takes it rather than dropping names. */
  readonly latin?: LatinSpeller | undefined;
  /** Its fields, where they are more than its slots. It is given the space as it is printed. */
  readonly fields?: (printed: Space) => FieldReader;
  /** For a mix, whose cultures can share names: what counts each name once. */
  readonly census?: (space: NarrowedSpace) => Census;
  /** Set when the user wrote out the name's shape, which `fit` then checks but does not restyle. */
  readonly literal?: boolean;
  /** Must accept the whole name when a case style runs its words together. */
  readonly joinedFilter?: Matcher | undefined;
  /** Set when the words run together in any style. */
  readonly isJoined?: boolean;
  /** A quicker way to the statistics, under the rules that it knows. */
  readonly profile?: (space: NarrowedSpace) => Profile | undefined;
  /** A trained model's opinion of any name. */
  readonly judge?: ((name: string) => { logLikelihood: number; rating: number }) | undefined;
}

/** The shared options, as the rules need them. */
export interface Constraints
  extends Pick<Shared, 'minLength' | 'maxLength' | 'startsWith' | 'endsWith' | 'fit' | 'script' | 'wordLength'> {
  /** Names and words, as the user wrote them. */
  readonly exclude?: ReadonlySet<string> | undefined;
  readonly excludeContaining: readonly string[];
  readonly style?: Style | undefined;
  /** The letter that every word begins with, or '' for any one letter. */
  readonly initial?: string | undefined;
  readonly allowRepeats: boolean;
  readonly blockedPairs: readonly (readonly [first: string, second: string])[];
}

export function constraintsOf(settings: Shared): Constraints {
  const { minLength, maxLength, fit, script, wordLength } = settings;
  const { exclude = [], excludeContaining = [], blockedPairs = [] } = settings;
  return {
    ...{ minLength, maxLength, fit, script, wordLength, excludeContaining, blockedPairs },
    startsWith: settings.startsWith || undefined,
    endsWith: settings.endsWith || undefined,
    exclude: exclude.length > 0 ? new Set(exclude) : undefined,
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

function bound(pick: (...values: number[]) => number, ...values: (number | undefined)[]): number | undefined {
  const set = values.filter((value) => value !== undefined);
  return set.length > 0 ? pick(...set) : undefined;
}

function styleOf({ literal }: Blueprint, { style, fit }: Constraints): Style | undefined {
  const usual = fit && !literal ? FITS[fit].style : undefined;
  // Where a target takes no separator, lower case can only mean words that run together.
  return usual === 'flat' && style === 'lower' ? usual : (style ?? usual);
}

/** The rules about words and about whole names. */
function wordRules(blueprint: Blueprint, constraints: Constraints, entries: Entries): Rules {
  const { exclude, wordLength, initial, blockedPairs } = constraints;
  const excluded = exclude && entries.index(exclude);
  const isMeantAsWord = (entry: string): boolean => entries.isMeantAsWord(entry);
  const listed = excluded ? entries.listedAmong(excluded).filter(isMeantAsWord) : [];
  const excludedWords = listed.length > 0 ? entries.index(listed) : undefined;
  const paired = entries.index(new Set(blockedPairs.flat()));
  const keys = entries.listKeys(paired);
  const pairs = blockedPairs.map(([first, second]) => [keys.get(first) ?? [], keys.get(second) ?? []] as const);
  const ours = blueprint.blockedPairs ?? [];
  const hasInventedParts = entries.inventedParts.length > 0;
  const others = [
    entries.lists.length > 0 && (wordLength || excludedWords) && keepingListed(wordLength, excludedWords),
    initial !== undefined && alliterating(initial, blueprint.language),
    hasInventedParts && pairs.length > 0 && withoutInvented(paired, () => false, blockedPairs),
  ].flatMap((matcher) => matcher || []);
  const without = (index: TextIndex | undefined): Rules['words'] =>
    allOf(index?.entries.length ? [...others, withoutInvented(index, isMeantAsWord, [])] : others);
  const mayBeInvented = hasInventedParts ? excluded : undefined;
  return {
    words: without(mayBeInvented),
    wordsToCount: mayBeInvented && (() => without(entries.inventedAmong(mayBeInvented))),
    neighbours: new Neighbours(constraints.allowRepeats, pairs.length > 0 ? [...ours, ...pairs] : ours),
    excluded,
  };
}

/** The blueprint's space in its style and under its rules. It may be empty. */
export function constrain(blueprint: Blueprint, constraints: Constraints): NarrowedSpace {
  const { startsWith, endsWith, excludeContaining, wordLength } = constraints;
  const { space: written, language, literal } = blueprint;
  if (piecesOf(written) > MAX_PIECES) {
    throw new NamemillError(
      'limit',
      `A name can have up to ${MAX_PIECES} words, separators, digits and invented letters.`,
    );
  }
  const fit = constraints.fit && FITS[constraints.fit];
  const style = styleOf(blueprint, constraints);
  const printed = style ? restyle(written, style, language) : written;
  const space = wordLength ? clampInvented(printed, wordLength) : printed;
  const entries = new Entries({ written, printed, style, language, literal });
  const joined = blueprint.isJoined || (style !== undefined && JOINERS[style] === '');
  const unwanted = excludeContaining.flatMap((text) => entries.fragmentForms(text));
  const opening = startsWith ? startingWith(startsWith, language) : undefined;
  const matchers = [
    opening,
    endsWith && endingWith(endsWith, language),
    unwanted.length > 0 && lacking(unwanted, language),
    fit?.matcher(),
    joined && blueprint.joinedFilter,
  ];
  const aboutWords = wordRules(blueprint, constraints, entries);
  return new NarrowedSpace(space, {
    minLength: bound(Math.max, constraints.minLength, blueprint.length, fit?.minLength),
    maxLength: bound(Math.min, constraints.maxLength, blueprint.length, fit?.maxLength),
    matcher: allOf(matchers.flatMap((matcher) => matcher || [])),
    opening,
    lateMatcher: fit?.reservedSince && avoiding(fit.reservedSince()),
    ...aboutWords,
  });
}
