import { join } from 'node:path';
import { Database, sqlText } from '../database.js';

/** Runs a user's SELECT on the warehouse, and saves its result as Parquet. Its paths are relative to `folder`. */
export async function saveQuery(query: string, folder: string, work: string, result: string): Promise<void> {
  const database = await Database.open(':memory:', { spillFolder: `${result}.spill` });
  try {
    await database.run(`attach ${sqlText(join(work, 'namemill.duckdb'))} as warehouse (read_only); use warehouse`);
    await database.run(`set file_search_path = ${sqlText(folder)}`);
    // query() takes a single SELECT and nothing else.
    await database.run(`copy (from query(${sqlText(query)})) to ${sqlText(result)} (format parquet)`);
  } finally {
    database.close();
  }
}
