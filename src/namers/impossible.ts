/** Finds which constraint empties a space, by lifting them one at a time, and says what would be possible. */
import { NamemillError, quote } from '../errors.js';
import { spanOf } from '../space/bounds.js';
import { type Graph, targetOf } from '../space/graph.js';
import { NarrowedSpace } from '../space/narrowed-space.js';
import { isInvented, probeRandom } from '../space/probe.js';
import { leavesOf, type Space } from '../space/space.js';
import { isAscii } from '../text/latin.js';
import { type Blueprint, type Constraints, constrain } from './constraints.js';
import { FITS } from './fit.js';

/** The graph's lengths ignore the neighbour rules. This many are tried from each end before settling for a bound. */
const LENGTHS_TRIED = 8;

function lengthsIn(graph: Graph): number[] {
  const masks = [1n];
  for (const fan of graph.fans.slice(1)) {
    const steps = new Set<number>();
    let mask = 0n;
    fan.place.tokens.lengths.forEach((length, token) => {
      const target = targetOf(fan, token);
      if (!target || steps.has(length * graph.fans.length + target.id)) return;
      steps.add(length * graph.fans.length + target.id);
      mask |= masks[target.id]! << BigInt(length);
    });
    masks.push(mask);
  }
  return [...masks[graph.root?.id ?? 0]!.toString(2)].reverse().flatMap((bit, length) => (bit === '1' ? [length] : []));
}

function span(shortest: number, longest: number): string {
  return shortest === longest
    ? `${shortest} character${shortest === 1 ? '' : 's'}`
    : `${shortest} to ${longest} characters`;
}

function lengthProblem(blueprint: Blueprint, constraints: Constraints, lifted: NarrowedSpace): string {
  const { minLength = 0, maxLength = Number.POSITIVE_INFINITY } = constraints;
  const backwards = `No name is at least ${minLength} and at most ${maxLength} characters long`;
  // Counting invented names, only to say what lengths they have, can take seconds.
  if (minLength > maxLength && isInvented(lifted.space))
    return `${backwards}. Ask for a least length that is not above the most`;
  const [least, most] = spanOf(lifted.space);
  const isUncounted = isInvented(lifted.space) && most < Number.POSITIVE_INFINITY && !lifted.rules.matcher;
  const lengths = isUncounted
    ? Array.from({ length: most - least + 1 }, (_, i) => least + i)
    : lengthsIn(lifted.counted.graph);
  const firstPossible = (candidates: number[]): number | undefined =>
    candidates
      .slice(0, LENGTHS_TRIED)
      .find((length) => !constrain(blueprint, { ...constraints, minLength: length, maxLength: length }).isEmpty) ??
    candidates[LENGTHS_TRIED];
  const shortest = firstPossible(lengths)!;
  const longest = firstPossible([...lengths].reverse())!;
  const possible = `with the other options, names have ${span(shortest, longest)}`;
  if (minLength > maxLength) return `${backwards}: ${possible}`;
  if (maxLength < shortest) return `No name is as short as ${span(maxLength, maxLength)}: ${possible}`;
  if (minLength > longest) return `No name is as long as ${span(minLength, minLength)}: ${possible}`;
  const below = firstPossible(lengths.filter((length) => length < minLength).reverse());
  const above = firstPossible(lengths.filter((length) => length > maxLength));
  return `No name has ${span(minLength, maxLength)}: ${possible}, and the nearest lengths are ${below} and ${above}`;
}

/** Drawn, since counting invented names can take seconds. */
function example(space: NarrowedSpace): string {
  return quote(space.draw(probeRandom()));
}

function affixProblem(
  blueprint: Blueprint,
  constraints: Constraints,
  lifted: NarrowedSpace,
  side: 'start' | 'end',
): string {
  const option = `${side}sWith` as const;
  const letters = [...constraints[option]!];
  const problem = `No name ${side}s with ${quote(constraints[option])}`;
  for (let kept = Math.min(letters.length - 1, 40); kept > 0; kept--) {
    const affix = (side === 'start' ? letters.slice(0, kept) : letters.slice(-kept)).join('');
    const shorter = constrain(blueprint, { ...constraints, [option]: affix });
    if (!shorter.isEmpty) return `${problem}: the nearest ${side} with ${quote(affix)}, such as ${example(shorter)}`;
  }
  return `${problem}: with the other options, names look like ${example(lifted)}`;
}

function wordLengthProblem([from, to]: readonly [number, number], lifted: NarrowedSpace): string {
  const spans = leavesOf(lifted.space).flatMap((leaf) => {
    if (leaf.kind === 'chain' && leaf.isWord)
      return [`${leaf.slot} ${span(leaf.chain.minLength, leaf.chain.maxLength)}`];
    if (leaf.kind !== 'list') return [];
    const lengths = [...new Set(leaf.list.words.map((_, i) => leaf.list.length(i)))];
    return [`${leaf.slot} ${span(Math.min(...lengths), Math.max(...lengths))}`];
  });
  return `With the other options, no name has only words of ${span(from, to)}. The words here: ${[...new Set(spans)].join('; ')}`;
}

function fitProblem(blueprint: Blueprint, constraints: Constraints, lifted: NarrowedSpace): string {
  const { style, description } = FITS[constraints.fit!];
  const restyled = !constrain(blueprint, { ...constraints, style }).isEmpty;
  const restyle = style === 'flat' ? 'Leave out the option case' : `Set the option case to ${style}`;
  const shown = example(lifted);
  const remedy = !isAscii(shown)
    ? 'Set the option script to latin'
    : restyled && !(style === 'flat' && blueprint.literal)
      ? restyle
      : 'Change the separator, the words or their number';
  return `No name fits ${constraints.fit} (${description}): they look like ${shown}. ${remedy}`;
}

type Lift = readonly [change: Partial<Constraints>, problem: (lifted: NarrowedSpace) => string];

function problemOf(blueprint: Blueprint, constraints: Constraints): string {
  const { initial, wordLength } = constraints;
  const lifts: Lift[] = [
    [
      { exclude: undefined },
      ({ counted }) => `All ${counted.size} possible names are excluded. Exclude fewer, or allow more`,
    ],
    [{ minLength: undefined, maxLength: undefined }, (lifted) => lengthProblem(blueprint, constraints, lifted)],
    [{ startsWith: undefined }, (lifted) => affixProblem(blueprint, constraints, lifted, 'start')],
    [{ endsWith: undefined }, (lifted) => affixProblem(blueprint, constraints, lifted, 'end')],
    [
      { excludeContaining: [] },
      (lifted) =>
        `With the other options, every name holds a text of the option excludeContaining, as ${example(lifted)} does. Exclude fewer`,
    ],
    [{ wordLength: undefined }, (lifted) => wordLengthProblem(wordLength!, lifted)],
    [
      { initial: undefined },
      (lifted) =>
        `No name has all its words begin with ${initial ? quote(initial) : 'one letter'}: names look like ${example(lifted)}`,
    ],
    [{ fit: undefined }, (lifted) => fitProblem(blueprint, constraints, lifted)],
    [
      { allowRepeats: true },
      () => 'Every name would have the same word twice in a row. Add words, or set the option allowRepeats',
    ],
    [{ blockedPairs: [] }, () => 'Every name holds a blocked pair of words. Block fewer, or add words'],
  ];
  const active = lifts.filter(([change]) =>
    Object.entries(change).some(
      ([key, value]) => JSON.stringify(constraints[key as keyof Constraints]) !== JSON.stringify(value),
    ),
  );
  for (const [change, problem] of active) {
    const lifted = constrain(blueprint, { ...constraints, ...change });
    if (!lifted.isEmpty) return problem(lifted);
  }
  // No single constraint is to blame, so set one aside and report what is still wrong without it.
  if (active.length > 1) return problemOf(blueprint, { ...constraints, ...active[0]![0] });
  if (blueprint.length) return `These words make no name of exactly ${blueprint.length} characters in this style`;
  return 'No name is possible: a part of the name has nothing left to choose from. Give it more words';
}

/** An invented word can be impossible by itself, whatever the constraints. */
function wordProblem({ space }: Blueprint): string | undefined {
  const hasNames = (word: Space): boolean => !new NarrowedSpace(word, {}).isEmpty;
  for (const leaf of leavesOf(space)) if (leaf.kind === 'chain' && !hasNames(leaf)) return leaf.whyEmpty?.(hasNames);
  return undefined;
}

export function impossible(blueprint: Blueprint, constraints: Constraints): NamemillError {
  return new NamemillError('impossible', `${wordProblem(blueprint) ?? problemOf(blueprint, constraints)}.`);
}
