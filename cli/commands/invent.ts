import { type Command, Option } from 'commander';
import { createInvent } from '../../src/namers/invent/invent.js';
import type { InventOptions } from '../../src/namers/invent/options.js';
import { SEXES } from '../../src/namers/people/us-names.js';
import { shippedShelf } from '../../src/node/packs.js';
import { addModelFlags, type ModelFlags, modelOptions } from '../models/flags.js';
import { readTraining } from '../models/read-training.js';
import { addNamerFlags, type NamerFlags, namerOptions } from '../namers/flags.js';
import { runNamer } from '../namers/run.js';
import { parseDecimal } from '../parse-numbers.js';

type Flags = NamerFlags & ModelFlags & Omit<InventOptions, keyof NamerFlags | 'from'> & { readonly from?: string };

export function register(program: Command): void {
  const command = program
    .command('invent')
    .description('new names that sound like a culture, or like your own list')
    .option('--culture <tag>', 'any of "namemill cultures", such as fi or dwarf (default: en-US)')
    .option('--group <name>', 'such as female, surname or clan (default: a given name of either sex)')
    .addOption(new Option('--sex <sex>', 'by default, either').choices(SEXES))
    .option('--full', "a full name, by the culture's template")
    .option('--layout <template>', "a full name by a template of the culture's groups, such as '{given} {clan}'")
    .option('--from <file>', 'your own list, pack or syllable rules, in place of a culture')
    .option('--style <name>', 'syllable rules in place of a culture: harsh, fluid or alien');
  addModelFlags(command)
    .option('--novel', 'never give a training name')
    .option('--temperature <t>', 'below 1 more typical names, above 1 stranger ones (default: 1)', parseDecimal)
    .option('--triples', 'allow three equal letters in a row')
    .option('--no-triples', 'forbid them (default: as in the training names)')
    .option('--no-cluster-start', 'forbid two consonants at the start')
    .option('--unsafe', 'let profanity through');
  addNamerFlags(command, [
    'invent --count 5 --novel',
    'invent --culture dwarf --full --sex female',
    'invent --culture fi --group surname --starts-with K --max-length 9',
    'invent --from stars.txt --model traits --unique --count 20',
    'invent --style fluid --stats',
    'invent --score Brianne --json',
  ]).action((flags: Flags) =>
    runNamer(command, async () => {
      const { culture, group, sex, full, layout, style, novel, temperature, triples, clusterStart, unsafe } = flags;
      return createInvent(shippedShelf(), {
        ...{ culture, group, sex, full, layout, style, novel, temperature, triples, clusterStart, unsafe },
        ...modelOptions(flags),
        from: flags.from === undefined ? undefined : await readTraining(flags.from, flags),
        ...(await namerOptions(flags, flags.from !== undefined)),
      });
    }),
  );
}
