/** A tree as the places at which a draw is made, each with the fixed text that follows and the place after that. */
import type { ChainSpace, ChoiceSpace, ListSpace, Space } from '../space.js';

/** Fixed texts, up to the next draw or the end of the name. */
export interface Run {
  readonly texts: readonly string[];
  readonly place: Place | undefined;
}

export interface Place {
  readonly space: ListSpace | ChainSpace | ChoiceSpace;
  /** What follows each option of a choice, or else the one thing that follows. */
  readonly runs: readonly Run[];
  /** The machine's stops here, by their states. */
  readonly stops: Map<number | string, number>;
}

export function runOf(space: Space, rest: Run = { texts: [], place: undefined }): Run {
  if (space.kind === 'text') return { texts: [space.text, ...rest.texts], place: rest.place };
  if (space.kind === 'sequence') return space.parts.reduceRight((after, part) => runOf(part, after), rest);
  const runs = space.kind === 'choice' ? space.options.map((option) => runOf(option, rest)) : [rest];
  return { texts: [], place: { space, runs, stops: new Map() } };
}
