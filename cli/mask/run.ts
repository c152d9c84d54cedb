/** `mask`: reads the file to learn who is in it, names them all, and reads it again to write it. */
import type { Command } from 'commander';
import { quote } from '../../src/errors.js';
import type { PersonOptions } from '../../src/namers/people/person.js';
import { WHOLE_PERSON } from '../../src/options/identity.js';
import { type NamerFlags, namerOptions } from '../namers/flags.js';
import { reportNotices } from '../namers/notices.js';
import { reportBasedOn, reportUnusedPacks } from '../namers/packs.js';
import { tell } from '../output.js';
import { isReplaced, writeOutput } from '../output-file.js';
import { withTable } from './formats.js';
import { withInput } from './input.js';
import { MapFile } from './map-file.js';
import { withMapLock } from './map-lock.js';
import { type MaskFlags, type Plan, planOf } from './plan.js';
import { nameGroup, supplyOf } from './pseudonyms.js';
import { PEOPLE, Roster } from './roster.js';
import { declaredSexes, SexColumn } from './sexes.js';
import type { Table } from './table.js';

/** Before any of the output is written. */
function checkValues(roster: Roster, table: Table, { fields, columns }: Plan): void {
  const lacking = fields.map(() => 0);
  for (const [name, group] of roster.groups) {
    for (const { values } of group.values()) {
      for (let column = 0; column < (name === PEOPLE ? fields.length : 1); column++) {
        table.requireWritable(values![column]!);
        if (values![column] === '') lacking[column]!++;
      }
    }
  }
  lacking.forEach((count, column) => {
    if (count === 0) return;
    const remedy = fields[column] === 'middle' ? ' For middle names, add --parts 3.' : '';
    tell(
      `Pseudonyms with no ${fields[column]}: ${count}. Their cells in ${quote(columns[column])} are emptied.${remedy}`,
    );
  });
}

/**
 * The map is saved before a pseudonym can be seen: after the draft of a file is complete and before it gets its name,
 * but before anything goes to stdout.
 */
async function writeBoth(out: string | undefined, pieces: AsyncIterable<Uint8Array>, map?: MapFile): Promise<void> {
  const isDrafted = isReplaced(out);
  if (!isDrafted) await map?.save();
  async function* thenMap(): AsyncIterable<Uint8Array> {
    yield* pieces;
    if (isDrafted) await map?.save();
  }
  await writeOutput(out, thenMap());
}

export async function maskFile(command: Command, file: string): Promise<void> {
  const flags = command.opts<MaskFlags & Omit<NamerFlags, 'salt'>>();
  const plan = planOf(command, file);
  const sexColumn =
    flags.sexColumn === undefined ? undefined : new SexColumn(flags.sexColumn, declaredSexes(flags.sexValue));
  const options: PersonOptions = await namerOptions(flags, WHOLE_PERSON, true);
  const roster = new Roster(plan, sexColumn);
  // Wrong options are refused before a large file is read.
  const [supply] = [...roster.groups.keys()].map((group) => supplyOf(group, plan, options));
  reportUnusedPacks();
  reportBasedOn(flags.edition);
  reportNotices(supply!.namer, { ...flags, for: '' });

  const maskTable = async (table: Table): Promise<void> => {
    await table.scan((cells) => roster.add(cells));
    roster.report();
    if (roster.groups.size > 1)
      tell("Without --by, each field is masked by itself, so a row's pseudonyms are not those of one person.");
    const sexes = sexColumn?.meanings() ?? new Map();
    const finish = async (map?: MapFile): Promise<void> => {
      for (const [name, group] of roster.groups) nameGroup(name, group, { plan, options, sexes, map });
      checkValues(roster, table, plan);
      await writeBoth(
        flags.out,
        table.rewrite((cells) => roster.replace(cells)),
        map,
      );
    };
    const { map, caseSensitiveIds } = flags;
    if (map === undefined) return finish();
    // Only now, since the input may be piped from a run that has the same map.
    await withMapLock(map, () => finish(new MapFile(map, plan.salt, { ...options, caseSensitiveIds })));
  };
  await withInput(file, (input) => withTable(command, input, plan, maskTable));
}
