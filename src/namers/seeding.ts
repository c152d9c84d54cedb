import { NamemillError, quote } from '../errors.js';
import type { Shelf } from '../pack/shelf.js';
import { CallerRandom, type Random } from '../random/random.js';
import { freshRandom, keyedRandom } from '../random/seed.js';
import { usage, wholeNumber } from '../validate.js';
import type { NamerOptions } from './options.js';

export function randomOf({ seed, random }: NamerOptions): Random {
  if (random === undefined) return seed === undefined ? freshRandom() : keyedRandom('seed', seed);
  if (seed !== undefined) throw usage('Give the option seed or the option random, not both.');
  if (typeof random !== 'function') throw usage(`The option random must be a function, not ${quote(random)}.`);
  return new CallerRandom(random);
}

/** The edition that draws come from. Draws that can be replayed stay with the first. */
export function drawingEdition({ newest }: Shelf, { edition, seed, random }: NamerOptions): number {
  if (edition === undefined) return seed === undefined && random === undefined ? newest : 1;
  if (wholeNumber('edition', edition, 1) <= newest) return edition;
  throw new NamemillError(
    'missing-pack',
    `There is no edition ${edition}: the newest here is ${newest}. Upgrade namemill, or use that one.`,
  );
}
