import { type Command, Option } from 'commander';
import type { CheckFlags } from '../codecs/check-words.js';
import { encodingOption, LIST_HELP } from '../codecs/flags.js';
import { examples } from '../examples.js';

export function register(program: Command): void {
  program
    .command('check-words')
    .description('the duplicates and confusable pairs in a word list')
    .argument('<list>', LIST_HELP)
    .addOption(encodingOption())
    .option('--json', 'print a JSON object')
    .addOption(new Option('--print', 'print the list as the codecs read it').conflicts('json'))
    .addHelpText(
      'after',
      examples(['check-words bip39', 'check-words my-words.txt --json', 'check-words spoken --print']),
    )
    .action(async (list: string, flags: CheckFlags) => (await import('../codecs/check-words.js')).check(list, flags));
}
