/** What an invented name may not be. Each is a matcher, so it narrows the space and the statistics stay exact. */
import { remember } from '../remember.js';
import { type Matcher, REJECT } from '../space/matcher.js';
import { lower } from '../text/case.js';
import { characters, fold } from '../text/length.js';

/** Shows a matcher each token as `read` gives it. */
export function reading(matcher: Matcher, read: (token: string) => string): Matcher {
  const known = new Map<string, string>();
  return {
    step: (state, token) => matcher.step(state, known.get(token) ?? remember(known, token, () => read(token))),
    accepts: (state) => matcher.accepts(state),
  };
}

/** Anything but these names, in any case. Their tree grows as it is walked, so a long list costs little for one draw. */
export function otherThan(names: readonly string[], language: string | undefined): Matcher {
  const read = (text: string): string => fold(lower(text, language));
  const initials = new Map<string, string>();
  /** For each state, the names that begin with the text so far. State 1 has none. */
  const lists = [names, []];
  const depths = [0, 0];
  const moves: Map<string, number>[] = [];
  const movesOf = (state: number): Map<string, number> => {
    const depth = depths[state]!;
    const ways = new Map<string, string[]>();
    for (const name of depth === 1 ? lists[state]!.map(read) : lists[state]!) {
      const unit = depth
        ? name.charAt(depth)
        : (initials.get(name[0]!) ?? remember(initials, name[0]!, () => read(name[0]!)[0]!));
      (ways.get(unit) ?? remember(ways, unit, () => [])).push(name);
    }
    moves[state] = new Map(Array.from(ways, ([unit, own]) => [unit, lists.push(own) && depths.push(depth + 1) - 1]));
    return moves[state];
  };
  const step = (from: number, text: string): number => {
    let state = from;
    for (let i = 0; i < text.length; i++) state = (moves[state] ?? movesOf(state)).get(text[i]!) ?? 1;
    return state;
  };
  return reading({ step, accepts: (state) => !(moves[state] ?? movesOf(state)).has('') }, read);
}

/** A matcher from a function over states that are texts, from the empty one. It gives nothing to refuse. */
function overLetters(
  next: (state: string, letter: string) => string | undefined,
  accepts = (_state: string): boolean => true,
): Matcher {
  const states = [''];
  const ids = new Map([['', 0]]);
  return {
    step(from, token) {
      let state: string | undefined = states[from]!;
      for (const letter of characters(lower(token))) {
        state = next(state, letter);
        if (state === undefined) return REJECT;
      }
      return remember(ids, state, () => states.push(state) - 1);
    },
    accepts: (state) => accepts(states[state]!),
  };
}

/** Judges a text by as much of its end as tells which of the endings it has. */
export function endingAs(endings: readonly string[], accepts: (end: string) => boolean): Matcher {
  const begun = new Set(endings.flatMap((ending) => ending.split('').map((_, i) => ending.slice(0, i + 1))));
  const kept = (end: string): string => (end === '' || begun.has(end) ? end : kept(end.slice(1)));
  return overLetters((end, letter) => kept(end + letter), accepts);
}

export function withoutTriples(): Matcher {
  return overLetters((run, letter) => (run === letter + letter ? undefined : run === letter ? run + letter : letter));
}

export function withoutClusterStart(isVowel: (letter: string) => boolean): Matcher {
  return overLetters((state, letter) => {
    if (state === 'past' || isVowel(letter) || !/\p{L}/u.test(letter)) return 'past';
    return state === '' ? 'consonant' : undefined;
  });
}

/** A Greek word has one stress, which a few letters of context cannot see. */
export function withOneAccent(): Matcher {
  return overLetters((state, letter) => {
    if (!/[άέήίόύώΐΰ]/.test(letter)) return /\p{L}/u.test(letter) ? state : '';
    return state === '' ? 'stressed' : undefined;
  });
}
