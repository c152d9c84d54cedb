import { NamemillError } from '../../errors.js';
import type { Pack } from '../../pack/read.js';
import { Edition, type Shelf, withPacks } from '../../pack/shelf.js';
import { remember } from '../../remember.js';
import { choice, list, type Space, sequence, text } from '../../space/space.js';
import { knownOptions, wholeNumber } from '../../validate.js';
import { Namer } from '../namer.js';
import { NAMER_OPTIONS, type NamerOptions } from '../options.js';
import { composed } from '../order.js';
import { type AnyTier, type Tier, Words } from './words.js';

const SHORTEST = 5;
const LONGEST = 36;

export interface IdOptions extends NamerOptions {
  /** The exact length, from 5 to 36. By default 20, or the nearest to it that `minLength` and `maxLength` allow. */
  readonly length?: number | undefined;
  readonly lists?: Tier | undefined;
}

export type IdCheckOptions = Pick<IdOptions, 'length' | 'lists' | 'edition' | 'packs'>;

function format(words: Words, length: number, separator: string): Space {
  if (length < 10) {
    const short = list('word', words.union(['short', 'adjective', 'adverb', 'noun', 'verb'], 4));
    // The digit is a separator, so the words around it are still neighbours.
    return sequence([short, choice([...'0123456789'].map((digit) => text(digit, true))), short]);
  }
  const adjectives = new Array<string>(length < 16 ? 1 : length < 25 ? 2 : 3).fill('adjective');
  return sequence(
    [...adjectives, 'noun'].map((slot) => list(slot, words.list(slot))),
    text(separator),
  );
}

export function createId(shelf: Shelf, options: AnyTier<IdOptions>): Namer {
  knownOptions('id', options, ['length', 'lists', ...NAMER_OPTIONS]);
  const { minLength = SHORTEST, maxLength = LONGEST } = options;
  if (minLength > LONGEST || maxLength < SHORTEST) {
    throw new NamemillError('impossible', `No id has such a length: ids have ${SHORTEST} to ${LONGEST} characters.`);
  }
  const nearest = Math.min(Math.max(20, minLength), maxLength);
  const length = wholeNumber(
    'length',
    options.length ?? Math.min(Math.max(nearest, SHORTEST), LONGEST),
    SHORTEST,
    LONGEST,
  );
  return new Namer(shelf, options, (data) => {
    const words = new Words(data, options.lists);
    const space = format(words, length, options.fit === 'identifier' ? '_' : '-');
    return { space, blockedPairs: words.blockedPairs, length };
  });
}

const checkers = new WeakMap<Pack, Map<number, Namer>>();

/** The id as it is generated, or undefined if the text is not one. Case, outer spaces and the separator are forgiven. */
export function normalizedId(base: Shelf, typed: string, options: AnyTier<IdCheckOptions>): string | undefined {
  knownOptions('An id check', options, ['length', 'lists', 'edition', 'packs']);
  const id = composed(typed)
    .trim()
    .toLowerCase()
    .replace(/[\s_\u2010-\u2015-]+/g, '-');
  if (id.length < SHORTEST || id.length > LONGEST || id.length !== (options.length ?? id.length)) return undefined;
  const shelf = withPacks(base, options.packs);
  const { edition, lists } = options;
  // An id of any edition stays valid.
  const editions = edition === undefined ? Array.from({ length: shelf.newest }, (_, i) => i + 1) : [edition];
  const known = editions.some((number) => {
    const namers = remember(
      checkers,
      new Words(new Edition(shelf, number), lists).pack,
      () => new Map<number, Namer>(),
    );
    return remember(namers, id.length, () => createId(shelf, { length: id.length, lists, edition: number })).parts(id);
  });
  return known ? id : undefined;
}
