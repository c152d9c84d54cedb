/** Whether names would run out, for those who must know before they give the first. */
import { distinctNames } from '../space/distinct.js';
import { isInvented, probeRandom } from '../space/probe.js';
import { waysThrough } from '../space/space.js';
import type { Names } from './names.js';

/** Counting can take longer than drawing so many. No blend model has more. */
const MOST_TRIED = 25_000;

export function runsOut(all: Names, count: number): boolean {
  const { space } = all;
  const isSmall = !isInvented(space.space) && waysThrough(space.space) < 2 * count;
  if (count > MOST_TRIED && isSmall) return all.listed.size < count;
  const names = distinctNames(space, probeRandom());
  for (let left = Math.min(count, MOST_TRIED); left > 0; left--) if (names.next().done) return true;
  return false;
}
