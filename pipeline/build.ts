import { mkdirSync, readFileSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { NamemillError } from '../src/errors.js';
import { packageRoot } from '../src/node/package-root.js';
import { StepCache } from './cache.js';
import { Database, loadDuckDB, parquet } from './database.js';
import { lockFolder } from './lock.js';
import { inRunningOrder, type Plan, planBuild } from './plan.js';
import { runWithProgress, secondsSince } from './progress.js';
import { publish } from './publish.js';
import { STAGES, type Stage, type Step } from './step.js';

export interface BuildOptions {
  readonly out: string;
  readonly work: string;
  readonly rawData?: string;
  readonly sql?: string;
  /** Stop after this stage. `force` then applies to it alone. */
  readonly stage?: Stage;
  readonly force?: boolean;
  readonly threads?: number;
  /** Whether progress may redraw the terminal on stderr. */
  readonly live?: boolean;
  log(line: string): void;
}

function makeWorkFolder(work: string): void {
  try {
    mkdirSync(work, { recursive: true });
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new NamemillError('build', `Cannot make the work folder ${work} (${code}). Choose another with --work.`);
  }
}

/** Brings the wanted steps up to date, and hands their outputs to `finish` while the work folder is still locked. */
async function runSteps<Result>(
  options: BuildOptions,
  wanted: (step: Step) => boolean,
  finish: (cache: StepCache, plan: Plan, database: Database) => Promise<Result>,
): Promise<Result> {
  const duckdb = await loadDuckDB();
  const work = resolve(options.work);
  const rawData = resolve(options.rawData ?? join(packageRoot(), 'raw-data'));
  const plan = planBuild(rawData, options.sql ?? join(packageRoot(), 'pipeline/sql'), work);
  const steps = inRunningOrder(plan.steps, wanted);

  makeWorkFolder(work);
  const unlock = await lockFolder(work, () => options.log(`Waiting for another build in ${options.work} to end.`));
  const scratch = join(work, 'namemill-scratch');
  const clearScratch = (): void => rmSync(scratch, { recursive: true, force: true });
  let database: Database | undefined;
  try {
    clearScratch();
    database = await Database.open(':memory:', { threads: options.threads, spillFolder: join(scratch, '.spill') });
    const cache = new StepCache(work, scratch, database, duckdb.version());
    const isForced = ({ stage }: Step): boolean => options.force === true && stage === (options.stage ?? stage);
    await runWithProgress(
      steps,
      (step, onStart) => cache.update(step, isForced(step), onStart),
      options.log,
      options.live ?? false,
    );
    return await finish(cache, plan, database);
  } finally {
    database?.close();
    clearScratch();
    unlock();
  }
}

export async function build(options: BuildOptions): Promise<void> {
  const start = performance.now();
  const last = options.stage ?? 'emit';
  const outcome = await runSteps(
    options,
    ({ stage }) => STAGES.indexOf(stage) <= STAGES.indexOf(last),
    async (cache, { packs }) => {
      if (last !== 'emit') return `Stopped after ${last}`;
      const built = new Map(packs.map((pack) => [`${pack}.msgpack`, readFileSync(cache.fileOf(pack))]));
      const changed = await publish(resolve(options.out), built);
      return changed.length === 0 ? `${options.out} is up to date` : `Wrote to ${options.out}: ${changed.join(', ')}`;
    },
  );
  options.log(`${outcome} (${secondsSince(start)}).`);
}

/** The words that pass the filters and are on no allow-list, as `pos<TAB>word`, most familiar first. */
export function listCandidates(options: BuildOptions): Promise<string[]> {
  return runSteps(
    options,
    ({ name }) => name === 'word_candidates',
    async (cache, _, database) => {
      const [lines = []] = await database.columns(
        `select pos || chr(9) || word from ${parquet(cache.fileOf('word_candidates'))}
         where not allowed order by pos, familiarity desc, word`,
      );
      return lines.map(String);
    },
  );
}
