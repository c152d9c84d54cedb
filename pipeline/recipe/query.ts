import { NamemillError } from '../../src/errors.js';
import { openWarehouse } from '../warehouse/open.js';
import type { Input } from './source.js';

/** Runs a source's query on the warehouse in `work`, or else on the shipped packs, and saves its result as Parquet. */
export async function saveQuery(
  query: string,
  input: Input,
  work: string,
  result: string,
  notes: string[],
): Promise<void> {
  const warehouse = await openWarehouse({ work, warn: (message) => notes.push(message) });
  const before = process.cwd();
  try {
    // DuckDB finds the files that a query names from the current folder.
    process.chdir(input.folder);
    await warehouse.toParquet(query, result);
  } catch (error) {
    throw new NamemillError('bad-data', `${input.label}: ${(error as Error).message}`);
  } finally {
    process.chdir(before);
    warehouse.close();
  }
}
