import { Command, Option } from 'commander';
import { WHOLE_PERSON } from '../../src/options/identity.js';
import { flagsOf } from '../declared-flags.js';
import { examples } from '../examples.js';
import { addNamerFlags } from '../namers/flags.js';
import { repeatable } from '../parse-numbers.js';

const AFTER = `${examples([
  'mask users.csv --column name --salt "$SECRET" -o masked.csv',
  'mask users.csv --column first=given --column last=surname --column mail=email --by id --sex-column gender',
  'mask events.jsonl --column user.name --by user.id --map people.json --culture de',
])}

This is pseudonymisation, not anonymisation: whoever has the salt or the map can undo it.`;

/** Of the flags that every namer takes, those that say which names there are. */
function namerFlags(): [kept: Option[], others: Option[]] {
  const { options } = addNamerFlags(new Command(), []);
  const rules = options.find(({ long }) => long === '--max-length')!.helpGroupHeading;
  const isKept = ({ long, helpGroupHeading }: Option): boolean =>
    helpGroupHeading === rules || ['--edition', '--pack', '--retire'].includes(long!);
  return [options.filter(isKept), options.filter((option) => !isKept(option))];
}

export function register(program: Command): void {
  const command = program
    .command('mask')
    .description('replace the names in a table with pseudonyms, and leave the rest as it is')
    .argument('<file>', 'a file of CSV, TSV, JSON Lines or Parquet (needs DuckDB); - is stdin')
    .requiredOption(
      '--column <column[=field]>',
      'a column to mask, and what it gets: name (the default), given, surname, email or another field (repeatable)',
      repeatable,
    )
    .option('--salt <secret>', 'decides the pseudonyms (default: NAMEMILL_SALT)')
    .option('--by <column>', 'the column of ids: each id gets one whole person')
    .option('--case-sensitive-ids', 'ids that differ only in case are different people')
    .option('--sex-column <column>', "the column that gives each pseudonym's sex; --sex is then for the unknown")
    .option('--sex-value <value=sex>', 'what a value of that column means, as in 2=female (repeatable)', repeatable)
    .option('--map <file>', 'a file that keeps the pseudonyms fixed between runs; it holds the real values')
    .option('-o, --out <file>', 'write to a file, whole or not at all');
  const reading = [
    new Option('--encoding <name>', 'the text encoding, such as windows-1250'),
    new Option('--delimiter <character>', 'what parts the columns: a character, "tab", "space" or "none"'),
    new Option('--header', 'the first row is a header, and columns can be given by number'),
    new Option('--no-header', 'the first row is data, and columns are given by number'),
  ];
  const [kept, others] = namerFlags();
  for (const option of reading) command.addOption(option.helpGroup('Reading the file:'));
  for (const option of [...flagsOf(WHOLE_PERSON), ...kept]) command.addOption(option.helpGroup('The pseudonyms:'));

  const { outputError } = command.configureOutput();
  const withRemedy = (message: string): string => {
    // Without what follows an equals sign, which may be the salt after a misspelt flag.
    const flag = /unknown option '(--[\w-]+)/.exec(message)?.[1];
    if (!others.some(({ long }) => long === flag)) return flag ? message.replace(/=.*'/s, "'") : message;
    return `error: mask has no ${flag}: the file and the salt decide its names. See namemill mask --help.\n`;
  };
  command
    .configureOutput({ outputError: (message, show) => outputError?.(withRemedy(message), show) })
    .addHelpText('after', AFTER)
    .action(async (file: string) => (await import('../mask/run.js')).maskFile(command, file));
}
