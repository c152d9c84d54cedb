/**
 * The blend model. On a list of a few hundred names a letter model changes course several times in a word, and stops
 * anywhere. A blend has a real beginning, a real ending and one seam. The blends are found as their initials are drawn,
 * so a pack holds nothing for them but its names.
 */
import { remember } from '../remember.js';
import type { Chain, Moves } from '../space/space.js';
import type { WordList } from '../space/word-list.js';
import { lengthOf } from '../text/length.js';
import { power } from './markov.js';
import { type Blending, type BlendMeta, cumulativeOf, type Lengths, SCALE } from './model.js';
import { blender, firstUnit } from './seams.js';

/** Only so many names of a list or a sex are cut up, the commonest, so that the first name comes quickly. */
const MOST_PARENTS = 400;
/** So many of the best blends are kept for each, and loose ones make up the least room. */
const USUAL_ROOM = 2000;
const LEAST_ROOM = 100;
/** The best weigh alike, or a few names would come up again and again. */
const BEST = 80;

const STUTTER = /(.)\1\1|(..+|[\u3400-\ud7a3])\2|(...).+\3/iu;

type Scored = readonly [text: string, score: number];

function parentsOf(list: WordList, from: number, to: number, even: boolean | undefined): string[] {
  const rows = Array.from({ length: to - from }, (_, i) => from + i);
  // Equals are taken from all over the list, which may be in alphabetical order.
  const mixed = (row: number): number => (row * 40_503) % 65_536;
  if (rows.length > MOST_PARENTS)
    rows.sort((a, b) => (even ? 0 : list.weight(b) - list.weight(a)) || mixed(a) - mixed(b));
  return rows.slice(0, MOST_PARENTS).map((row) => list.word(row));
}

/** The names of each initial. `wide` adds all the blends that a temperature above 1 lets in. */
function scorer(list: WordList, meta: Blending & { loose?: boolean }, wide = false): (initial: string) => Scored[] {
  const { parts = [], women = 0, closed, even, loose = false } = meta;
  const blenders = [women, list.size].flatMap((to, i) =>
    closed || (parts.length > 0 && !wide) ? [] : blender(parentsOf(list, i * women, to, even), loose || wide),
  );
  return (initial) => {
    const own = list.words.flatMap((name, row): Scored[] =>
      name.startsWith(initial) ? [[name, list.weight(row)]] : [],
    );
    const isOwn = ([name]: Scored): boolean => firstUnit(name) === initial;
    if (closed) return own.filter(isOwn);
    const scores = new Map<string, number>();
    const add = (name: string, score: number): unknown => scores.set(name, (scores.get(name) ?? 0) + score);
    for (const blends of blenders) blends(initial, add);
    // The first of some written parts is nearly twice as likely as the last.
    const rank = (i: number, { length }: readonly string[]): number => 192 - Math.floor((64 * i) / length);
    for (const { heads, tails } of parts) {
      heads.forEach((head, i) => {
        if (head.startsWith(initial))
          for (const [j, tail] of tails.entries()) add(head + tail, rank(i, heads) * rank(j, tails));
      });
    }
    // A training name is not new, and nor is one cut short.
    for (const [name] of own) for (let end = name.length; end > 0; end--) scores.delete(name.slice(0, end));
    const fit = [...scores].filter((blend) => isOwn(blend) && !STUTTER.test(blend[0]));
    // The weaker blends stay possible, and seldom come.
    return fit.map(([name, score]) => [name, Math.floor(score * Math.sqrt(score))]);
  };
}

/** `room` is how many names of the usual lengths each sex should have at least. */
export function trainBlends(list: WordList, lengths: Lengths, blending: Blending, room = LEAST_ROOM): BlendMeta {
  const sexes = blending.women ? 2 : 1;
  const beginnings = blending.parts?.flatMap(({ heads }) => heads) ?? list.words;
  const letters = [...new Set(beginnings.map(firstUnit))].sort();
  const train = (loose: boolean): BlendMeta => {
    const found = letters.map(scorer(list, { ...blending, loose }));
    const usual = found
      .flat()
      .filter(([name]) => lengthOf(name) >= lengths.minLength && lengthOf(name) <= lengths.maxLength);
    const isLearnt = !blending.parts && !blending.closed;
    if (isLearnt && !loose && usual.length < room * sexes) return train(true);
    const best = usual.map(([, score]) => score).sort((a, b) => b - a);
    const least = (isLearnt && best[Math.max(room, USUAL_ROOM) * sexes]) || 0;
    const most = best[isLearnt ? Math.min(BEST * sexes, best.length >> 2) : 0] ?? 1;
    const totals = found.map((own) =>
      own.reduce((sum, [, score]) => sum + (score < least ? 0 : Math.min(score, most)), 0),
    );
    const initials = letters.filter((_, i) => totals[i]);
    return { model: 'blend', ...lengths, ...blending, loose, least, most, initials, totals: totals.filter(Boolean) };
  };
  return train(false);
}

/** A state is what is left of the names that begin with the text so far. */
export function blendChain(meta: BlendMeta, list: WordList, temperature: number): Pick<Chain, 'scale' | 'moves'> {
  const { initials, totals, most } = meta;
  const least = temperature > 1 ? 0 : meta.least;
  const namesOf = scorer(list, meta, temperature > 1);
  const made: Moves[] = [{ tokens: initials, cumulative: cumulativeOf(totals), next: initials.map((_, i) => i + 1) }];
  const makers = initials.map((initial) => (): Scored[] => {
    const kept = namesOf(initial).filter(([, score]) => score >= least);
    return kept.map(([name, score]) => [name.slice(initial.length), power(Math.min(score, most), 1 / temperature)]);
  });
  const ids = new Map<string, number>();

  const make = (state: number): Moves => {
    const ways = new Map<string, Scored[]>();
    for (const [rest, score] of makers[state - 1]!()) {
      const token = firstUnit(rest);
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
