import { NamemillError, quote } from '../../src/errors.js';
import type { Namer } from '../../src/namers/namer.js';
import type { NameOrder } from '../../src/namers/order.js';
import { usage } from '../../src/validate.js';
import { flagName } from '../flag-names.js';
import { inBatches, tell } from '../output.js';
import type { ActionFlags } from './action-flags.js';
import { answers, ranOut } from './answers.js';
import { rangeInBulk } from './bulk.js';
import type { Pieces } from './deliver.js';
import { isPlain, rowsOf } from './rows.js';

export function orderOf(namer: Namer, { shuffle }: ActionFlags): NameOrder {
  return shuffle === undefined ? namer : namer.shuffled(shuffle);
}

/** Needs no numbering, so it serves names that can be read in two ways. Those have no index to show, nor have those that lost some names. */
function* listed(namer: Namer, flags: ActionFlags): Generator<string> {
  const names = namer.source.stable();
  const mayShowIndex = flags.json || /index/.test(`${flags.fields} ${flags.print}`);
  const showsIndex = mayShowIndex && !namer.ambiguity() && names.isInOrder;
  const { header, line } = rowsOf(names, flags, showsIndex ? 'index' : undefined);
  yield* header;
  let index = 0;
  for (const name of namer.all()) {
    if (index === flags.count) return;
    yield line(name, showsIndex ? { index: String(index) } : undefined);
    index++;
  }
}

export function* indexed(namer: Namer, flags: ActionFlags & { readonly at?: bigint }): Pieces {
  if (flags.at === undefined && flags.shuffle === undefined) return yield* inBatches(listed(namer, flags));
  const toTheEnd = flags.count === undefined && (flags.all || flags.stream);
  const order = orderOf(namer, flags);
  const { size } = order;
  const first = flags.at ?? 0n;
  const end = toTheEnd ? size : first + BigInt(flags.count ?? 1);
  if (first >= size) order.at(first);
  const last = end < size ? end : size;
  function* lines(): Generator<string> {
    const { header, line } = rowsOf(namer.source.stable(), flags, 'index');
    yield* header;
    for (let index = first; index < last; index++) yield line(order.at(index), { index: String(index) });
  }
  yield* (isPlain(flags) && rangeInBulk(namer, flags.shuffle, first, last)) || inBatches(lines());
  if (end > size && !flags.all) throw ranOut(namer, size - first, `from index ${first}`);
}

/** A line of output for each line of a column of ids, so that the two can be pasted side by side. */
export function mapIndexes(namer: Namer, flags: ActionFlags): Pieces {
  const range = (['count', 'stream', 'all', 'unique'] as const).find((flag) => flags[flag] !== undefined);
  if (range) throw usage(`${flagName(range)} cannot be used with --at -, which gives one name for each line.`);
  const order = orderOf(namer, flags);
  const { size } = order;
  let [lines, told] = [0, false];
  const { header, line, blank } = rowsOf(namer.source.stable(), flags, 'index');
  const reply = (text: string): string => {
    lines++;
    const index = text.trim().replace(/^"(.*)"$/, '$1');
    if (index === '') {
      if (!told) tell(`Line ${lines} is empty. Empty lines get no name, and keep their place.`);
      told = true;
      return blank;
    }
    // Unlike the flag, not 1,000 or 1e6: here those are two columns, or an id that a spreadsheet has rounded.
    if (!/^\d+$/.test(index)) {
      const isHeader = lines === 1 && !/^[-+]?\d/.test(index);
      const remedy = isHeader ? 'If it is a header, drop it with tail -n +2' : 'Give one column of whole numbers';
      throw new NamemillError('bad-data', `Line ${lines}, ${quote(text)}, is not an index in plain digits. ${remedy}.`);
    }
    const position = BigInt(index);
    if (position < size) return line(order.at(position), { index: String(position) });
    throw new NamemillError(
      'exhausted',
      `Line ${lines}, ${quote(text)}, is past the last index, ${size - 1n}. Allow more names.`,
    );
  };
  return answers('-', reply, header);
}
