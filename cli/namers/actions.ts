/** What the shared flags do with a namer, once it is made. */

import type { Command } from 'commander';
import { bareHex } from '../../src/codecs/hex.js';
import { notAName } from '../../src/namers/fields/fields.js';
import type { Namer, Score } from '../../src/namers/namer.js';
import { usage } from '../../src/validate.js';
import { flagName } from '../flag-names.js';
import { ignore, remarkOn } from '../ignored-flags.js';
import { inBatches, tell } from '../output.js';
import { describeStats } from '../stats-text.js';
import type { ActionFlags } from './action-flags.js';
import { answers, watchingForSlips } from './answers.js';
import { deliver, type Pieces } from './deliver.js';
import { draws, keyed } from './draws.js';
import { indexed, mapIndexes, orderOf } from './indexes.js';
import { rowsOf } from './rows.js';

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

function describeScore({ name, probability, logLikelihood, rating }: Score): string {
  return [name, probability, ...(rating === undefined ? [] : [logLikelihood, rating])].join('\t');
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
