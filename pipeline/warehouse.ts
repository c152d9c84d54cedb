import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parquet, sqlName, sqlText } from './database.js';
import { commit } from './files.js';
import type { Source } from './sources.js';
import type { Step } from './step.js';
import { spool, writeQuery } from './tables.js';
import { counted } from './wording.js';

export function sourcesStep(sources: readonly Source[]): Step {
  const rows = sources.map(({ name, version, integrity, licence, credit }) => [
    name,
    version,
    integrity,
    licence,
    credit,
  ]);
  const columns = {
    name: 'VARCHAR',
    version: 'VARCHAR',
    integrity: 'VARCHAR',
    licence: 'VARCHAR',
    credit: 'VARCHAR',
  } as const;
  return {
    name: 'sources',
    stage: 'ingest',
    extension: 'parquet',
    needs: [],
    code: ['pipeline/warehouse.ts'],
    inputs: rows,
    table: { description: 'One row per pinned source.', key: ['name'], published: true },
    run: (context) => writeQuery(context, 'sources.json', ['name'], spool(context, columns, rows)),
  };
}

/** Copies the published tables into one DuckDB file. That has a fixed name, so the cache holds only a receipt. */
export function warehouseStep(steps: readonly Step[], file: string): Step {
  const published = steps.filter(({ table }) => table?.published);
  return {
    name: 'warehouse',
    stage: 'emit',
    extension: 'txt',
    needs: published.map(({ name }) => name),
    code: ['pipeline/warehouse.ts'],
    inputs: null,
    isIntact: () => existsSync(file),
    async run({ database, scratch, output, fileOf }): Promise<string> {
      const draft = join(scratch, 'draft.duckdb');
      await database.run(`attach ${sqlText(draft)} as draft`);
      for (const { name, table } of published) {
        const columns = table!.accountsFor ? '* exclude (source_rows)' : '*';
        await database.run(`create table draft.${sqlName(name)} as select ${columns} from ${parquet(fileOf(name))}`);
        await database.run(`comment on table draft.${sqlName(name)} is ${sqlText(table!.description)}`);
      }
      await database.run('checkpoint draft; detach draft');
      // A log left by someone who wrote to the old file would be replayed into the new one.
      rmSync(`${file}.wal`, { force: true });
      commit(draft, file);
      writeFileSync(output, published.map(({ name }) => `${name}\n`).join(''));
      return counted(published.length, 'table');
    },
  };
}
