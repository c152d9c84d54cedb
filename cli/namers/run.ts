import type { Command } from 'commander';
import type { Namer } from '../../src/namers/namer.js';
import { actionOf } from './actions.js';
import type { NamerFlags } from './flags.js';
import { reportUnusedPacks } from './packs.js';

/** Makes the namer and does what the flags ask with it. `make` gives nothing when it has done the job itself. */
export async function runNamer(command: Command, make: () => Promise<Namer | undefined>): Promise<void> {
  const { draws, ...flags } = command.opts<NamerFlags & { readonly risk?: number }>();
  const action = actionOf(flags.risk === undefined ? { ...flags, draws } : flags);
  const namer = await make();
  reportUnusedPacks();
  if (namer) action(namer);
}
