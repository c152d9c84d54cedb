/** The warehouse where none was built: the same schema in memory, each table filled when a query first names it. */
import { join } from 'node:path';
import type { DuckDBAppender, DuckDBConnection } from '@duckdb/node-api';
import { folderShelf } from '../../src/node/packs.js';
import { Edition } from '../../src/pack/shelf.js';
import { loadDuckDB, sqlName, sqlText } from '../engine/database.js';
import { type Batch, LOADERS } from './pack-rows.js';
import { creation, type Definition, readSchema, withNeeds, wordsOf } from './schema.js';

const CHUNK_ROWS = 2048;

/** These take a table's name, or a whole query, as a string that may be computed. */
const READS_ANY_TABLE = /\b(query|query_table|json_execute_serialized_sql)\b"?\s*\(/i;

/** A table that no pack holds can still be listed and described, but reading it fails. It never looks empty. */
function standIn(table: Definition): Definition {
  const columns = Array.from(
    table.sql.matchAll(/^ +(\S+) (\S+?),? --:/gm),
    ([, name, type]) => `null::${type} as ${name}`,
  );
  const refusal = `The table ${table.name} needs a build, as the packs do not hold it. Run: namemill build`;
  return {
    ...table,
    kind: 'view',
    description: `${table.description} Needs a build.`,
    sql: `create view ${table.name} as select ${columns} from (select unnest([error(${sqlText(refusal)})])) offset 0;`,
  };
}

async function stageTable(connection: DuckDBConnection, name: string, batches: Iterable<Batch>): Promise<void> {
  const { DOUBLE, VARCHAR, DuckDBDataChunk } = await loadDuckDB();
  let appender: DuckDBAppender | undefined;
  for (const batch of batches) {
    const columns = Object.values(batch);
    const types = columns.map((column) => (column instanceof Float64Array ? DOUBLE : VARCHAR));
    if (!appender) {
      const declared = Object.keys(batch).map((column, i) => `${sqlName(column)} ${types[i]}`);
      await connection.run(`create or replace temp table ${name} (${declared})`);
      appender = await connection.createAppender(name, 'main', 'temp');
    }
    for (let start = 0; start < columns[0]!.length; start += CHUNK_ROWS) {
      const chunk = DuckDBDataChunk.create(types);
      chunk.setColumns(columns.map((column) => column.slice(start, start + CHUNK_ROWS) as (string | null)[]));
      appender.appendDataChunk(chunk);
    }
  }
  appender?.closeSync();
}

export class PackTables {
  private readonly schema = readSchema();
  private readonly loaded = new Set<string>();
  private readonly packs: Edition;

  /** `root` holds dist-data/ and raw-data/. */
  constructor(
    private readonly connection: DuckDBConnection,
    private readonly root: string,
  ) {
    const shelf = folderShelf(join(root, 'dist-data'));
    this.packs = new Edition(shelf, shelf.newest);
  }

  async createSchema(): Promise<void> {
    const marked = (definition: Definition): Definition => {
      const lacks = LOADERS.get(definition.name)?.lacks ?? [];
      const columns = definition.columns.map(
        ([name, comment]) => [name, lacks.includes(name) ? `${comment}. Needs a build` : comment] as const,
      );
      const needsBuild = definition.kind === 'table' && !LOADERS.has(definition.name);
      return needsBuild ? standIn(definition) : { ...definition, columns };
    };
    await this.connection.run(this.schema.map(marked).map(creation).join('\n'));
  }

  /** Fills the tables that a query may read. Its words decide, so at worst a table is filled in vain. */
  async loadFor(query: string): Promise<void> {
    for (const name of this.tablesOf(query).filter((name) => !this.loaded.has(name))) {
      const loader = LOADERS.get(name)!;
      const staged = Object.entries(loader.stage(this.packs, join(this.root, 'raw-data')));
      for (const [table, batches] of staged) await stageTable(this.connection, table, batches);
      await this.connection.run(`insert into ${name} by name (${loader.select})`);
      for (const [table] of staged) await this.connection.run(`drop table temp.${table}`);
      this.loaded.add(name);
    }
  }

  /** The columns, as `table.column`, that a query names or returns and that are NULL for want of a build. */
  emptyColumns(query: string, returned: readonly string[]): string[] {
    const words = wordsOf(`${query} ${returned.join(' ')}`);
    return this.tablesOf(query).flatMap((table) =>
      (LOADERS.get(table)!.lacks ?? []).filter((column) => words.has(column)).map((column) => `${table}.${column}`),
    );
  }

  private tablesOf(query: string): string[] {
    if (READS_ANY_TABLE.test(query)) return [...LOADERS.keys()];
    return withNeeds(this.schema, wordsOf(query))
      .map(({ name }) => name)
      .filter((name) => LOADERS.has(name));
  }
}
