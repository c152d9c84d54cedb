import { type Command, InvalidArgumentError, Option } from 'commander';
import type { BuildOptions } from '../../pipeline/build.js';
import { STAGES } from '../../pipeline/step.js';
import { printLines, tell } from '../output.js';

type Flags = Omit<BuildOptions, 'log'> & { readonly candidates?: boolean };

const MAX_THREADS = 256;

const EXAMPLES = `
Examples:
  namemill build                           bring dist-data/ and build/namemill.duckdb up to date
  namemill build --force --out /tmp/packs  redo all but the downloads, into another folder
  namemill build --stage weigh --force     redo one stage
  namemill build --candidates              list the words an allow-list could still take`;

function threadCount(text: string): number {
  if (/^[1-9]\d*$/.test(text) && Number(text) <= MAX_THREADS) return Number(text);
  throw new InvalidArgumentError(`Give a whole number from 1 to ${MAX_THREADS}.`);
}

export function register(program: Command): void {
  program
    .command('build')
    .description('Fetch the pinned sources and mill them into packs. Needs DuckDB.')
    .option('--out <dir>', 'where the packs and their manifest go', 'dist-data')
    .option('--work <dir>', 'where downloads, cached steps and namemill.duckdb go', 'build')
    .option('--raw-data <dir>', "sources and labels to use instead of the package's raw-data/")
    .addOption(new Option('--stage <name>', 'run this stage, and earlier ones only if out of date').choices(STAGES))
    .option('--force', 'run steps even if they are cached (with --stage, those of that stage)')
    .option('--threads <n>', "DuckDB's threads (default: one a core)", threadCount)
    .addOption(
      new Option('--candidates', 'print the candidate words that are on no allow-list, and write no packs').conflicts(
        'stage',
      ),
    )
    .addHelpText('after', EXAMPLES)
    .action(async (flags: Flags) => {
      const { build, listCandidates } = await import('../../pipeline/build.js');
      const options = { ...flags, log: tell, live: process.stderr.isTTY && process.env.TERM !== 'dumb' };
      if (flags.candidates) printLines(await listCandidates(options));
      else await build(options);
    });
}
