import { nameCase } from '../../../src/text/name-case.js';
import { parquet } from '../../engine/database.js';
import type { Step } from '../../engine/step.js';
import { spool, writeQuery } from '../../engine/tables.js';

const KEY = ['kind', 'folded'];

/** The sources have lost their capitals and apostrophes. This applies the runtime's own rule to each distinct name. */
export const SPELLINGS: Step = {
  name: 'spellings',
  stage: 'normalize',
  extension: 'parquet',
  needs: ['stg_births', 'stg_state_births', 'stg_surnames'],
  code: ['pipeline/stages/3-normalize/spellings.ts'],
  inputs: null,
  table: { description: 'One row per given name or surname in lower case, with its proper spelling.', key: KEY },
  async run(context): Promise<string> {
    const names = (kind: string, table: string): string =>
      `select '${kind}' as kind, folded from ${parquet(context.fileOf(table))} where reason is null`;
    const found = await context.database.rows<{ kind: 'given' | 'surname'; folded: string }>(
      [names('given', 'stg_births'), names('given', 'stg_state_births'), names('surname', 'stg_surnames')].join(
        ' union ',
      ),
    );
    const rows = found.map(({ kind, folded }) => [kind, folded, nameCase(folded, kind)]);
    const query = spool(context, { kind: 'VARCHAR', folded: 'VARCHAR', name: 'VARCHAR' }, rows);
    return writeQuery(context, 'spellings', KEY, query);
  },
};
