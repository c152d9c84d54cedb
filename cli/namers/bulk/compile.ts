/** A tree under rules of length and neighbours, compiled to a function that draws many names as numbered pieces. */
import { Keys } from '../../../src/space/fast/keys.js';
import type { Rules } from '../../../src/space/rules.js';
import { MAX_ATTEMPTS } from '../../../src/space/sampler.js';
import { leavesOf, type Space } from '../../../src/space/space.js';
import { Page } from './page.js';
import { Source } from './source.js';
import type { Words } from './words.js';

/** The engine does not optimise a much longer function. */
const MAX_CODE = 80_000;
const MAX_WORDS = 1_500_000;
/** Longer than any name, and still a small integer. */
const NO_LIMIT = 1 << 29;
const EARLY_CALLS = 24;
const PIECES_A_BATCH = 4096;
/** More than the pieces of the longest name. */
const SPARE = 1024;

export interface Compiled {
  readonly page: Page;
  readonly listed: Source['listed'];
  /** The numbers of the pieces that were last drawn. */
  readonly trail: Int32Array;
  readonly batch: { readonly pieces: number };
  /** Draws up to so many names, and says how many. With none, the attempts at one name have run out. */
  draw(wanted: number): number;
  /** Whether the words before the limit make a name. */
  drawBorrowed(): boolean;
  /** Whether its tables should be let go, so that memory stays flat. */
  isFull(): boolean;
}

function suits(space: Space, { matcher, words }: Rules): boolean {
  const size = [...new Set(leavesOf(space))].reduce(
    (sum, leaf) => sum + (leaf.kind === 'list' ? leaf.list.size : 0),
    0,
  );
  return !matcher && !words && size <= MAX_WORDS;
}

/** For a space that is drawn from by trial. */
export function compile(space: Space, rules: Rules, words: Words): Compiled | undefined {
  const keys = suits(space, rules) && Keys.of(rules.neighbours);
  if (!keys) return undefined;
  const page = new Page();
  const source = new Source(rules, keys, page);
  const attempt = source.of(space);
  if (!source.isSound || attempt.length > MAX_CODE) return undefined;
  const least = rules.minLength ?? 0;
  const firstToken = page.pieces;
  const trail = new Int32Array(PIECES_A_BATCH + SPARE);
  const batch = { pieces: 0, failures: 0 };
  const values = {
    words,
    block: words.block,
    trail,
    batch,
    firstToken,
    ...Object.fromEntries(Array.from(source.values.names, ([value, name]) => [name, value])),
  };
  // Bound with const, the engine compiles the tables into the loop.
  const code = `'use strict';
    const { ${Object.keys(values)} } = values;
    return (wanted, isEarly) => {
      let at = words.at | 0, failures = batch.failures | 0, made = 0, kept = 0;
      attempts: for (; at < ${words.limit} && failures < ${MAX_ATTEMPTS}; failures = failures + 1 | 0) {
        let end = kept, length = 0, previous = 0, word = 0, index = 0, facts = 0;
        ${attempt}
        if (length - ${least} >>> 0 > ${Math.min(rules.maxLength ?? NO_LIMIT, NO_LIMIT) - least}) continue;
        kept = end;
        made = made + 1 | 0;
        failures = -1;
        if (made === wanted || kept >= ${PIECES_A_BATCH}) break;
      }
      words.at = at;
      batch.pieces = kept;
      batch.failures = Math.max(failures, 0);
      return made;
    };`;
  let run: (wanted: number, isEarly: number) => number;
  try {
    run = new Function('values', code)(values);
  } catch (error) {
    // Node can be told to compile no strings.
    if (error instanceof EvalError) return undefined;
    throw error;
  }
  let calls = 0;
  const runOnce = (wanted: number): number => {
    // Small batches come first, so that the engine has seen all of the code before it compiles the loop.
    const isEarly = ++calls < EARLY_CALLS;
    const made = run(Math.min(wanted, isEarly ? calls : PIECES_A_BATCH), Number(isEarly));
    const { texts } = source.tokens;
    if (page.pieces < firstToken + texts.length) page.addPieces(texts.slice(page.pieces - firstToken), '');
    return made;
  };
  return {
    page,
    trail,
    batch,
    listed: source.listed,
    isFull: () => source.chains.some((tables) => tables.isFull),
    draw(wanted) {
      let made = 0;
      while (made === 0 && batch.failures < MAX_ATTEMPTS) {
        if (words.at >= words.limit) words.refill();
        made = runOnce(wanted);
      }
      if (made === 0) batch.failures = 0;
      return made;
    },
    drawBorrowed() {
      batch.failures = 0;
      return runOnce(1) === 1 && words.at <= words.limit;
    },
  };
}
