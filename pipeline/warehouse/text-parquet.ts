/** Turns JSON Lines whose values are all text into Parquet. */
import { Database, sqlPath, sqlText } from '../engine/database.js';

/** DuckDB is opened first, so that its absence is known before the lines are made. */
export async function textParquet(
  columns: readonly string[],
  lines: string,
  file: string,
  writeLines: () => Promise<void>,
): Promise<void> {
  const database = await Database.open(':memory:');
  try {
    await writeLines();
    const types = columns.map((column) => `${sqlText(column)}: 'VARCHAR'`);
    const rows = `read_json(${sqlPath(lines)}, format = 'newline_delimited', columns = {${types}}, hive_partitioning = false)`;
    await database.run(`copy (from ${rows}) to ${sqlText(file)} (format parquet, use_tmp_file false)`);
  } finally {
    database.close();
  }
}
