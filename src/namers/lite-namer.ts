import { NamemillError } from '../errors.js';
import { type Checked, check, type Table } from '../options/declare.js';
import { SOURCE } from '../options/source.js';
import { Edition, EMPTY_SHELF, withPacks } from '../pack/shelf.js';
import type { Random } from '../random/random.js';
import { keyedRandom } from '../random/seed.js';
import { drawsByTrial } from '../space/probe.js';
import { Neighbours } from '../space/rules.js';
import { MAX_ATTEMPTS, Sampler } from '../space/sampler.js';
import { wholeNumber } from '../validate.js';
import type { Blueprint } from './constraints.js';
import { atEdition } from './editions.js';
import type { Namer } from './namer.js';
import { isSeeded, randomOf } from './seeding.js';

export type LiteNamer = Pick<Namer, 'next' | 'take' | 'for'>;

function needsCounting(): NamemillError {
  return new NamemillError(
    'limit',
    "These names come up too seldom to be drawn without counting. Import from 'namemill/core'.",
  );
}

/** A namer that only draws by trial, and so carries no counting engine. */
export function liteNamer<Own extends Table>(
  given: object,
  own: Own,
  build: (data: Edition, settings: Checked<Own>) => Blueprint,
): LiteNamer {
  const options = check('namemill/lite', { ...own, ...SOURCE }, given) as Checked<typeof SOURCE>;
  const shelf = withPacks(EMPTY_SHELF, options.packs, options.edition);
  const samplerFor = (isReplayable: boolean): Sampler =>
    atEdition(shelf, options.edition, isReplayable, (edition) => {
      const {
        space,
        blockedPairs = [],
        isJoined,
        joinedFilter,
      } = build(new Edition(shelf, edition), options as Checked<Own>);
      const matcher = isJoined ? joinedFilter : undefined;
      const sampler = new Sampler(space, { matcher, neighbours: new Neighbours(false, blockedPairs) });
      if (drawsByTrial(space, sampler)) return sampler;
      throw needsCounting();
    });
  const draw = (sampler: Sampler, source: Random): string => {
    for (let attempts = 0; attempts < MAX_ATTEMPTS; attempts++) {
      const name = sampler.attempt(source);
      if (name !== undefined) return name;
    }
    throw needsCounting();
  };
  const current = samplerFor(isSeeded(options));
  let stable = isSeeded(options) || shelf.newest === 1 ? current : undefined;
  const random = randomOf(options);
  const next = (): string => draw(current, random);
  const namer: LiteNamer = {
    next,
    take: (count) => Array.from({ length: wholeNumber('count', count, 0) }, next),
    for(key, { salt } = {}) {
      stable ??= samplerFor(true);
      return draw(stable, keyedRandom('key', key, salt));
    },
  };
  return Object.assign(namer, { toString: next });
}
