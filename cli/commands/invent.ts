import type { Command } from 'commander';
import { createInvent } from '../../src/namers/invent/invent.js';
import { shippedShelf } from '../../src/node/packs.js';
import { INVENT, type InventOptions } from '../../src/options/invent.js';
import { addFlags } from '../declared-flags.js';
import { ignore, remarkOn } from '../ignored-flags.js';
import type { Reading } from '../list-flags.js';
import { readTraining } from '../models/read-training.js';
import { readingOf, reportTrainingFlags } from '../models/training-flags.js';
import { addNamerFlags, type NamerFlags, namerOptions } from '../namers/flags.js';
import { reportLayoutFlags } from '../namers/layout-flags.js';
import { runNamer } from '../namers/run.js';

interface Flags extends NamerFlags, Pick<InventOptions, 'culture' | 'style' | 'model' | 'clusterStart'> {
  readonly from?: string;
}

function reportIdleFlags(command: Command, flags: Flags, from: Reading | undefined): void {
  const { culture, style, model, clusterStart } = flags;
  const isStyle = from === undefined && culture === undefined && (style !== undefined || model === 'syllable');
  if (from === undefined) reportLayoutFlags(command);
  reportTrainingFlags(command, !isStyle && from !== 'text');
  if (model === 'traits') ignore(command, ['unweighted'], 'the traits model never weighs names');
  // Cultures have no use for vowels, but a pack may hold a model of any kind.
  const byLetters = model === undefined ? from !== 'nothing' : model === 'letter' || model === 'blend';
  if (byLetters && clusterStart !== false)
    remarkOn(
      command,
      ['vowels'],
      () => 'The letter and blend models have no use for --vowels, unless with --no-cluster-start.',
    );
}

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
  ]).action((flags: Flags) =>
    runNamer(command, async (reads) => {
      const from = flags.from === undefined ? undefined : await readTraining(flags.from, flags);
      const namer = createInvent(shippedShelf(), { ...(await namerOptions(flags, INVENT, from !== undefined)), from });
      const lists = from === undefined ? undefined : readingOf(from);
      reads({ lists });
      reportIdleFlags(command, flags, lists);
      return namer;
    }),
  );
}
