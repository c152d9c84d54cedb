import { type Command, Option } from 'commander';
import { createPerson, type PersonOptions } from '../../src/namers/people/person.js';
import { PERSON_LISTS } from '../../src/namers/people/real-people.js';
import { SEXES } from '../../src/namers/people/us-names.js';
import { shippedShelf } from '../../src/node/packs.js';
import { addNamerFlags, type NamerFlags, namerOptions } from '../namers/flags.js';
import { runNamer } from '../namers/run.js';
import { parseInteger } from '../parse-numbers.js';

type Flags = NamerFlags & Omit<PersonOptions, keyof NamerFlags>;

export function register(program: Command): void {
  const command = program
    .command('person')
    .description('real names, as often as real people have them')
    .option('--culture <tag>', 'a locale tag such as ru or pt-BR, or any other of "namemill cultures" (default: en-US)')
    .addOption(new Option('--sex <sex>', 'by default, each half the time').choices(SEXES))
    .option('--born <year|from-to>', "for en-US, the years of birth, 1880-2024 (default: today's adults)")
    .addOption(
      new Option('--lists <tier>', 'for en-US, small keeps the commonest names (default: full)').choices(PERSON_LISTS),
    )
    .option('--layout <template>', 'a template of {given}, {middle} and {surname}')
    .option(
      '--parts <n>',
      "1 is a given name; more add surnames, then middle names (default: the culture's)",
      parseInteger,
    )
    .option('--surname-first', 'put the surname first')
    .option('--uniform', 'make every name as likely as any other')
    .option('--safe', 'leave out real names that are also slurs or profanity');
  addNamerFlags(command, [
    'person --count 5',
    'person --born 1985 --sex female --seed demo',
    "person --layout '{surname}, {given}' --unique --count 1000",
    'person --culture ru --parts 3 --surname-first',
    'person --stats --draws 500',
  ]).action((flags: Flags) =>
    runNamer(command, async () => {
      const { culture, sex, born, lists, layout, parts, surnameFirst, uniform, safe } = flags;
      const own = { culture, sex, born, lists, layout, parts, surnameFirst, uniform, safe };
      return createPerson(shippedShelf(), { ...(await namerOptions(flags)), ...own });
    }),
  );
}
