/**
 * The blend model. On a list of a few hundred names a letter model changes course several times in a word, and stops
 * anywhere. A blend has a real beginning, a real ending and one seam. Blends are found as their openings are drawn, so
 * a pack holds little for them but its names.
 */
import { remember } from '../remember.js';
import type { Chain, Moves } from '../space/space.js';
import type { WordList } from '../space/word-list.js';
import { lengthOf } from '../text/length.js';
import { power } from './markov.js';
import { type Blending, type BlendMeta, cumulativeOf, type Lengths, SCALE } from './model.js';
import { blender, unitsOf } from './seams.js';

/** Only so many names of a list or a sex are cut up, the commonest, so that the first name comes quickly. */
const MOST_PARENTS = 300;
/** So many of the best blends are kept for each, and loose ones make up the least room. */
const USUAL_ROOM = 2000;
const LEAST_ROOM = 100;
/** So many of the best weigh alike, or a few names would come up again and again. */
const BEST = 80;

const STUTTER = /(.)\1\1|(..+|[\u3400-\ud7a3])\2|(...).+\3/;
const TWO_LETTERS = /^[ -\u02ff\u0370-\u0482]{2}(?![\u0300-\u036f])/;

type Scored = readonly [text: string, score: number];

function parentsOf(list: WordList, from: number, to: number, even: boolean | undefined): string[] {
  const rows = Array.from({ length: to - from }, (_, i) => from + i);
  if (rows.length <= MOST_PARENTS) return rows.map((row) => list.word(row));
  const weights = Float64Array.from(rows, (row) => (even ? 1 : list.weight(row)));
  const least = weights.slice().sort()[rows.length - MOST_PARENTS]!;
  const above = rows.filter((_, i) => weights[i]! > least);
  // Equals are taken from all over the list, which may be in alphabetical order.
  const level = rows.filter((_, i) => weights[i] === least);
  const wanted = MOST_PARENTS - above.length;
  return [...above, ...level.filter((_, i) => (i * wanted) % level.length < wanted)].map((row) => list.word(row));
}

/** How the names can open, and the names of each opening. `wide` adds the blends that a temperature above 1 lets in. */
function scorer(
  list: WordList,
  meta: Blending,
  loose: boolean,
  wide = false,
): [string[], (opening: string) => Scored[]] {
  const { parts, women = 0, closed, even } = meta;
  const sexes =
    closed || (parts && !wide) ? [] : [women, list.size].map((to, i) => parentsOf(list, i * women, to, even));
  const blenders: ReturnType<typeof blender>[] = [];
  const openingOf = (name: string): string => (!parts && !closed && TWO_LETTERS.exec(name)?.[0]) || unitsOf(name)[0]!;
  const beginnings = parts?.flatMap(({ heads }) => heads) ?? (closed ? list.words : sexes.flat());
  const rests = new Set(sexes.flat().map((name) => name.slice(1)));
  const rank = (i: number, { length }: readonly string[]): number => 192 - Math.floor((64 * i) / length);

  const namesOf = (opening: string): Scored[] => {
    const scores = new Map<string, number>();
    const add = (name: string, score: number): unknown => scores.set(name, (scores.get(name) ?? 0) + score);
    sexes.forEach((parents, i) => {
      if (!parents.some((name) => name.startsWith(opening))) return;
      blenders[i] ??= blender(parents, loose || wide);
      blenders[i](opening, add);
    });
    for (const { heads, tails } of parts ?? []) {
      heads.forEach((head, i) => {
        if (head.startsWith(opening))
          for (const [j, tail] of tails.entries()) add(head + tail, rank(i, heads) * rank(j, tails));
      });
    }
    list.words.forEach((name, row) => {
      if (!name.startsWith(opening)) return;
      if (closed) add(name, list.weight(row));
      // A training name is not new, and nor is one cut short.
      else for (let end = name.length; end > 0; end--) scores.delete(name.slice(0, end));
    });
    const found: Scored[] = [];
    scores.forEach((sum, name) => {
      if (openingOf(name) !== opening || (!closed && STUTTER.test(name.toLowerCase()))) return;
      // A known name with another first letter reads as a slip of the pen. And weak blends are to come seldom.
      const score = name.length > 4 && rests.has(name.slice(1)) ? sum / 3 : sum;
      found.push([name, closed ? sum : Math.ceil(score * Math.sqrt(score))]);
    });
    return found;
  };
  return [[...new Set(beginnings.map(openingOf))].sort(), namesOf];
}

/** `room` is how many names of the usual lengths each sex should have at least. */
export function trainBlends(
  list: WordList,
  lengths: Lengths,
  blending: Blending,
  room = LEAST_ROOM,
  loose = false,
): BlendMeta {
  const sexes = blending.women ? 2 : 1;
  const isLearnt = !blending.parts && !blending.closed;
  const [openings, namesOf] = scorer(list, blending, loose);
  const found = openings.map(namesOf);
  const isUsual = ([name]: Scored): boolean =>
    lengthOf(name) >= lengths.minLength && lengthOf(name) <= lengths.maxLength;
  const best = found
    .flat()
    .filter(isUsual)
    .map(([, score]) => score);
  if (isLearnt && !loose && best.length < room * sexes) return trainBlends(list, lengths, blending, room, true);
  best.sort((a, b) => b - a);
  const least = (isLearnt && best[Math.max(room, USUAL_ROOM) * sexes]) || 0;
  const most = best[isLearnt ? Math.min(BEST * sexes, best.length >> 2) : 0] ?? 1;
  const totals = found.map((own) =>
    own.reduce((sum, [, score]) => sum + (score < least ? 0 : Math.min(score, most)), 0),
  );
  // Most of these square roots fit a byte. A closed group's weights are real shares, and are kept more finely.
  const top = totals.reduce((a, b) => Math.max(a, b), 1);
  const shares = totals.map((total) => Math.ceil((blending.closed ? 4000 : 127) * Math.sqrt(total / top)));
  return { model: 'blend', ...lengths, ...blending, loose, least, most, shares };
}

/** A state is what is left of the names that begin with the text so far. */
export function blendChain(meta: BlendMeta, list: WordList, temperature: number): Pick<Chain, 'scale' | 'moves'> {
  const { shares, most } = meta;
  const least = temperature > 1 ? 0 : meta.least;
  const [openings, namesOf] = scorer(list, meta, meta.loose, temperature > 1);
  const tokens = openings.filter((_, i) => shares[i]);
  const cumulative = cumulativeOf(openings.flatMap((_, i) => (shares[i] ? shares[i] * shares[i] : [])));
  const made: Moves[] = [{ tokens, cumulative, next: tokens.map((_, i) => i + 1) }];
  const makers = tokens.map((opening) => (): Scored[] => {
    const kept = namesOf(opening).filter(([, score]) => score >= least);
    return kept.map(([name, score]) => [name.slice(opening.length), power(Math.min(score, most), 1 / temperature)]);
  });
  const ids = new Map<string, number>();

  const make = (state: number): Moves => {
    const ways = new Map<string, Scored[]>();
    for (const [rest, score] of makers[state - 1]!()) {
      const token = unitsOf(rest)[0] ?? '';
      remember(ways, token, () => []).push([rest.slice(token.length), score]);
    }
    const rests = [...ways.keys()].sort().map((token) => [token, ways.get(token)!] as const);
    return {
      tokens: rests.map(([token]) => token),
      cumulative: cumulativeOf(rests.map(([, own]) => own.reduce((sum, [, score]) => sum + score, 0))),
      // One name's rest is the same state whatever it weighs.
      next: rests.map(([, own]) =>
        remember(ids, own[1] ? `\n${own.join('\n')}` : own[0]![0], () => makers.push(() => own)),
      ),
    };
  };
  return { scale: SCALE, moves: (state) => (made[state] ??= make(state)) };
}
