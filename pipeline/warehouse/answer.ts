import type { DuckDBDataChunk, DuckDBType } from '@duckdb/node-api';

/** The result of a query. Its chunks can be read once. */
export interface Answer {
  /** Distinct, even if the query's are not. */
  readonly names: readonly string[];
  readonly types: readonly DuckDBType[];
  readonly chunks: AsyncIterable<DuckDBDataChunk>;
}
