/** What can be told of a tree's names without counting them, which for invented words takes seconds. */
import { POSITIONS, positionAfter } from '../text/case.js';
import { lengthOf } from '../text/length.js';
import { allOf, type Matcher, REJECT } from './matcher.js';
import type { Rules } from './rules.js';
import { asItIs, type ChainSpace, type Space } from './space.js';

export type Span = readonly [shortest: number, longest: number];

/** No name is shorter or longer, though there may be none of either length. */
export function spanOf(space: Space): Span {
  if (space.kind === 'text') return [lengthOf(space.text), lengthOf(space.text)];
  // A case style can drop a letter or double one.
  if (space.kind === 'chain' && space.spell === asItIs) return [space.chain.minLength, space.chain.maxLength];
  if (space.kind === 'chain' || space.kind === 'list') return [0, Number.POSITIVE_INFINITY];
  const spans = (space.kind === 'choice' ? space.options : space.parts).map(spanOf);
  if (space.kind === 'sequence') return spans.reduce(([a, b], [c, d]) => [a + c, b + d], [0, 0]);
  return [Math.min(...spans.map(([shortest]) => shortest)), Math.max(...spans.map(([, longest]) => longest))];
}

/** Refuses the tokens that take a word, as it is spelt, past a length or out of a matcher. */
function within({ spell }: ChainSpace, room: number, opening: Matcher | undefined): Matcher {
  return {
    step(state, token) {
      const position = POSITIONS[state & 3]!;
      const text = spell(token, position);
      const length = room < 255 ? ((state >> 2) & 255) + lengthOf(text) : 0;
      const matched = opening?.step(state >> 10, text) ?? 0;
      if (length > room || matched === REJECT) return REJECT;
      return (matched << 10) | (length << 2) | POSITIONS.indexOf(positionAfter(token, position));
    },
    accepts: () => true,
  };
}

/** The tree without the invented words that are too long or begin wrongly. The names that are left keep their weights. */
export function pruned(space: Space, { maxLength = Number.POSITIVE_INFINITY, opening }: Rules): Space {
  if (space.kind === 'choice')
    return { ...space, options: space.options.map((option) => pruned(option, { maxLength, opening })) };
  if (space.kind === 'sequence') {
    const spare = maxLength - spanOf(space)[0];
    const parts = space.parts.map((part, i) =>
      pruned(part, { maxLength: spare + spanOf(part)[0], opening: i === 0 ? opening : undefined }),
    );
    return { ...space, parts };
  }
  if (space.kind !== 'chain' || !space.isWord) return space;
  const { chain } = space;
  const room = maxLength < chain.maxLength ? maxLength : Number.POSITIVE_INFINITY;
  if (!opening && room > chain.maxLength) return space;
  const filter = allOf([within(space, room, opening), chain.filter ?? []].flat());
  return { ...space, chain: { ...chain, moves: (state) => chain.moves(state), filter } };
}
