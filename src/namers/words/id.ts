import { isNamemillError, NamemillError } from '../../errors.js';
import { check, type Given, shaped } from '../../options/declare.js';
import { ID, LONGEST_ID as LONGEST, SHORTEST_ID as SHORTEST } from '../../options/id.js';
import { EVERY_NAMER, type NamerOptions } from '../../options/rules.js';
import { SOURCE } from '../../options/source.js';
import type { Pack } from '../../pack/read.js';
import { Edition, type Shelf, withPacks } from '../../pack/shelf.js';
import { remember } from '../../remember.js';
import { choice, list, type Space, sequence, text } from '../../space/space.js';
import { lower } from '../../text/case.js';
import type { Blueprint } from '../constraints.js';
import { editionNumber } from '../editions.js';
import { Namer } from '../namer.js';
import { composed } from '../order.js';
import { type AnyTier, Words } from './words.js';

export interface IdOptions extends NamerOptions, Given<typeof ID> {}

export type IdCheckOptions = Pick<IdOptions, 'length' | 'lists' | 'nouns' | 'edition' | 'packs'>;

function format(words: Words, length: number, separator: string, category: string | undefined): Space {
  const nouns = words.nouns(category);
  if (length < 10) {
    const short = list('word', words.union(['short', 'adjective', 'adverb', 'noun', 'verb'], 4));
    const last = category === undefined ? short : list('noun', words.union([nouns], 4));
    // The digit is a separator, so the words around it are still neighbours.
    return sequence([short, choice([...'0123456789'].map((digit) => text(digit, true))), last]);
  }
  const adjectives = new Array<string>(length < 16 ? 1 : length < 25 ? 2 : 3).fill('adjective');
  return sequence(
    [...adjectives, 'noun'].map((slot) => list(slot, words.list(slot === 'noun' ? nouns : slot))),
    text(separator),
  );
}

const OPTIONS = { ...ID, ...EVERY_NAMER };

export function createId(shelf: Shelf, given: AnyTier<IdOptions>): Namer {
  const options = check('id', OPTIONS, given);
  const { minLength = SHORTEST, maxLength = LONGEST } = options;
  if (minLength > LONGEST || maxLength < SHORTEST) {
    throw new NamemillError('impossible', `No id has such a length: ids have ${SHORTEST} to ${LONGEST} characters.`);
  }
  const length = options.length ?? Math.min(Math.max(20, minLength), maxLength);
  const build = (data: Edition): Blueprint => {
    const words = new Words(data, options.lists);
    const space = format(words, length, options.fit === 'identifier' ? '_' : '-', options.nouns);
    return { space, ...words.screens, length };
  };
  return new Namer(shelf, options, build, 'id');
}

/** A category of nouns may have no id of some length. */
function namerOrNone(shelf: Shelf, options: IdOptions): Namer | null {
  try {
    return createId(shelf, options);
  } catch (error) {
    if (isNamemillError(error) && error.code === 'impossible') return null;
    throw error;
  }
}

const checkers = new WeakMap<Pack, Map<string, Namer | null>>();

/** The id as it is generated, or undefined if the text is not one. Case, outer spaces and the separator are forgiven. */
export function normalizedId(base: Shelf, typed: string, given: AnyTier<IdCheckOptions>): string | undefined {
  // No id has a length outside the limits, which is an answer and not an error.
  const table = { ...ID, length: shaped<number>('whole'), edition: SOURCE.edition, packs: SOURCE.packs };
  const options = check('An id check', table, given);
  const id = lower(composed(typed))
    .trim()
    .replace(/[\s_\u2010-\u2015-]+/g, '-');
  if (id.length < SHORTEST || id.length > LONGEST || id.length !== (options.length ?? id.length)) return undefined;
  const shelf = withPacks(base, options.packs, options.edition);
  const { edition, lists, nouns } = options;
  // An id of any edition stays valid.
  const editions =
    edition === undefined ? Array.from({ length: shelf.newest }, (_, i) => i + 1) : [editionNumber(shelf, edition)];
  const known = editions.some((number) => {
    const { pack } = new Words(new Edition(shelf, number), lists);
    const namers = remember(checkers, pack, () => new Map<string, Namer | null>());
    const make = (): Namer | null => namerOrNone(shelf, { length: id.length, lists, nouns, edition: number });
    return remember(namers, JSON.stringify([id.length, nouns]), make)?.parts(id);
  });
  return known ? id : undefined;
}
