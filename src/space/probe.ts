/** Decides whether a space is drawn from by trial or by counting. */
import { Xoshiro } from '../random/random.js';
import type { Sampler } from './sampler.js';
import { leavesOf, type Space } from './space.js';

/**
 * A space is drawn from by trial when a fixed series of probes finds enough names, and by counting otherwise. Both
 * give the same distribution but not the same names, so these numbers are part of the stability promise. Counting an
 * invented name costs far more than counting lists, so it is put off longer.
 */
const SUCCESSES = 4;
const PROBES = { lists: 96, invented: 4096 };

export function probeRandom(): Xoshiro {
  return new Xoshiro(Uint8Array.from({ length: 16 }, (_, i) => 37 * i + 11));
}

export function isInvented(space: Space): boolean {
  return leavesOf(space).some((leaf) => leaf.kind === 'chain' && leaf.isWord);
}

function finds(sampler: Sampler, wanted: number, probes: number): boolean {
  const random = probeRandom();
  let successes = 0;
  for (let left = probes; left > 0 && successes < wanted; left--) {
    if (sampler.attempt(random) !== undefined) successes++;
  }
  return successes === wanted;
}

export function drawsByTrial(space: Space, sampler: Sampler): boolean {
  return finds(sampler, SUCCESSES, PROBES[isInvented(space) ? 'invented' : 'lists']);
}

/** Whether a name turns up by trial, which spares a count. This decides no name. */
export function findsAny(space: Space, sampler: Sampler): boolean {
  return finds(sampler, 1, isInvented(space) ? 4 * PROBES.invented : PROBES.lists);
}
