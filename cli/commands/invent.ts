import type { Command } from 'commander';
import { createInvent } from '../../src/namers/invent/invent.js';
import { shippedShelf } from '../../src/node/packs.js';
import { INVENT } from '../../src/options/invent.js';
import { addFlags } from '../declared-flags.js';
import { readTraining } from '../models/read-training.js';
import { addNamerFlags, type NamerFlags, namerOptions } from '../namers/flags.js';
import { runNamer } from '../namers/run.js';

export function register(program: Command): void {
  const command = program
    .command('invent')
    .description('new names that sound like a culture, or like your own list')
    .option('--from <file>', 'your own list, pack or syllable rules, in place of a culture');
  addNamerFlags(addFlags(command, INVENT), [
    'invent --count 5 --novel',
    'invent --culture dwarf --full --sex female',
    'invent --culture fi --group surname --starts-with K --max-length 9',
    'invent --from stars.txt --model traits --unique --count 20',
    'invent --style fluid --stats',
    'invent --score Brianne --json',
  ]).action((flags: NamerFlags & { readonly from?: string }) =>
    runNamer(command, async () => {
      const from = flags.from === undefined ? undefined : await readTraining(flags.from, flags);
      return createInvent(shippedShelf(), { ...(await namerOptions(flags, INVENT, from !== undefined)), from });
    }),
  );
}
