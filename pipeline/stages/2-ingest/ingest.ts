/** Makes a step of each reader in this folder: from a source's tarball to a table in Parquet. */
import { join } from 'node:path';
import { extract } from 'tar';
import type { Step } from '../../engine/step.js';
import { type Columns, type Rows, spool, writeQuery } from '../../engine/tables.js';
import { downloadOf } from '../1-fetch/sources.js';

/** A table read from a pinned tarball, as the source has it. */
export interface RawTable {
  readonly name: string;
  readonly description: string;
  readonly source: string;
  /** The files to unpack, matched against their paths inside the package. */
  readonly files: RegExp;
  readonly columns: Columns;
  readonly key: readonly string[];
  /** The module that holds `read`, relative to the package. */
  readonly reader: string;
  read(folder: string): Rows | Promise<Rows>;
}

export function ingestStep(table: RawTable): Step {
  const download = downloadOf(table.source);
  return {
    name: table.name,
    stage: 'ingest',
    extension: 'parquet',
    needs: [download],
    code: ['pipeline/stages/2-ingest/ingest.ts', table.reader],
    inputs: table.name,
    table: { description: table.description, key: table.key },
    async run(context): Promise<string> {
      await extract({
        file: context.fileOf(download),
        cwd: context.scratch,
        strict: true,
        filter: (path) => path.startsWith('package/') && table.files.test(path.slice('package/'.length)),
      });
      const rows = await table.read(join(context.scratch, 'package'));
      return writeQuery(context, table.name, table.key, spool(context, table.columns, rows));
    },
  };
}
