/** A mix of cultures, such as `pl:3,ja:1`: a choice among their spaces. */
import { NamemillError, quote } from '../../errors.js';
import { Counted } from '../../space/counted.js';
import { isInvented, probeRandom } from '../../space/probe.js';
import { Neighbours } from '../../space/rules.js';
import { Sampler } from '../../space/sampler.js';
import { choice, mapLeaves, type Space } from '../../space/space.js';
import { unfold } from '../../space/unfold.js';
import { wholeWeights } from '../../space/weights.js';
import type { Frequencies } from '../../stats/stats.js';
import { usage } from '../../validate.js';
import type { Blueprint } from '../constraints.js';
import { isMix } from '../people/culture.js';
import { censusOf } from './census.js';

const MAX_CULTURES = 200;

/** Shares are whole parts of about this many. Both figures decide names. */
const SHARES = 1n << 31n;
const TRIALS = 4096;

const WEAKEST_FIRST: readonly Frequencies[] = ['none', 'estimated', 'ranked', 'counted'];

export function membersOf(mix: string): [tag: string, weight: number][] {
  const members = mix.split(',').map((member) => /^\s*([^\s:]+)\s*(?::\s*(\d+\.?\d*|\.\d+)(%?)\s*)?$/.exec(member));
  const wrong = (cause: string): NamemillError =>
    usage(`The mix ${quote(mix)} ${cause}. Write it as pl:3,ja:1 or as pl,ja.`);
  if (members.length > MAX_CULTURES) throw new NamemillError('limit', `A mix can have up to ${MAX_CULTURES} cultures.`);
  if (members.includes(null)) throw wrong('has a part that is no tag, or a weight that is no number');
  if (new Set(members.map((member) => member![3])).size > 1) throw wrong('weighs only some cultures, or not all alike');
  const weights = members.map((member) => Number(member![2] ?? 1));
  if (weights.every((weight) => weight === 0)) throw wrong('has no weight above 0');
  const whole = wholeWeights(weights, (i) => members[i]![1]!);
  return members.map((member, i) => [member![1]!, whole[i]!]);
}

/** Of all the tries at a name, those that give one. Counting invented names takes seconds, so for them it is tried. */
function yieldOf(space: Space, neighbours: Neighbours): [kept: bigint, tried: bigint] {
  if (!isInvented(space)) {
    const graph = unfold(space);
    return [new Counted(graph, { neighbours }).mass || 1n, new Counted(graph, {}).mass];
  }
  const [sampler, random] = [new Sampler(space, { neighbours }), probeRandom()];
  let kept = 0;
  for (let tries = 0; tries < TRIALS; tries++) if (sampler.attempt(random) !== undefined) kept++;
  return [BigInt(kept || 1), BigInt(TRIALS)];
}

function choiceAmong(members: readonly (readonly [Blueprint, number])[], allowRepeats: boolean): Blueprint {
  const parts = members.map(([part]) => part);
  const blockedPairs = parts.flatMap((part) => part.blockedPairs ?? []);
  const neighbours = new Neighbours(allowRepeats, blockedPairs);
  const total = members.reduce((sum, [, weight]) => sum + BigInt(weight), 0n);
  // A failed try starts again from the choice, so a culture that fails more often must be chosen more often.
  const shares = members.map(([{ space }, weight]) => {
    const [kept, tried] = yieldOf(space, neighbours);
    return (SHARES * BigInt(weight) * tried) / (total * kept) || 1n;
  });
  const spaces = parts.map(({ space, language }) =>
    mapLeaves(space, (leaf) => (leaf.kind === 'text' ? leaf : { ...leaf, language })),
  );
  return {
    space: choice(spaces, shares),
    blockedPairs,
    culture: parts.map(({ culture }) => culture).join(),
    frequencies: WEAKEST_FIRST.find((basis) => parts.some(({ frequencies = 'none' }) => frequencies === basis)),
    joinedFilter: parts.find(({ joinedFilter }) => joinedFilter)?.joinedFilter,
    census: censusOf,
  };
}

/** The blueprint of one culture or of a mix, and those of its cultures, in the order of the choice. */
export function mixed<Part extends Blueprint>(
  { culture, allowRepeats }: { readonly culture?: string | undefined; readonly allowRepeats?: boolean | undefined },
  build: (culture: string | undefined) => Part,
): [whole: Blueprint, parts: Part[]] {
  const members = new Map<string, readonly [Part, number]>();
  for (const [tag, weight] of isMix(culture) ? membersOf(culture!) : [[culture, 1] as const]) {
    const part = build(tag);
    // Two tags can stand for one culture.
    const key = `${part.culture} ${part.language}`;
    if (weight > 0) members.set(key, [part, weight + (members.get(key)?.[1] ?? 0)]);
  }
  const parts = Array.from(members.values(), ([part]) => part);
  return [parts.length > 1 ? choiceAmong([...members.values()], Boolean(allowRepeats)) : parts[0]!, parts];
}
