import type { Command } from 'commander';
import { toWordchain } from '../../src/namers/pattern/importers/wordchain.js';
import { PARTS_OF_SPEECH, type Tier, Words } from '../../src/namers/words/words.js';
import { shippedShelf } from '../../src/node/packs.js';
import { TIER } from '../../src/options/words.js';
import { Edition } from '../../src/pack/shelf.js';
import { flagsOf } from '../declared-flags.js';
import { printLines } from '../output.js';

export function register(program: Command): void {
  program
    .command('words')
    .description('print the built-in words, or export them for wordchain')
    .argument('[lists...]', 'parts of speech or categories, such as noun.animals (default: every part of speech)')
    .addOption(flagsOf(TIER)[0]!)
    .option('--wordchain', "write wordchain's JSON, which pattern --file reads back")
    .addHelpText(
      'after',
      '\nExamples:\n  namemill words adjective.color\n  namemill words --lists small --wordchain > words.json',
    )
    .action((names: string[], flags: { lists?: Tier; wordchain?: boolean }) => {
      const words = new Words(new Edition(shippedShelf(), shippedShelf().newest), flags.lists);
      const wanted = names.length > 0 ? names : PARTS_OF_SPEECH.filter((name) => !name.includes('.'));
      if (!flags.wordchain) return printLines(words.union(wanted).words);
      const types = Object.fromEntries(wanted.map((name) => [name, words.list(name).words]));
      printLines([JSON.stringify(toWordchain(types), null, 2)]);
    });
}
