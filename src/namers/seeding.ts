/** Which random numbers, and which edition, a namer's draws come from. */
import { NamemillError, quote } from '../errors.js';
import type { Checked } from '../options/declare.js';
import type { SOURCE } from '../options/source.js';
import type { Shelf } from '../pack/shelf.js';
import { CallerRandom, type Random } from '../random/random.js';
import { freshRandom, keyedRandom } from '../random/seed.js';
import { usage } from '../validate.js';

export function randomOf({ seed, random }: Checked<typeof SOURCE>): Random {
  if (random === undefined) return seed === undefined ? freshRandom() : keyedRandom('seed', seed);
  if (seed !== undefined) throw usage('Give the option seed or the option random, not both.');
  if (typeof random !== 'function') throw usage(`The option random must be a function, not ${quote(random)}.`);
  return new CallerRandom(random);
}

/** The edition that draws come from. Draws that can be replayed stay with the first. */
export function drawingEdition({ newest }: Shelf, { edition, seed, random }: Checked<typeof SOURCE>): number {
  if (edition === undefined) return seed === undefined && random === undefined ? newest : 1;
  if (edition <= newest) return edition;
  throw new NamemillError(
    'missing-pack',
    `There is no edition ${edition}: the newest here is ${newest}. Upgrade namemill, or use that one.`,
  );
}
