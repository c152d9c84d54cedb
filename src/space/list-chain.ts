import { NamemillError } from '../errors.js';
import { type Position, positionAfter } from '../text/case.js';
import { lengthOf } from '../text/length.js';
import { REJECT } from './matcher.js';
import type { ChainSpace } from './space.js';
import { WordList } from './word-list.js';

/** Enough for six digits. */
const MAX_STEPS = 2_500_000;

/** Every text of a chain with its weight, for a change that must see whole words. */
export function listChain({ chain, slot, spell }: ChainSpace): WordList {
  const { filter, scale, minLength, maxLength } = chain;
  const entries: [string, number][] = [];
  let steps = 0;
  const visit = (
    state: number,
    text: string,
    length: number,
    at: Position,
    filterState: number,
    chance: number,
  ): void => {
    const { tokens, cumulative, next } = chain.moves(state);
    steps += tokens.length;
    if (steps > MAX_STEPS) {
      throw new NamemillError(
        'limit',
        `The slot {${slot}} has too many values for pad, a transform or a formatter: they take about a million.`,
      );
    }
    tokens.forEach((token, i) => {
      const weight = chain.even ? 1 : (chance * (cumulative[i]! - (cumulative[i - 1] ?? 0))) / scale;
      if (token === '') {
        if (length >= minLength && (!filter || filter.accepts(filterState))) entries.push([text, weight]);
        return;
      }
      const longer = length + lengthOf(token);
      const filtered = longer > maxLength ? REJECT : (filter?.step(filterState, token) ?? 0);
      if (filtered !== REJECT)
        visit(next[i]!, text + spell(token, at), longer, positionAfter(token, at), filtered, weight);
    });
  };
  visit(0, '', 0, 'first', 0, 1);
  return WordList.of(entries, `the slot {${slot}}`);
}
