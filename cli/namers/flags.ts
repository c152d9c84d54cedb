/** The flags that every namer takes: those of the declared options, and those that say what to do with it. */
import { type Command, Option } from 'commander';
import type { Table } from '../../src/options/declare.js';
import { EVERY_NAMER, type NamerOptions, RULES } from '../../src/options/rules.js';
import { SOURCE } from '../../src/options/source.js';
import { usage } from '../../src/validate.js';
import { flagsOf, optionsIn } from '../declared-flags.js';
import { examples } from '../examples.js';
import { parseBigInteger, parseInteger, repeatable } from '../parse-numbers.js';
import { addListOptions, type ListFlags, loadList } from '../read-list.js';
import { type ActionFlags, TABLE_FORMATS } from './action-flags.js';
import { loadPacks } from './packs.js';
import { parseFields } from './rows.js';

export interface NamerFlags extends ActionFlags, ListFlags, Omit<NamerOptions, 'exclude' | 'retire' | 'blockedPairs'> {
  readonly exclude?: readonly string[];
  readonly retire?: readonly string[];
  readonly pack?: readonly string[];
  readonly block?: readonly string[];
  readonly alliterateWith?: string;
}

function sharedOptions(): [group: string, options: Option[]][] {
  const whole = (flags: string, help: string): Option => new Option(flags, help).argParser(parseInteger);
  return [
    [
      'Drawing:',
      [
        whole('--count <n>', 'how many names (default: 1)').conflicts('stream'),
        new Option('--stream', 'names without end'),
        new Option('--unique', 'no repeats; exits with 1 if the names run out'),
        ...flagsOf(SOURCE),
        new Option('--pack <file|dir>', 'your own packs, in place of shipped ones (repeatable)')
          .argParser(repeatable)
          .conflicts('validate'),
      ],
    ],
    [
      'Output:',
      [
        new Option('--json', 'one JSON object a line'),
        new Option(
          '--fields <a,b,c>',
          "a table of a person's fields, such as name,sex,email, or of other names' slots",
        ).argParser(parseFields),
        new Option('--format <format>', 'of that table (default: as the ending of -o says, or else csv)')
          .choices(TABLE_FORMATS)
          .conflicts('json'),
        new Option('--print <template>', "one line from the fields, such as '{title} {surname} <{email}>'").conflicts([
          'fields',
          'json',
          'format',
        ]),
        new Option('-o, --out <file>', 'write to a file, whole or not at all'),
      ],
    ],
    [
      'Narrowing and styling:',
      [
        ...flagsOf(RULES),
        new Option('-A, --alliterate-with <letter>', 'all words begin with this letter'),
        new Option('--exclude <file>', 'names, or single words, to leave out (repeatable)').argParser(repeatable),
        new Option(
          '--exclude-containing <text>',
          'text that no name may hold, even across words (repeatable)',
        ).argParser(repeatable),
        new Option('--block <first,second>', 'two words that may not be neighbours (repeatable)').argParser(repeatable),
      ],
    ],
    [
      'Keys and indexes:',
      [
        new Option('--for <key>', 'the name of a key; "-" maps each line of stdin'),
        new Option('--salt <text>', 'gives every key another name'),
        new Option(
          '--at <index>',
          'the name at an index, from 0; with --count, a range; "-" maps each line of stdin',
        ).argParser((text) => (text === '-' ? text : parseBigInteger(text))),
        new Option('--index-of <name>', 'the index of a name; "-" reads stdin'),
        new Option('--shuffle <key>', 'number the names in a keyed order (not encryption)'),
        new Option(
          '--retire <file>',
          'words or names withdrawn after launch: only their keys and indexes are renamed (repeatable)',
        ).argParser(repeatable),
        new Option('--all', 'every name, in order'),
        new Option('--from-bytes <hex>', 'the name that carries these bytes'),
        new Option('--to-bytes <name>', 'the bytes that a name carries; "-" reads stdin'),
      ],
    ],
    [
      'Measuring:',
      [
        new Option('--score <name>', 'the chance of drawing a name; "-" reads stdin'),
        new Option('--stats', 'size, entropy and collision odds'),
        whole('--draws <n>', 'the number of names the odds are for (default: 1000)'),
      ],
    ],
  ];
}

/** Adds the flags that every namer takes, and examples for its help page. */
export function addNamerFlags(command: Command, lines: readonly string[]): Command {
  for (const [group, options] of sharedOptions())
    for (const option of options) command.addOption(option.helpGroup(group));
  return addListOptions(command).addHelpText('after', examples(lines));
}

function blockedPair(flag: string): [string, string] {
  const words = flag.split(',').map((word) => word.trim());
  if (words.length !== 2 || words.includes(''))
    throw usage(`--block takes two words with a comma between them, not "${flag}".`);
  return words as [string, string];
}

/** The shared flags and those of a namer's table, as options. Where a command reads lists, the reader's flags are for those. */
export async function namerOptions(flags: NamerFlags, own: Table, readsOwnLists = false): Promise<NamerOptions> {
  const entriesOf = async (paths: readonly string[] | undefined): Promise<string[] | undefined> => {
    let all = paths && ([] as string[]);
    for (const path of paths ?? []) {
      const { entries } = await loadList(path, readsOwnLists ? {} : flags, { verbatim: true });
      all = all!.concat(entries.map(([name]) => name));
    }
    return all;
  };
  return {
    ...optionsIn(flags, { ...own, ...EVERY_NAMER }),
    exclude: await entriesOf(flags.exclude),
    retire: await entriesOf(flags.retire),
    excludeContaining: flags.excludeContaining,
    packs: loadPacks(flags.pack),
    alliterate: flags.alliterateWith ?? flags.alliterate,
    blockedPairs: flags.block?.map(blockedPair),
  };
}
