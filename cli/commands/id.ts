import { type Command, Option } from 'commander';
import { NamemillError, quote } from '../../src/errors.js';
import { createId, type IdOptions, normalizedId } from '../../src/namers/words/id.js';
import { shippedShelf } from '../../src/node/packs.js';
import { ID } from '../../src/options/id.js';
import { addFlags } from '../declared-flags.js';
import { ignoreAllBut } from '../ignored-flags.js';
import { ACTION_FLAGS } from '../namers/actions.js';
import { answer } from '../namers/answers.js';
import { addNamerFlags, type NamerFlags, namerOptions } from '../namers/flags.js';
import { runNamer } from '../namers/run.js';

interface Flags extends NamerFlags, Pick<IdOptions, 'length' | 'lists' | 'nouns'> {
  readonly validate?: string;
}

function validate(typed: string, { length, lists, nouns, edition, json }: Flags): string {
  const name = normalizedId(shippedShelf(), typed, { length, lists, nouns, edition });
  if (name !== undefined) return json ? JSON.stringify({ name }) : name;
  throw new NamemillError(
    'bad-data',
    `${quote(typed)} is not an id of these words. Check its spelling, --length, --lists and --nouns.`,
  );
}

export function register(program: Command): void {
  const command = program.command('id').description('readable ids of an exact length');
  addFlags(command, ID).addOption(
    new Option('--validate <id>', 'print an id in its normal form, or exit with 1; "-" reads stdin').conflicts(
      ACTION_FLAGS,
    ),
  );
  addNamerFlags(command, [
    'id --length 12 --count 5',
    'id --nouns animals',
    'id --length 24 --stats --draws 1e6',
    'id --validate GO3CAT',
  ]).action((flags: Flags) =>
    runNamer(command, async () => {
      if (flags.validate === undefined) return createId(shippedShelf(), await namerOptions(flags, ID));
      ignoreAllBut(
        command,
        ['validate', 'length', 'lists', 'nouns', 'edition', 'json'],
        '--validate checks only --length, --lists, --nouns and --edition. To check an id against rules, use --index-of',
      );
      answer(flags.validate, (typed) => validate(typed, flags));
      return undefined;
    }),
  );
}
