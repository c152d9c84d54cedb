/** DuckDB, loaded on demand since it is an optional peer, and the quoting of texts, names and paths for its SQL. */
import type { DuckDBConnection, DuckDBInstance } from '@duckdb/node-api';
import { NamemillError } from '../../src/errors.js';

export type DuckDB = typeof import('@duckdb/node-api');

/** With Node's own heap, this keeps a build under 2 GB. DuckDB spills the rest to disk. */
export const MEMORY_LIMIT = '1GB';

export async function loadDuckDB(): Promise<DuckDB> {
  try {
    return await import('@duckdb/node-api');
  } catch (error) {
    if (!/MODULE_NOT_FOUND/.test(String((error as NodeJS.ErrnoException).code))) throw error;
    throw new NamemillError(
      'build',
      'This command needs DuckDB, which is not installed. Install it with: npm install @duckdb/node-api',
    );
  }
}

export function sqlText(text: string): string {
  return `'${text.replaceAll("'", "''")}'`;
}

export function sqlName(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

/** A path for DuckDB's readers, which would take `*`, `?` and `[` in a folder's name for a pattern. */
export function sqlPath(file: string): string {
  return sqlText(file.replace(/[*?[]/g, '[$&]'));
}

export function parquet(file: string): string {
  return `read_parquet(${sqlPath(file)}, hive_partitioning = false)`;
}

export interface DatabaseOptions {
  readonly threads?: number;
  readonly spillFolder?: string;
}

/** One DuckDB connection that never downloads an extension. */
export class Database {
  private constructor(
    private readonly instance: DuckDBInstance,
    private readonly connection: DuckDBConnection,
  ) {}

  static async open(file: string, { threads, spillFolder }: DatabaseOptions = {}): Promise<Database> {
    const instance = await (await loadDuckDB()).DuckDBInstance.create(file, {
      autoinstall_known_extensions: 'false',
      memory_limit: MEMORY_LIMIT,
      ...(threads ? { threads: String(threads) } : {}),
      ...(spillFolder ? { temp_directory: spillFolder } : {}),
    });
    return new Database(instance, await instance.connect());
  }

  async run(sql: string): Promise<void> {
    await this.connection.run(sql);
  }

  /** Values of 64 bits and more come back as bigint. */
  async rows<Row = Record<string, unknown>>(sql: string): Promise<Row[]> {
    return (await this.connection.runAndReadAll(sql)).getRowObjectsJS() as Row[];
  }

  async columns(sql: string): Promise<unknown[][]> {
    return (await this.connection.runAndReadAll(sql)).getColumnsJS();
  }

  async number(sql: string): Promise<number> {
    return Number((await this.columns(sql))[0]?.[0] ?? 0);
  }

  close(): void {
    this.connection.closeSync();
    this.instance.closeSync();
  }
}
