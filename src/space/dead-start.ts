/** Sees without counting that a matcher refuses the first letters of every invented name. */
import { type Position, positionAfter } from '../text/case.js';
import { type Matcher, REJECT } from './matcher.js';
import type { ChainSpace, Space } from './space.js';

/** A matcher that lets more beginnings than this through is left to counting. */
const MAX_BEGINNINGS = 500;

function refusesChain({ chain, spell }: ChainSpace, matcher: Matcher): boolean {
  const beginnings: [state: number, matched: number, position: Position][] = [[0, 0, 'first']];
  for (const [state, matched, position] of beginnings) {
    const { tokens, next } = chain.moves(state);
    for (const [i, token] of tokens.entries()) {
      if (token === '') return false;
      const after = matcher.step(matched, spell(token, position));
      if (after !== REJECT) beginnings.push([next[i]!, after, positionAfter(token, position)]);
    }
    if (beginnings.length > MAX_BEGINNINGS) return false;
  }
  return true;
}

/** True only if no name can pass. False says nothing. */
export function refusesEveryStart(space: Space, matcher: Matcher): boolean {
  if (space.kind === 'chain') return refusesChain(space, matcher);
  if (space.kind === 'choice') return space.options.every((option) => refusesEveryStart(option, matcher));
  return space.kind === 'sequence' && space.parts.length > 0 && refusesEveryStart(space.parts[0]!, matcher);
}
