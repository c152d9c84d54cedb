/**
 * A model's table of n-grams follows from its names, and is larger than they are. So a pack's module leaves out the columns
 * that this file gives byte for byte, as the compile step checks, and they are counted when first read.
 */
import { type Alphabet, splitter } from '../models/alphabet.js';
import { corpusOf, countGrams } from '../models/count-grams.js';
import type { MarkovMeta } from '../models/model.js';
import type { StoredTable } from './format.js';
import { encodeIntegers } from './integers.js';
import type { Pack } from './pack.js';
import type { Table } from './write.js';

/** For each group, the columns of its table `GROUP.grams` that were left out. */
export type Uncounted = Readonly<Record<string, readonly string[]>>;

const NO_LIMITS = { leastOccurrences: 1, mostContexts: Number.POSITIVE_INFINITY };

/** Takes the longest symbol at each place. Training asks Intl.Segmenter, which differs between platforms. */
function cutterOf({ symbols, heads }: Alphabet): (text: string) => string[] {
  const known = new Set(symbols.filter((symbol) => !heads.includes(symbol)));
  const longest = symbols.reduce((most, { length }) => Math.max(most, length), 1);
  return (text) => {
    const found: string[] = [];
    for (let at = 0, length = 0; at < text.length; at += length) {
      length = Math.min(longest, text.length - at);
      while (length > 1 && !known.has(text.slice(at, at + length))) length--;
      found.push(text.slice(at, at + length));
    }
    return found;
  };
}

/** The names of a group, or for the pooled model those of both sexes. */
export function namesBehind(pack: Pack, group: string): readonly string[] {
  if (pack.has(group, 'name')) return pack.text(group, 'name');
  return [...new Set(['female', 'male'].flatMap((sex) => (pack.has(sex, 'name') ? pack.text(sex, 'name') : [])))];
}

function countedTable(pack: Pack, group: string): Table {
  const meta = pack.meta as { groups: Record<string, MarkovMeta>; given: MarkovMeta; language?: string };
  const { alphabet, order } = meta.groups[group] ?? meta.given;
  const split = splitter(alphabet, meta.language, cutterOf(alphabet));
  return countGrams(corpusOf(namesBehind(pack, group), undefined, split), order, NO_LIMITS);
}

/** Fills in those columns of a pack that was just made. */
export function withGrams(pack: Pack, uncounted: Uncounted): Pack {
  for (const [group, names] of Object.entries(uncounted)) {
    const { rows, columns } = pack.stored.get(`${group}.grams`)!;
    let table: Table | undefined;
    const counted = names.map((name) => {
      const { type } = columns[name]!;
      let bytes: Uint8Array | undefined;
      const column = {
        type,
        get data(): Uint8Array {
          table ??= countedTable(pack, group);
          bytes ??= encodeIntegers((table[name]?.values ?? []) as number[], type === 'rising');
          return bytes;
        },
      };
      return [name, column];
    });
    const whole = { rows, columns: { ...columns, ...Object.fromEntries(counted) } };
    (pack.stored as Map<string, StoredTable>).set(`${group}.grams`, whole);
  }
  return pack;
}
