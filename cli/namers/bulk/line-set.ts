/** A set of lines that are bytes. It takes a quarter of the time and memory of a Set of strings. */
import { Bytes } from './page.js';

const LINE_FEED = 10;

export class LineSet {
  /** Every member, in the order of adding, each with its line feed. */
  readonly lines = new Bytes();
  size = 0;
  /** Open addressing, in pairs: a line's hash, and where it starts plus 1. */
  private slots = new Int32Array(1 << 16);
  private readonly hashes: Int32Array;
  private readonly ends: Int32Array;
  private readonly fetched: Int32Array;

  constructor(linesAtOnce: number) {
    this.hashes = new Int32Array(linesAtOnce);
    this.ends = new Int32Array(linesAtOnce);
    this.fetched = new Int32Array(linesAtOnce);
  }

  /** Adds the lines that are no members yet. Takes and returns how many in a row have been members. */
  addAll({ buffer: bytes, end }: Bytes, repeatsBefore: number): number {
    const { lines, slots, hashes, ends, fetched } = this;
    const mask = slots.length - 2;
    let count = 0;
    for (let at = 0, hash = 0; at < end; at++) {
      hash = Math.imul(hash ^ bytes[at]!, 0x2c9277b5);
      if (bytes[at] !== LINE_FEED) continue;
      hashes[count] = hash ^ (hash >>> 15);
      ends[count++] = at + 1;
      hash = 0;
    }
    // Read in a loop of their own, the slots come from memory together and not one by one.
    for (let i = 0; i < count; i++) fetched[i] = slots[hashes[i]! & mask]!;
    lines.makeRoom(end);
    const kept = lines.buffer;
    let repeats = repeatsBefore;
    for (let i = 0, start = 0; i < count; start = ends[i++]!) {
      const length = ends[i]! - start;
      let slot = hashes[i]! & mask;
      let same = 0;
      for (; same < length && slots[slot + 1] !== 0; slot = (slot + 2) & mask) {
        if (slots[slot] !== hashes[i]) continue;
        const other = slots[slot + 1]! - 1;
        for (same = 0; same < length && kept[other + same] === bytes[start + same]; ) same++;
      }
      repeats = same === length ? repeats + 1 : 0;
      if (repeats > 0) continue;
      const at = lines.end;
      for (let byte = 0; byte < length; byte++) kept[at + byte] = bytes[start + byte]!;
      slots[slot] = hashes[i]!;
      slots[slot + 1] = at + 1;
      lines.end = at + length;
      this.size++;
    }
    if (4 * this.size > slots.length) this.grow();
    return repeats;
  }

  toStrings(): Set<string> {
    const { buffer, end } = this.lines;
    const members = new Set<string>();
    for (let start = 0; start < end; ) {
      const stop = buffer.indexOf(LINE_FEED, start);
      members.add(buffer.toString('utf8', start, stop));
      start = stop + 1;
    }
    return members;
  }

  private grow(): void {
    const old = this.slots;
    const slots = new Int32Array(Math.min(4 * old.length, Math.max(2 * old.length, 1 << 24)));
    const mask = slots.length - 2;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let slot = old[from]! & mask;
      while (slots[slot + 1] !== 0) slot = (slot + 2) & mask;
      slots[slot] = old[from]!;
      slots[slot + 1] = old[from + 1]!;
    }
    this.slots = slots;
  }
}
