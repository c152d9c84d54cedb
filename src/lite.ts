/**
 * `namemill/lite`: petnames for the smallest bundles. It gives the same names as `namemill/core` for the same seed or
 * key, and leaves out everything that counts: constraints, indexes, unique names and statistics.
 */
import type { Namer } from './namers/namer.js';
import type { PetnameOptions } from './namers/petname.js';
import { petnameSlots, phrase } from './namers/phrase.js';
import { drawingEdition, randomOf } from './namers/seeding.js';
import { Words } from './namers/words.js';
import { Edition, EMPTY_SHELF, withPacks } from './pack/shelf.js';
import type { Random } from './random/random.js';
import { keyedRandom } from './random/seed.js';
import { remember } from './remember.js';
import { Neighbours } from './space/rules.js';
import { MAX_ATTEMPTS, Sampler } from './space/sampler.js';
import { knownOptions, usage, wholeNumber } from './validate.js';

const OPTIONS = ['packs', 'words', 'separator', 'prefix', 'suffix', 'lists', 'seed', 'random', 'edition'] as const;

export type LitePetnameOptions = Pick<PetnameOptions, (typeof OPTIONS)[number]>;

export type LiteNamer = Pick<Namer, 'next' | 'take' | 'for'>;

/** Names like `gently-calm-otter`, from a pack of words. */
export function petname(options: LitePetnameOptions): LiteNamer {
  knownOptions('The lite petname', options, OPTIONS);
  const shelf = withPacks(EMPTY_SHELF, options.packs);
  const samplers = new Map<number, Sampler>();
  const samplerAt = (edition: number): Sampler =>
    remember(samplers, edition, () => {
      const words = new Words(new Edition(shelf, edition), options.lists);
      const slots = petnameSlots(options.words).map((slot) => [slot, words.list(slot)] as const);
      return new Sampler(phrase(slots, options), { neighbours: new Neighbours(false, words.blockedPairs) });
    });
  const draw = (sampler: Sampler, source: Random): string => {
    for (let attempts = 0; attempts < MAX_ATTEMPTS; attempts++) {
      const name = sampler.attempt(source);
      if (name !== undefined) return name;
    }
    throw usage("No name came up: the option random is stuck, or the pack has too few words. Use 'namemill/core'.");
  };
  const current = samplerAt(drawingEdition(shelf, options));
  const random = randomOf(options);
  const next = (): string => draw(current, random);
  return {
    next,
    take: (count) => Array.from({ length: wholeNumber('count', count, 0) }, next),
    for: (key, { salt } = {}) => draw(samplerAt(options.edition ?? 1), keyedRandom('key', key, salt)),
  };
}
