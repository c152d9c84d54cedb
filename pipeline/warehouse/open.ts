/** Opens the warehouse for `sql`, `report` and a build recipe's queries, from a build or from the packs. */
import { randomUUID } from 'node:crypto';
import { existsSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import type {
  DuckDBConnection,
  DuckDBDataChunk,
  DuckDBInstance,
  DuckDBResult,
  DuckDBScalarFunction,
} from '@duckdb/node-api';
import { NamemillError } from '../../src/errors.js';
import { packageRoot } from '../../src/node/package-root.js';
import { loadDuckDB, MEMORY_LIMIT } from '../engine/database.js';
import type { Answer } from './answer.js';
import { PackTables } from './from-packs.js';
import { writeParquet } from './parquet.js';
import { PipedFiles } from './piped-files.js';
import { spelt } from './staging.js';
import { lastStatement, queryError } from './statements.js';

export interface WarehouseOptions {
  /** The build's work folder. The default is `build`. */
  readonly work?: string | undefined;
  /** Use the packs even if a warehouse was built. */
  readonly fromPacks?: boolean | undefined;
  /** The folder whose dist-data/ and raw-data/ stand in for a build. The default is the package. */
  readonly root?: string;
  /** Standard input held the query, and so has no rows for it. */
  readonly isStdinSpent?: boolean | undefined;
  /** Told when a query uses a column that is NULL for want of a build, or when Parquet cannot hold a value. */
  warn?(message: string): void;
}

/** A read-only view of the warehouse. Every query has a connection of its own, and fails with a NamemillError. */
export class Warehouse {
  private readonly connections: DuckDBConnection[] = [];
  private readonly pipes: PipedFiles;
  private packs: PackTables | undefined;

  private constructor(
    private readonly instance: DuckDBInstance,
    /** The built file, or nothing if the tables come from the packs. */
    readonly file: string | undefined,
    private readonly spillFolder: string,
    private readonly options: WarehouseOptions,
  ) {
    this.pipes = new PipedFiles(spillFolder, options.isStdinSpent);
  }

  static async open(options: WarehouseOptions): Promise<Warehouse> {
    const { DuckDBInstance } = await loadDuckDB();
    const built = resolve(options.work ?? 'build', 'namemill.duckdb');
    const file = !options.fromPacks && existsSync(built) ? built : undefined;
    const spillFolder = join(tmpdir(), `namemill-${randomUUID()}`);
    const instance = await DuckDBInstance.create(file ?? ':memory:', {
      ...(file && { access_mode: 'READ_ONLY' }),
      autoinstall_known_extensions: 'false',
      autoload_known_extensions: 'false',
      allow_persistent_secrets: 'false',
      memory_limit: MEMORY_LIMIT,
      temp_directory: spillFolder,
      lock_configuration: 'true',
    }).catch((error: Error) => {
      const cause = error.message.split('\n')[0]!.replace(/[.!]$/, '');
      const remedy = /lock/i.test(cause)
        ? 'Close the program that has it open for writing'
        : 'Delete it and build again';
      throw new NamemillError('bad-data', `Cannot open ${built}: ${cause}. ${remedy}, or use --from-packs.`);
    });
    const warehouse = new Warehouse(instance, file, spillFolder, options);
    if (file) return warehouse;
    warehouse.packs = new PackTables(await warehouse.connect(), options.root ?? packageRoot());
    await warehouse.packs.createSchema();
    return warehouse;
  }

  /** Gives every later query these functions. They are never stored in the built file. */
  async define(functions: readonly DuckDBScalarFunction[]): Promise<void> {
    const connection = await this.connect();
    for (const each of functions) connection.registerScalarFunction(each);
  }

  /** Runs one or more statements, and streams the result of the last. */
  async query(sql: string): Promise<Answer> {
    try {
      await this.packs?.loadFor(sql);
      const result = await (await lastStatement(await this.connect(), sql, this.pipes)).stream();
      const names = result.deduplicatedColumnNames();
      for (const column of this.packs?.emptyColumns(sql, names) ?? []) {
        this.options.warn?.(`${column} is NULL here, as the packs do not hold it. To fill it, run: namemill build`);
      }
      return { names, types: result.columnTypes(), chunks: this.chunksOf(result, sql) };
    } catch (error) {
      throw queryError(error);
    }
  }

  /** As `query`, but all values besides numbers and booleans are DuckDB's own text for them, also inside others. */
  async queryAsText(sql: string): Promise<Answer> {
    const answer = await this.query(sql);
    return { ...answer, chunks: spelt(await this.connect(), answer) };
  }

  /** A whole result. Integers of 64 bits and more come back as bigint. */
  async rows<Row = Record<string, unknown>>(sql: string): Promise<Row[]> {
    const { JSDuckDBValueConverter } = await loadDuckDB();
    const { names, chunks } = await this.query(sql);
    const rows: Row[] = [];
    for await (const chunk of chunks) {
      for (const row of chunk.convertRows(JSDuckDBValueConverter)) {
        rows.push(Object.fromEntries(names.map((name, i) => [name, row[i]])) as Row);
      }
    }
    return rows;
  }

  /** Writes a query's result to a Parquet file, and returns the number of rows. */
  async toParquet(sql: string, file: string): Promise<number> {
    const answer = await this.query(sql);
    try {
      return await writeParquet(await this.connect(), answer, resolve(file), this.options.warn);
    } catch (error) {
      throw queryError(error);
    }
  }

  /** Ends queries that were left unread. Their threads run ahead, and one that called a function as Node exits would crash it. */
  async stop(): Promise<void> {
    for (const connection of this.connections) {
      connection.interrupt();
      // A new statement waits for the threads of the last, even if it then fails.
      await connection.run('select 1').catch(() => undefined);
    }
  }

  close(): void {
    for (const connection of this.connections) connection.closeSync();
    this.instance.closeSync();
    rmSync(this.spillFolder, { recursive: true, force: true });
  }

  private async *chunksOf(result: DuckDBResult, sql: string): AsyncIterable<DuckDBDataChunk> {
    const { ResultReturnType } = await loadDuckDB();
    try {
      yield* result;
      if (result.returnType !== ResultReturnType.INVALID) return;
      // DuckDB's client ends a failed stream as if it were complete. Only a run without streaming gives the cause.
      await (await lastStatement(await this.connect(), sql, this.pipes)).run();
      throw new Error('It stopped partway, but not when it was run again. Try once more.');
    } catch (error) {
      throw queryError(error);
    }
  }

  private async connect(): Promise<DuckDBConnection> {
    const connection = await this.instance.connect();
    this.connections.push(connection);
    return connection;
  }
}

/** The built warehouse if the work folder has one, and otherwise the same tables from the shipped packs. */
export function openWarehouse(options: WarehouseOptions = {}): Promise<Warehouse> {
  return Warehouse.open(options);
}
