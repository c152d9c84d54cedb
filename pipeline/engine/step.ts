/** The stages, and what a step must declare so that the engine can order, cache and run it. */
import type { Database } from './database.js';

/** In running order. A step may need steps of its own stage or an earlier one. */
export const STAGES = ['fetch', 'ingest', 'normalize', 'dedupe', 'weigh', 'train', 'emit'] as const;

export type Stage = (typeof STAGES)[number];

/** The cultures' steps of dedupe can be asked for alone, and older warehouses record them as a stage. */
export const STAGE_CHOICES = STAGES.flatMap((stage) => (stage === 'dedupe' ? ([stage, 'culture'] as const) : stage));

export interface StepContext {
  readonly database: Database;
  /** The file to write. It enters the cache only if the step succeeds. */
  readonly output: string;
  /** An empty folder, removed afterwards. */
  readonly scratch: string;
  /** The finished output of a step named in `needs`. */
  fileOf(step: string): string;
}

/** What the warehouse and the row ledger know of a step that writes a table. */
export interface TableInfo {
  /** What one row means. */
  readonly description: string;
  readonly key: readonly string[];
  /** The table whose every row is either here, alone or merged, or in `rejects`. */
  readonly accountsFor?: string;
  /** Whether the table is copied into namemill.duckdb. */
  readonly published?: boolean;
}

/** One unit of cached work, which writes one file. */
export interface Step {
  readonly name: string;
  readonly stage: Stage;
  readonly extension: string;
  readonly needs: readonly string[];
  /** The modules that do the work, relative to the package. They and all they import are part of the cache key. */
  readonly code: readonly string[];
  /** All else that decides the output: SQL, settings, the content of a label file. */
  readonly inputs: unknown;
  readonly table?: TableInfo;
  /** Whether `--force` leaves the output alone, because running again could only give the same bytes. */
  readonly pinned?: boolean;
  /** A further test that a cached output can still be used. */
  isIntact?(output: string): boolean | Promise<boolean>;
  /** Does the work, and says in a few words what came of it. */
  run(context: StepContext): Promise<string>;
}
