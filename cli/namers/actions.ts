/** What the shared flags do with a namer, once it is made. */

import type { Command } from 'commander';
import { bareHex } from '../../src/codecs/hex.js';
import { NamemillError, quote } from '../../src/errors.js';
import { notAName } from '../../src/namers/fields/fields.js';
import type { Namer, Score } from '../../src/namers/namer.js';
import type { NameOrder } from '../../src/namers/order.js';
import { runsOut } from '../../src/namers/runs-out.js';
import type { NamerOptions } from '../../src/options/rules.js';
import { isInvented } from '../../src/space/probe.js';
import { usage } from '../../src/validate.js';
import { flagName } from '../flag-names.js';
import { ignore, remarkOn } from '../ignored-flags.js';
import { inBatches, tell, write } from '../output.js';
import { describeStats } from '../stats-text.js';
import { stdinBatches } from '../stdin-lines.js';
import type { ActionFlags } from './action-flags.js';
import { distinctInBulk, drawnInBulk, keyedInBulk, rangeInBulk, rowsInBulk } from './bulk.js';
import { deliver, type Pieces } from './deliver.js';
import { type Rows, rowsOf } from './rows.js';

type Flag = keyof ActionFlags | 'seed';

interface Action {
  /** Any of these selects the action. */
  readonly flags: readonly Flag[];
  /** These may come with it. */
  readonly also: readonly Flag[];
  /** Speaks of the flags that it accepts but has little or no use for. */
  report?(command: Command, flags: ActionFlags): void;
  run(namer: Namer, flags: ActionFlags): Pieces;
}

/** The answers to one value, or with `-` to each line of stdin. */
function* answers(value: string, reply: (input: string) => string, header: readonly string[] = []): Pieces {
  function* replies(batch: readonly string[]): Generator<string> {
    for (const input of batch) yield reply(input);
  }
  yield* inBatches(header);
  for (const batch of value === '-' ? stdinBatches() : [[value]]) yield* inBatches(replies(batch));
}

export function answer(value: string, reply: (input: string) => string): void {
  for (const piece of answers(value, reply)) write(piece);
}

function ranOut({ source }: Namer, printed: number | bigint, what: string): NamemillError {
  const how = isInvented(source.names.space.space) ? ', as a higher --temperature or --model letter can' : '';
  return new NamemillError(
    'exhausted',
    `The names ran out: there ${printed === 1 || printed === 1n ? 'is' : 'are'} only ${printed} ${what}. Ask for fewer, or allow more${how}.`,
  );
}

function countOf(flags: ActionFlags): number {
  return flags.stream ? Number.POSITIVE_INFINITY : (flags.count ?? 1);
}

function* drawn(namer: Namer, flags: ActionFlags, line: Rows['line']): Generator<string> {
  const distinct = flags.unique ? namer.unique() : undefined;
  for (let made = 0, count = countOf(flags); made < count; made++) {
    const name = distinct ? distinct.next().value : namer.next();
    if (name === undefined) throw ranOut(namer, made, 'distinct');
    yield line(name);
  }
}

function isPlain(flags: ActionFlags): boolean {
  return !flags.json && !flags.fields && flags.print === undefined;
}

function* draws(namer: Namer, flags: ActionFlags & Pick<NamerOptions, 'seed' | 'edition'>): Pieces {
  const count = countOf(flags);
  const isFree = flags.seed === undefined && flags.edition === undefined;
  if (flags.unique && flags.count && isFree && runsOut(namer.source.names, count) && namer.fallBack(count))
    tell(`The newest edition has fewer than ${count} such names, so these are of edition ${namer.edition}.`);
  const { header, line } = rowsOf(namer.source.names, flags);
  if (header.length > 0) yield* inBatches(header);
  const bulk = isPlain(flags)
    ? (flags.unique ? distinctInBulk : drawnInBulk)(namer, count)
    : !flags.unique && rowsInBulk(namer, count, flags, line);
  if (!bulk) return yield* inBatches(drawn(namer, flags, line));
  const made = yield* bulk;
  if (made < count) throw ranOut(namer, made, 'distinct');
}

function orderOf(namer: Namer, { shuffle }: ActionFlags): NameOrder {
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

function* indexed(namer: Namer, flags: ActionFlags & { readonly at?: bigint }): Pieces {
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
function mapIndexes(namer: Namer, flags: ActionFlags): Pieces {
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

function describeScore({ name, probability, logLikelihood, rating }: Score): string {
  return [name, probability, ...(rating === undefined ? [] : [logLikelihood, rating])].join('\t');
}

/** Keys and names count as they are written, so says once where that is likely a slip, such as an unset variable. */
function watchingForSlips(reply: (input: string) => string): (input: string) => string {
  let told = false;
  return (input) => {
    if (!told && (input === '' || input !== input.trim())) {
      told = true;
      tell(`Took ${quote(input)} as written: empty text and outer spaces count. Remove them if they are not meant.`);
    }
    return reply(input);
  };
}

function* keyed(namer: Namer, flags: ActionFlags): Pieces {
  const { salt } = flags;
  const { header, line } = rowsOf(namer.source.stable(), flags, 'key');
  const watched = watchingForSlips(String);
  const inBulk = isPlain(flags) ? keyedInBulk(namer, salt) : undefined;
  function* lines(keys: readonly string[]): Generator<string> {
    for (const key of keys) yield line(namer.for(key, { salt }), { key });
  }
  yield* inBatches(header);
  for (const keys of flags.for === '-' ? stdinBatches() : [[flags.for!]]) {
    for (const key of keys) watched(key);
    const page = inBulk?.(keys);
    yield* page ? [page] : inBatches(lines(keys));
  }
}

/** For the actions that measure names, and draw none. */
export function reportSeed(command: Command): void {
  remarkOn(
    command,
    ['seed'],
    () => 'Scores and statistics do not depend on --seed, beyond the edition that it implies.',
  );
}

/** For the actions that number names. A weight can still decide whether there is such a name, and where it stands. */
function reportWeights(command: Command): void {
  remarkOn(
    command,
    ['weights', 'groupWeights', 'uniform', 'unweighted', 'temperature'],
    (flags) => `In an order each name comes once, so none is made more or less likely by ${flags}.`,
  );
}

/** The flags that say how each name is shown. */
const VIEWS = ['fields', 'print', 'format'] as const;

const ACTIONS: readonly Action[] = [
  {
    flags: ['stats'],
    also: ['draws', 'seed', 'count', 'unique'],
    report(command, { draws }) {
      reportSeed(command);
      ignore(command, ['unique'], 'the odds are for names that are drawn freely, since unique ones never collide');
      if (draws !== undefined) ignore(command, ['count'], '--draws says how many names the odds are for');
    },
    run(namer, flags) {
      const stats = namer.stats({ draws: flags.draws ?? flags.count });
      return inBatches(flags.json ? [JSON.stringify(stats)] : describeStats(stats));
    },
  },
  {
    flags: ['score'],
    also: ['seed'],
    report: reportSeed,
    run: (namer, flags) =>
      answers(
        flags.score!,
        watchingForSlips((name) => (flags.json ? JSON.stringify : describeScore)(namer.score(name))),
      ),
  },
  {
    flags: ['for'],
    also: ['salt', ...VIEWS],
    run: keyed,
  },
  {
    flags: ['indexOf'],
    also: ['shuffle'],
    report: reportWeights,
    run(namer, flags) {
      const order = orderOf(namer, flags);
      const { line } = rowsOf(namer.source.stable(), flags);
      return answers(flags.indexOf!, (name) => {
        const index = order.indexOf(name);
        if (index < 0n) throw notAName(name);
        return flags.json ? line(name, { index: String(index) }) : String(index);
      });
    },
  },
  {
    flags: ['fromBytes'],
    also: ['shuffle', ...VIEWS],
    report: reportWeights,
    *run(namer, flags) {
      const { bits, encode } = namer.bytes(flags.shuffle);
      const { header, line } = rowsOf(namer.source.stable(), flags);
      const reply = (hex: string): string =>
        line(encode(Buffer.from(bareHex(hex, 'Use only 0-9 and a-f'), 'hex')), { bits });
      yield* answers(flags.fromBytes!, reply, header);
      if (!flags.json) tell(`The first ${bits} bits survive.`);
    },
  },
  {
    flags: ['toBytes'],
    also: ['shuffle'],
    report: reportWeights,
    *run(namer, flags) {
      const { bits, decode } = namer.bytes(flags.shuffle);
      yield* answers(flags.toBytes!, (name) => {
        const hex = Buffer.from(decode(name)).toString('hex');
        return flags.json ? JSON.stringify({ name, hex, bits }) : hex;
      });
      if (!flags.json) tell(`The first ${bits} bits survive.`);
    },
  },
  {
    flags: ['at', 'all', 'shuffle'],
    also: ['count', 'stream', 'unique', ...VIEWS],
    report: reportWeights,
    run: (namer, { at, ...flags }) => (at === '-' ? mapIndexes(namer, flags) : indexed(namer, { ...flags, at })),
  },
  { flags: ['count', 'stream', 'unique'], also: ['seed', ...VIEWS], run: draws },
];

const ALL_FLAGS = [...new Set(ACTIONS.flatMap(({ flags, also }) => [...flags, ...also]))];

/** The flags that ask for an action, for a command's own action to conflict with. */
export const ACTION_FLAGS = [...ACTIONS.flatMap(({ flags }) => flags), ...VIEWS, 'out'];

/** The action that the flags ask for. No flag is ignored in silence. */
export function actionOf(
  command: Command,
  flags: ActionFlags & { readonly seed?: unknown },
): (namer: Namer) => Promise<void> {
  const given = ALL_FLAGS.filter((flag) => flags[flag] !== undefined);
  const action = ACTIONS.find((candidate) => candidate.flags.some((flag) => given.includes(flag))) ?? ACTIONS.at(-1)!;
  const ignored = given.filter((flag) => !action.flags.includes(flag) && !action.also.includes(flag));
  // A script may pass its seed to every call, which is harmless.
  const stray = ignored.find((flag) => flag !== 'seed');
  if (stray === 'draws' || stray === 'salt')
    throw usage(`${flagName(stray)} goes with ${stray === 'draws' ? '--stats' : '--for'}.`);
  if (stray)
    throw usage(
      `${flagName(stray)} cannot be used with ${flagName(action.flags.find((flag) => given.includes(flag))!)}.`,
    );
  if (ignored.length > 0) tell('Keys and indexes do not depend on --seed. To vary them, use --salt or --shuffle.');
  return (namer) => {
    action.report?.(command, flags);
    return deliver(action.run(namer, flags), flags);
  };
}
