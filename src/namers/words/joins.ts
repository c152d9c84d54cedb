/** Harmless words can spell a profanity once nothing parts them, as `open` and `island` do. */
import { remember } from '../../remember.js';
import { type Matcher, REJECT } from '../../space/matcher.js';
import { caseless } from '../../text/case.js';

/** Without case or accents, as the terms are written. */
export function bare(text: string): string {
  return caseless(text).normalize('NFD').replace(/\p{M}/gu, '').replaceAll('ı', 'i');
}

/**
 * Names in which no term lies across a join, or across several. It must be given a word at a time, since what lies
 * within one is let be, as in `grape`. A state is the longest ending of the name so far that begins a term.
 */
export function cleanJoins(terms: readonly string[]): Matcher {
  const rests = new Map<string, string[]>([['', []]]);
  for (const term of terms)
    for (let at = 1; at < term.length; at++) remember(rests, term.slice(0, at), () => []).push(term.slice(at));
  const endings = [...rests.keys()];
  const states = new Map(endings.map((ending, state) => [ending, state]));
  const stateOf = (text: string): number => states.get(text) ?? stateOf(text.slice(1));
  const restsAfter = (ending: string): string[] =>
    ending ? [...(rests.get(ending) ?? []), ...restsAfter(ending.slice(1))] : [];

  const unwanted = new Map<number, string[]>();
  const words = new Map<string, readonly [word: string, ownState: number]>();
  return {
    step(state, text) {
      if (text === '') return state;
      const [word, ownState] = words.get(text) ?? remember(words, text, () => [bare(text), stateOf(bare(text))]);
      let goesOn = false;
      for (const rest of unwanted.get(state) ?? remember(unwanted, state, () => restsAfter(endings[state]!))) {
        if (rest[0] !== word[0]) continue;
        if (word.startsWith(rest)) return REJECT;
        goesOn ||= rest.startsWith(word);
      }
      return goesOn ? stateOf(endings[state] + word) : ownState;
    },
    accepts: () => true,
  };
}
