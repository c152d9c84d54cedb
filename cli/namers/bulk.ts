/**
 * Prints many names of evenly weighted words without making a string of any. One loop turns each random word into a
 * word of the name, as Row.attempt and Random.below would, and copies its bytes into the output buffer.
 */
import type { Namer } from '../../src/namers/namer.js';
import { Xoshiro } from '../../src/random/random.js';
import type { Row } from '../../src/space/fast/row.js';
import { write } from '../output.js';

const WORTHWHILE_COUNT = 20_000;
const WORDS_A_BATCH = 8192;
/** Up to here, a random word times the size of a list is exact in a double. */
const MAX_ENTRIES = 1 << 21;
const MAX_PIECE_BYTES = 1024;

/** For each entry: its key, where the flags of the keys it blocks begin, its length, and the place and size of its bytes. */
const KEY = 0;
const BLOCKED = 1;
const LENGTH = 2;
const START = 3;
const SIZE = 4;
const FIELDS = 5;

class BulkPrinter {
  private readonly row: Row;
  private readonly sizes: Int32Array;
  private readonly offsets: Int32Array;
  private readonly thresholds: Uint32Array;
  private readonly entries: Int32Array;
  /** Bytes move eight at a time. No eight bytes of UTF-8 read as NaN, so none are altered on the way. */
  private readonly octets: DataView;
  private readonly output: Uint8Array;
  private readonly view: DataView;
  /** The name that the last batch left unfinished. */
  private partial = { column: 0, bytes: 0, length: 0, previous: 0 };

  constructor(row: Row) {
    this.row = row;
    this.sizes = Int32Array.from(row.columns, ({ pieces }) => pieces.length);
    this.thresholds = Uint32Array.from(this.sizes, (size) => 2 ** 32 % size);
    const last = row.columns.length - 1;
    const texts = row.columns.flatMap(({ pieces }, i) => (i === last ? pieces.map((piece) => `${piece}\n`) : pieces));
    const bytes = Buffer.from(`${texts.join('')}${' '.repeat(16)}`);
    this.octets = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.entries = new Int32Array(texts.length * FIELDS);
    let [entry, start, longest] = [0, 0, 0];
    this.offsets = Int32Array.from(row.columns, ({ keyIds, lengths }) => {
      for (let i = 0; i < keyIds.length; i++, entry++) {
        const size = Buffer.byteLength(texts[entry]!);
        this.entries.set([keyIds[i]!, row.blockedAt[keyIds[i]!]!, lengths[i]!, start, size], entry * FIELDS);
        start += size;
        longest = Math.max(longest, size);
      }
      return entry - keyIds.length;
    });
    this.output = new Uint8Array((WORDS_A_BATCH + row.columns.length) * longest + 16);
    this.view = new DataView(this.output.buffer);
  }

  /** Prints the names that these random words make, up to a number, and returns how many. */
  print(words: Int32Array, wanted: number): number {
    const { sizes, offsets, thresholds, entries, octets, view } = this;
    const { blockedFlags, repeats, minLength, maxLength } = this.row;
    let { column, bytes: end, length, previous } = this.partial;
    let lineStart = 0;
    let made = 0;
    for (let i = 0; i < words.length && made < wanted; i++) {
      const size = sizes[column]!;
      if (Math.imul(words[i]!, size) >>> 0 < thresholds[column]!) continue;
      const entry = (offsets[column]! + (((words[i]! >>> 0) * size * 2.3283064365386963e-10) | 0)) * FIELDS;
      const key = entries[entry + KEY]!;
      length += entries[entry + LENGTH]!;
      let kept = length <= maxLength;
      if (column > 0) {
        if (key === entries[previous + KEY] && !repeats) kept = false;
        if (blockedFlags[entries[previous + BLOCKED]! + (key >> 3)]! & (1 << (key & 7))) kept = false;
      }
      let at = end;
      let from = entries[entry + START]!;
      end += entries[entry + SIZE]!;
      do {
        view.setFloat64(at, octets.getFloat64(from, true), true);
        view.setFloat64(at + 8, octets.getFloat64(from + 8, true), true);
        at += 16;
        from += 16;
      } while (at < end);
      previous = entry;
      if (kept && ++column < sizes.length) continue;
      if (kept && length >= minLength) {
        lineStart = end;
        made++;
      }
      end = lineStart;
      column = 0;
      length = 0;
    }
    write(this.output.subarray(0, lineStart));
    this.output.copyWithin(0, lineStart, end);
    this.partial = { column, bytes: end - lineStart, length, previous };
    return made;
  }
}

function suitsBulk({ columns }: Row): boolean {
  return (
    columns.every(({ even, pieces }) => even && pieces.every((piece) => 3 * piece.length <= MAX_PIECE_BYTES)) &&
    columns.reduce((sum, { pieces }) => sum + pieces.length, 0) <= MAX_ENTRIES
  );
}

/** Prints what so many calls of `next` would give, unless these names have no fast path. */
export function printInBulk(namer: Namer, count: number): boolean {
  const { space, random } = namer.source;
  const row = count >= WORTHWHILE_COUNT && !space.rules.excluded && space.speedUp();
  if (!row || !suitsBulk(row) || !(random instanceof Xoshiro)) return false;
  const printer = new BulkPrinter(row);
  const words = new Int32Array(WORDS_A_BATCH);
  for (let left = count; left > 0; left -= printer.print(words, Math.min(left, WORDS_A_BATCH))) random.fill(words);
  return true;
}
