/** Writes a pack of births by year in the form that src/pack/embedded-births.ts reads. */
import { birthStream, nextLevel, STEADY_LEVEL, skipStream, TABLE_COUNTS } from '../../src/pack/embedded-births.js';
import type { Pack } from '../../src/pack/pack.js';
import { encodeColumn } from '../../src/pack/write.js';
import { deflate } from './embed.js';

export function birthStreams(pack: Pack): string[] {
  const [names, ...years] = pack.tables;
  // For each name, the place of a table and its births there, by turns.
  const histories = Array.from({ length: pack.rows(names!) }, (): number[] => []);
  years.forEach((year, table) => {
    const cumulative = pack.integers(year, 'cumulative');
    pack.integers(year, 'id').forEach((id, row) => {
      histories[id]!.push(table, cumulative[row]! - (cumulative[row - 1] ?? 0));
    });
  });
  const streams: number[][] = [];
  const write = (stream: number, value: number): void => {
    streams[stream] ??= [];
    streams[stream].push(value);
  };
  for (const history of histories) {
    write(TABLE_COUNTS, history.length / 2);
    for (let i = 0, level = 0; i < history.length; i += 2) {
      const births = history[i + 1]!;
      const change = births - level;
      write(skipStream(level), history[i]! - (i > 0 ? history[i - 2]! + 1 : 0));
      write(birthStream(level), level < STEADY_LEVEL ? births : (change << 1) ^ (change >> 31));
      level = nextLevel(level, births);
    }
  }
  return Array.from(streams, (values = []) =>
    deflate({ type: 'uint', data: encodeColumn({ type: 'uint', values }, 'a stream of births') }),
  );
}
