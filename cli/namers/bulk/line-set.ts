/** A set of lines that are bytes. It takes a quarter of the time and memory of a Set of strings. */
import { Bytes } from './page.js';

const LINE_FEED = 10;

export class LineSet {
  /** Every member, in the order of adding, each with its line feed. */
  readonly lines = new Bytes();
  size = 0;
  /** Open addressing, in pairs: a line's hash, and where it starts plus 1. */
  private slots = new Int32Array(1 << 16);

  /** Adds the line that begins at `start`, unless it is a member. Returns where the next line begins. */
  add(bytes: Uint8Array, start: number, limit: number): number {
    const { lines, slots } = this;
    lines.makeRoom(limit - start);
    const kept = lines.buffer;
    const at = lines.end;
    let length = 0;
    let hash = 0;
    for (let byte = 0; byte !== LINE_FEED; length++) {
      byte = bytes[start + length]!;
      kept[at + length] = byte;
      hash = Math.imul(hash ^ byte, 0x2c9277b5);
    }
    hash ^= hash >>> 15;
    const mask = slots.length - 2;
    let slot = hash & mask;
    for (; slots[slot + 1] !== 0; slot = (slot + 2) & mask) {
      if (slots[slot] !== hash) continue;
      let same = 0;
      for (const other = slots[slot + 1]! - 1; same < length && kept[other + same] === kept[at + same]; ) same++;
      if (same === length) return start + length;
    }
    slots[slot] = hash;
    slots[slot + 1] = at + 1;
    lines.end = at + length;
    if (4 * ++this.size > slots.length) this.grow();
    return start + length;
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
    const slots = new Int32Array(2 * old.length);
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
