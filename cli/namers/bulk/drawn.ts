/** Draws, as lines of bytes. */

import { keyedRandom } from '../../../src/random/seed.js';
import { DistinctDraws, MAX_REPEATS, MAX_TAKEN, tooManyTaken } from '../../../src/space/distinct.js';
import type { NarrowedSpace } from '../../../src/space/narrowed-space.js';
import type { Space } from '../../../src/space/space.js';
import { inBatches } from '../../output.js';
import { type Compiled, compile } from './compile.js';
import { LineSet } from './line-set.js';
import { type Lines, PAGE_BYTES, type Page } from './page.js';
import type { Words } from './words.js';

/** A set's lines are found by 31-bit offsets. */
const MAX_SET_BYTES = 1 << 30;
const MAX_WORDS_A_KEY = 2048;

export class Drawn {
  private readonly space: NarrowedSpace;
  private readonly tree: Space;
  private readonly words: Words;
  private compiled: Compiled;
  private wordsAKey = 8;

  private constructor(space: NarrowedSpace, tree: Space, words: Words, compiled: Compiled) {
    this.space = space;
    this.tree = tree;
    this.words = words;
    this.compiled = compiled;
  }

  /** It has taken no word if it gives nothing. Another `tree` must give each name the same odds. */
  static of(space: NarrowedSpace, words: Words, tree = space.space): Drawn | undefined {
    const compiled = space.isByTrialAlone ? compile(tree, space.rules, words) : undefined;
    return compiled && new Drawn(space, tree, words, compiled);
  }

  /** What so many calls of `next` would give. */
  *lines(count: number): Lines {
    for (let left = count; left > 0; ) {
      const page = this.emptyPage();
      while (left > 0 && page.lines.end < PAGE_BYTES) left -= this.draw(left);
      yield page.lines.buffer.subarray(0, page.lines.end);
    }
    return count;
  }

  /** What `for` would give, as one page. `plain` is asked for a name that takes very many attempts. */
  keyed(keys: readonly string[], salt: string | undefined, plain: (key: string) => string): Uint8Array {
    const page = this.emptyPage();
    const { compiled, words } = this;
    // An attempt may read past a key's own words, and must find some there.
    words.refill();
    for (const key of keys) {
      let isDrawn = false;
      for (let count = Math.ceil(this.wordsAKey); !isDrawn && count <= MAX_WORDS_A_KEY; count *= 8) {
        words.borrow(keyedRandom('key', key, salt), count);
        isDrawn = compiled.drawBorrowed();
        // A second hash costs as much as some hundred words.
        this.wordsAKey = isDrawn ? Math.max(this.wordsAKey - 1 / 128, 4) : Math.min(this.wordsAKey + 1, 256);
      }
      if (isDrawn) page.addTrail(compiled.trail, compiled.batch.pieces);
      else page.lines.add(`${plain(key)}\n`);
    }
    return page.lines.buffer.subarray(0, page.lines.end);
  }

  /** What `DistinctDraws` would give, up to a number. */
  *distinctLines(count: number): Lines {
    const most = Math.min(count, MAX_TAKEN);
    const taken = new LineSet(MAX_REPEATS);
    let repeats = 0;
    const goesOn = (): boolean =>
      taken.size < most && repeats < MAX_REPEATS && (repeats > 0 || taken.lines.end < MAX_SET_BYTES);
    while (goesOn()) {
      const printed = taken.lines.end;
      while (goesOn() && taken.lines.end < printed + PAGE_BYTES) {
        const { lines } = this.emptyPage();
        // Only the last name of a batch can then be the one after which names are drawn by count.
        this.draw(Math.min(most - taken.size, MAX_REPEATS - repeats));
        repeats = taken.addAll(lines, repeats);
      }
      yield taken.lines.buffer.subarray(printed, taken.lines.end);
    }
    if (taken.size === count) return count;
    if (taken.size === MAX_TAKEN) throw tooManyTaken();
    return yield* this.finishDistinct(taken.toStrings(), count, repeats);
  }

  private *finishDistinct(taken: Set<string>, count: number, repeats: number): Lines {
    const draws = new DistinctDraws(this.space, taken);
    const { words } = this;
    if (repeats === MAX_REPEATS) draws.cutOutTaken();
    yield* inBatches(
      (function* (): Generator<string> {
        for (let name: string | undefined; taken.size < count; yield name) {
          name = draws.next(words);
          if (name === undefined) return;
        }
      })(),
    );
    return taken.size;
  }

  private emptyPage(): Page {
    if (this.compiled.isFull()) this.compiled = compile(this.tree, this.space.rules, this.words)!;
    this.compiled.page.lines.end = 0;
    return this.compiled.page;
  }

  /** Adds from one to so many names to the page, and says how many. */
  private draw(wanted: number): number {
    const { page, trail, batch } = this.compiled;
    const names = this.compiled.draw(wanted);
    if (names > 0) page.addTrail(trail, batch.pieces);
    else page.lines.add(`${this.space.drawByCount(this.words)}\n`);
    return names || 1;
  }
}
