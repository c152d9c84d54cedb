/** The names of a run of indexes, as lines of bytes. */
import type { Permutation } from '../../../src/random/permutation.js';
import type { SmallIndex } from '../../../src/space/fast/small-index.js';
import { type Lines, PAGE_BYTES, Page } from './page.js';

const NAMES_A_BATCH = 128;
/** More than the longest name has. */
const PIECES_A_NAME = 1024;

export function* indexedLines(names: SmallIndex, shuffle: Permutation | undefined, first: number, end: number): Lines {
  const page = new Page();
  const { lines } = page;
  const trail = new Int32Array(NAMES_A_BATCH * PIECES_A_NAME);
  const places = new Float64Array(NAMES_A_BATCH);
  // The line feed is the piece 0, so each of the others is one further on.
  page.addPieces(['\n'], '');
  const trace = (index: number, count: number): number => {
    // In a loop of their own, the processor works on several shuffles at once.
    for (let i = 0; i < count; i++) places[i] = shuffle ? Number(shuffle.forward(index + i)) : index + i;
    let pieces = 0;
    for (let i = 0; i < count; i++) {
      pieces = names.trace(places[i]!, trail, pieces);
      trail[pieces++] = -1;
    }
    for (let i = 0; i < pieces; i++) trail[i]!++;
    return pieces;
  };
  for (let index = first; index < end; index += NAMES_A_BATCH) {
    const count = Math.min(end - index, NAMES_A_BATCH);
    const pieces = trace(index, count);
    if (page.pieces <= names.texts.length) page.addPieces(names.texts.slice(page.pieces - 1), '');
    page.addTrail(trail, pieces);
    if (lines.end < PAGE_BYTES && index + count < end) continue;
    yield lines.buffer.subarray(0, lines.end);
    lines.end = 0;
  }
  return end - first;
}
