/**
 * The embedded form of a pack of births by year, which deflates badly as it stands. Here it goes name by name: how many
 * tables have the name, and for each the tables skipped and the births. A name's births change slowly, so they are written
 * against their recent level, and numbers of a like level share a stream. That takes a third off.
 */
import { inflated } from './deflated.js';
import { type EmbeddedColumn, type EmbeddedPack, embeddedPack } from './embedded.js';
import type { Pack } from './pack.js';

/** Below this level, births are written as they are. From it on, as the change: 0, -1, 1, -2... become 0, 1, 2, 3... */
export const STEADY_LEVEL = 12;

export const TABLE_COUNTS = 0;

export function skipStream(level: number): number {
  return 1 + 2 * (32 - Math.clz32(level >> 1));
}

export function birthStream(level: number): number {
  return 2 + 2 * (32 - Math.clz32(Math.min(level, 0xffff) ** 2));
}

export function nextLevel(level: number, births: number): number {
  return level === 0 ? births : (level + births + 1) >> 1;
}

/** A place in a run of variable-length integers, as a pack's columns have them. */
class Cursor {
  private at = 0;
  readonly bytes: Uint8Array;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
  }

  read(): number {
    for (let value = 0, shift = 0; ; shift += 7) {
      const byte = this.bytes[this.at++]!;
      value |= (byte & 0x7f) << shift;
      if (!(byte > 0x7f)) return value;
    }
  }

  write(value: number): void {
    for (; value > 0x7f; value >>= 7) this.bytes[this.at++] = value | 0x80;
    this.bytes[this.at++] = value;
  }
}

function yearColumns({ tables }: EmbeddedPack, deflated: readonly string[]): Map<EmbeddedColumn, Cursor> {
  const streams = deflated.map((data) => new Cursor(inflated(['', 'uint', data, 0])));
  const [names, ...years] = tables;
  const columns = years.flatMap(([, , idAndBirths]) => idAndBirths);
  const cursors = columns.map(([, , , length]) => new Cursor(new Uint8Array(length)));
  const lastIds = new Int32Array(years.length);
  for (let id = 0; id < names![1]; id++) {
    for (let left = streams[TABLE_COUNTS]!.read(), table = -1, level = 0; left > 0; left--) {
      table += streams[skipStream(level)]!.read() + 1;
      const written = streams[birthStream(level)]!.read();
      const births = level < STEADY_LEVEL ? written : level + ((written >> 1) ^ -(written & 1));
      cursors[2 * table]!.write(id - lastIds[table]!);
      cursors[2 * table + 1]!.write(births);
      lastIds[table] = id;
      level = nextLevel(level, births);
    }
  }
  return new Map(columns.map((column, i) => [column, cursors[i]!]));
}

/** The first table has the names, deflated. The columns of the others are empty, for their data is in the streams. */
export function birthsPack(pack: EmbeddedPack, streams: readonly string[]): Pack {
  let columns: Map<EmbeddedColumn, Cursor> | undefined;
  return embeddedPack(pack, (column) => {
    columns ??= yearColumns(pack, streams);
    return columns.get(column)?.bytes ?? inflated(column);
  });
}
