import { NamemillError } from '../../src/errors.js';
import { parquet, sqlText } from './database.js';
import type { Step } from './step.js';
import { writeQuery } from './tables.js';
import { someOf } from './wording.js';

const KEY = ['source'];

/**
 * Proves that no row is lost. A table that `accounts for` another says in `source_rows` how many of that one's rows
 * each of its own stands for. With the rows in `rejects`, they must add up to the rows that were read.
 */
export function ledgerStep(steps: readonly Step[]): Step {
  const pairs = steps.flatMap(({ name, table }) => (table?.accountsFor ? [[table.accountsFor, name] as const] : []));
  const forgotten = steps.find(({ name }) => name.startsWith('raw_') && !pairs.some(([source]) => source === name));
  if (forgotten) {
    throw new NamemillError(
      'build',
      `No table accounts for the rows of ${forgotten.name}. Add "-- accounts for: ${forgotten.name}" to the one that does.`,
    );
  }
  return {
    name: 'row_counts',
    stage: 'weigh',
    extension: 'parquet',
    needs: ['rejects', ...pairs.flat()],
    code: ['pipeline/engine/ledger.ts'],
    inputs: pairs,
    table: {
      description: 'One row per input table: how many rows were read, kept, merged and rejected.',
      key: KEY,
      published: true,
    },
    async run(context): Promise<string> {
      const table = (name: string): string => parquet(context.fileOf(name));
      const lines = pairs.map(
        ([source, target]) => `select ${sqlText(source)} as source, ${sqlText(target)} as target,
          ${sqlText(steps.find(({ name }) => name === target)!.stage)} as stage,
          (select count(*) from ${table(source)}) as read,
          count(*) as kept,
          coalesce(sum(source_rows - 1), 0)::bigint as merged,
          (select count(*) from ${table('rejects')} where source = ${sqlText(source)}) as rejected
          from ${table(target)}`,
      );
      await writeQuery(context, 'row_counts', KEY, lines.join(' union all '));
      const [faults = []] = await context.database.columns(
        `select format('{} ({} read, {} kept, {} merged, {} rejected)', source, read, kept, merged, rejected)
         from ${parquet(context.output)} where read <> kept + merged + rejected order by source`,
      );
      if (faults.length === 0) return 'every row accounted for';
      throw new NamemillError(
        'build',
        `Rows were lost or doubled in ${someOf(faults.map(String))}. Keep each row, merge it, or list it in rejects.sql.`,
      );
    },
  };
}
