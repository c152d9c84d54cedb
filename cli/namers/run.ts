import type { Command } from 'commander';
import { isNamemillError, NamemillError } from '../../src/errors.js';
import type { Namer } from '../../src/namers/namer.js';
import { actionOf, flagName } from './actions.js';
import type { NamerFlags } from './flags.js';
import { reportUnusedPacks } from './packs.js';

/** The library's messages say "the option maxLength" where the command's user needs `--max-length`. */
export function inFlags(error: unknown, command: Command): unknown {
  if (!isNamemillError(error)) return error;
  const known = new Set(command.options.map((option) => option.long));
  const message = error.message.replace(/\bthe option (\w+)/gi, (whole, key: string) =>
    known.has(flagName(key)) ? flagName(key) : whole,
  );
  return new NamemillError(error.code, message);
}

/** Makes the namer and does what the flags ask with it. `make` gives nothing when it has done the job itself. */
export async function runNamer(command: Command, make: () => Promise<Namer | undefined>): Promise<void> {
  try {
    const { draws, ...flags } = command.opts<NamerFlags & { readonly risk?: number }>();
    const action = actionOf(flags.risk === undefined ? { ...flags, draws } : flags);
    const namer = await make();
    reportUnusedPacks();
    if (namer) action(namer);
  } catch (error) {
    throw inFlags(error, command);
  }
}
