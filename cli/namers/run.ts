import type { Command } from 'commander';
import type { Namer } from '../../src/namers/namer.js';
import { type Reading, reportListFlags } from '../list-flags.js';
import { actionOf } from './actions.js';
import { checkDelivery } from './deliver.js';
import type { NamerFlags } from './flags.js';
import { reportNotices } from './notices.js';
import { reportBasedOn, reportUnusedPacks } from './packs.js';

/** What a command used the list reader's flags on. If it has files of its own, `--exclude` and `--retire` get none of them. */
export interface Reads {
  readonly lists?: Reading;
  readonly text?: boolean;
}

/** Makes the namer and does what the flags ask with it. `make` gives no namer when it has done the job itself. */
export async function runNamer(
  command: Command,
  make: (reads: (what: Reads) => void) => Promise<Namer | undefined>,
): Promise<void> {
  const { draws, ...flags } = command.opts<NamerFlags & { readonly risk?: number }>();
  const action = actionOf(command, flags.risk === undefined ? { ...flags, draws } : flags);
  await checkDelivery(flags);
  let read: Reads = {};
  const namer = await make((what) => {
    read = what;
  });
  reportUnusedPacks();
  reportBasedOn(flags.edition);
  reportListFlags(command, [
    read.lists ?? (flags.exclude || flags.retire ? 'list' : 'nothing'),
    read.text ? 'text' : 'nothing',
  ]);
  if (!namer) return;
  reportNotices(namer, flags);
  await action(namer);
}
