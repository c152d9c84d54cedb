import { type Command, Option } from 'commander';
import { languagesOn, otherLanguage } from '../../src/namers/words/languages.js';
import { createPetname, type PetnameOptions } from '../../src/namers/words/petname.js';
import { requirePetnameLists } from '../../src/namers/words/petname-directory.js';
import { findShortestPetname } from '../../src/namers/words/shortest.js';
import { shippedShelf } from '../../src/node/packs.js';
import { readPetnameLists } from '../../src/node/petname-directory.js';
import { PETNAME } from '../../src/options/words.js';
import { withPacks } from '../../src/pack/shelf.js';
import { DEFAULT_DRAWS } from '../../src/stats/stats.js';
import { addFlags } from '../declared-flags.js';
import { ignore } from '../ignored-flags.js';
import { ACTION_FLAGS, reportSeed } from '../namers/actions.js';
import { addNamerFlags, type NamerFlags, namerOptions } from '../namers/flags.js';
import { loadPacks } from '../namers/packs.js';
import { runNamer } from '../namers/run.js';
import { printLines, tell } from '../output.js';
import { parseDecimal, parseInteger } from '../parse-numbers.js';
import { textDecoder } from '../read-text.js';
import { describeStats } from '../stats-text.js';

interface Flags extends NamerFlags, Pick<PetnameOptions, 'words' | 'lists'> {
  readonly dir?: string;
  readonly letters?: number;
  readonly risk?: number;
}

/** The flag is the list reader's too, and scripts that passed it for that alone go on with the words that they had. */
function languageOfWords(command: Command, flags: Flags): string | undefined {
  const language = otherLanguage(flags.language);
  if (language === undefined) return flags.language;
  const isOurs = languagesOn(withPacks(shippedShelf(), loadPacks(flags.pack))).includes(language);
  if (flags.dir !== undefined && !flags.exclude && !flags.retire) {
    ignore(command, ['language'], 'the words are those of --dir');
  } else if ((flags.exclude || flags.retire) && (flags.dir || flags.lists || flags.edition === 1 || !isOurs)) {
    if (!flags.dir) tell(`The petnames are English: --language ${flags.language} applies only to the list.`);
  } else return flags.language;
  return undefined;
}

async function optionsOf(command: Command, flags: Flags): Promise<PetnameOptions> {
  const { words, dir, letters } = flags;
  const dictionaries = dir === undefined ? undefined : readPetnameLists(dir, await textDecoder(flags.encoding));
  if (dictionaries) requirePetnameLists(dictionaries, words, dir!);
  const wordLength = letters ? ([1, letters] as const) : flags.wordLength;
  const language = languageOfWords(command, flags);
  return { ...(await namerOptions(flags, PETNAME)), dictionaries, wordLength, language };
}

function printShortest(options: PetnameOptions, risk: number, { draws = DEFAULT_DRAWS, json }: Flags): void {
  const shortest = findShortestPetname(shippedShelf(), { ...options, draws, risk });
  printLines([json ? JSON.stringify(shortest) : `--words ${shortest.words} --max-length ${shortest.maxLength}`]);
  if (!json) tell(describeStats(shortest.stats).join('\n'));
}

export function register(program: Command): void {
  const command = program.command('petname').description('names like gently-calm-otter');
  addFlags(command, PETNAME)
    .addOption(
      new Option(
        '-d, --dir <directory>',
        'your own adjectives.txt, adverbs.txt and nouns.txt (or names.txt)',
      ).conflicts(['lists', 'nouns']),
    )
    .addOption(
      new Option('-l, --letters <n>', 'the most letters in each word; 0 for no limit')
        .argParser(parseInteger)
        .conflicts('wordLength'),
    )
    .addOption(new Option('-u, --ubuntu', 'the same as --alliterate').implies({ alliterate: true }))
    .addOption(
      new Option(
        '--risk <chance>',
        'print the options of the shortest petname that keeps --draws names under this risk',
      )
        .argParser(parseDecimal)
        .conflicts(['words', 'maxLength', ...ACTION_FLAGS]),
    );
  addNamerFlags(command, [
    'petname -w 3 --count 5',
    'petname --nouns animals --language de',
    'petname --for feature/login --fit dns-label',
    'petname --shuffle my-app --at 1042',
    'petname --draws 100000 --risk 0.001',
  ]).action((flags: Flags) =>
    runNamer(command, async (reads) => {
      const options = await optionsOf(command, flags);
      reads({ text: flags.dir !== undefined });
      if (options.words === 1 && !options.prefix && !options.suffix)
        ignore(command, ['separator'], 'a name of one word has nothing to separate');
      if (flags.risk === undefined) return createPetname(shippedShelf(), options);
      reportSeed(command);
      printShortest(options, flags.risk, flags);
      return undefined;
    }),
  );
}
