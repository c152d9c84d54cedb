/** Lines of output as bytes, put together from numbered pieces without making a string of any. */

/** Lines are written out once there are this many bytes of them. */
export const PAGE_BYTES = 1 << 16;

/** Pages of lines, each good until the next is asked for, and at last how many lines there were. */
export type Lines = Generator<string | Uint8Array, number>;

/** Bytes are copied 16 at a time, so each array has as many to spare. */
const SPARE = 16;

/** An array of bytes that grows. */
export class Bytes {
  buffer = Buffer.alloc(1 << 16);
  view = new DataView(this.buffer.buffer);
  end = 0;

  makeRoom(more: number): void {
    if (this.end + more + SPARE <= this.buffer.length) return;
    const larger = Buffer.alloc(2 * (this.end + more) + SPARE);
    larger.set(this.buffer);
    this.buffer = larger;
    this.view = new DataView(larger.buffer);
  }

  add(text: string): void {
    this.makeRoom(3 * text.length);
    this.end += this.buffer.write(text, this.end);
  }
}

export class Page {
  readonly lines = new Bytes();
  pieces = 0;
  private readonly source = new Bytes();
  /** Where each piece starts in the source, and so where the one before it ends. */
  private starts = new Int32Array(1 << 10);
  private longest = 0;

  /** Numbers the texts, each with the same ending, and returns the first number. */
  addPieces(texts: readonly string[], ending: string): number {
    const first = this.pieces;
    this.pieces += texts.length;
    if (this.pieces >= this.starts.length) {
      const larger = new Int32Array(2 * this.pieces);
      larger.set(this.starts);
      this.starts = larger;
    }
    const { starts, source } = this;
    const all = texts.join(ending) + ending;
    const isAscii = Buffer.byteLength(all) === all.length;
    if (isAscii) source.add(all);
    for (let i = 0; i < texts.length; i++) {
      if (!isAscii) source.add(texts[i] + ending);
      starts[first + i + 1] = isAscii ? starts[first + i]! + texts[i]!.length + ending.length : source.end;
      this.longest = Math.max(this.longest, starts[first + i + 1]! - starts[first + i]!);
    }
    return first;
  }

  /** Adds the first so many pieces of a trail to the lines. */
  addTrail(trail: Int32Array, count: number): void {
    const { lines } = this;
    lines.makeRoom(count * this.longest);
    lines.end = copy(trail, count, this.starts, this.source.view, lines.view, lines.end);
  }
}

/** Bytes move as doubles. No eight bytes of UTF-8 read as NaN, so none are altered on the way. */
function copy(
  trail: Int32Array,
  count: number,
  starts: Int32Array,
  source: DataView,
  target: DataView,
  start: number,
): number {
  let end = start | 0;
  for (let i = 0; i < count; i++) {
    const piece = trail[i]!;
    let from = starts[piece]!;
    let at = end;
    end = (end + starts[(piece + 1) | 0]! - from) | 0;
    do {
      target.setFloat64(at, source.getFloat64(from, true), true);
      target.setFloat64((at + 8) | 0, source.getFloat64((from + 8) | 0, true), true);
      at = (at + 16) | 0;
      from = (from + 16) | 0;
    } while (at < end);
  }
  return end;
}
