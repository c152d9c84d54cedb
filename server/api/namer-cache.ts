import { LRUCache } from 'lru-cache';
import type { Namer } from '../../src/namers/namer.js';
import type { Names } from '../../src/namers/names.js';
import { runsOut } from '../../src/namers/runs-out.js';
import { randomOf } from '../../src/namers/seeding.js';
import type { Key } from '../../src/random/seed.js';
import { remember } from '../../src/remember.js';
import { distinctNames } from '../../src/space/distinct.js';
import { LIMITS } from '../limits.js';
import { makeNamer, type NamerName } from '../namers.js';

const namers = new LRUCache<string, Namer>({ max: LIMITS.cachedNamers });

/** A namer for these options, shared between requests. Draw from it only through `drawnNames`. */
export function cachedNamer(name: NamerName, options: object): Namer {
  return remember<string, Namer>(namers, JSON.stringify([name, options]), () => makeNamer(name, options));
}

/** Having a seed picks the edition, as does wanting more distinct names than the newest has. Which seed it is changes nothing. */
export function drawnFrom(name: NamerName, options: object, seed: Key | undefined, distinct = 0): Names {
  const { names, stable } = cachedNamer(name, seed === undefined ? options : { ...options, seed: '' }).source;
  return seed === undefined && runsOut(names, distinct) && stable().size >= distinct ? stable() : names;
}

/** The draws of a new namer with this seed. Only the space is shared, so no request moves another's generator on. */
export function* drawnNames(names: Names, seed: Key | undefined, unique = false): Generator<string> {
  const random = randomOf({ seed });
  if (unique) return yield* distinctNames(names.space, random);
  for (;;) yield names.draw(random);
}
