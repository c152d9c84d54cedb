import type { Command } from 'commander';
import { createPerson } from '../../src/namers/people/person.js';
import { shippedShelf } from '../../src/node/packs.js';
import { WHOLE_PERSON } from '../../src/options/identity.js';
import { addFlags } from '../declared-flags.js';
import { addNamerFlags, type NamerFlags, namerOptions } from '../namers/flags.js';
import { reportLayoutFlags } from '../namers/layout-flags.js';
import { runNamer } from '../namers/run.js';

export function register(program: Command): void {
  const command = program.command('person').description('real names, as often as real people have them');
  addNamerFlags(addFlags(command, WHOLE_PERSON), [
    'person --count 5',
    'person --born 1985 --sex female --seed demo',
    "person --layout '{surname}, {given}' --unique --count 1000",
    'person --culture ru --parts 3 --surname-first',
    'person --culture pl:3,ja:1 --script latin --unique --count 100 --fields given,surname,sex,email',
    "person --culture de --print '{title} {surname} <{email}>'",
    'person --stats --draws 500',
  ]).action((flags: NamerFlags) =>
    runNamer(command, async () => {
      const namer = createPerson(shippedShelf(), await namerOptions(flags, WHOLE_PERSON));
      reportLayoutFlags(command);
      return namer;
    }),
  );
}
