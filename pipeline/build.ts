/** Runs a plan's steps under the work folder's lock, and publishes the packs only when all have succeeded. */
import { mkdirSync, readFileSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { NamemillError } from '../src/errors.js';
import { packageRoot } from '../src/node/package-root.js';
import { StepCache } from './engine/cache.js';
import { Database, loadDuckDB, parquet } from './engine/database.js';
import { lockFolder } from './engine/lock.js';
import { runWithProgress, secondsSince } from './engine/progress.js';
import { type STAGE_CHOICES, STAGES, type Step } from './engine/step.js';
import { inRunningOrder, type Plan, planBuild } from './plan.js';
import { checkReleased, type Released, readReleased } from './release/released.js';
import { publish } from './stages/7-emit/publish.js';

export interface BuildOptions {
  readonly out: string;
  readonly work: string;
  readonly rawData?: string;
  readonly sql?: string;
  /** Stop after this stage. `force` then applies to it alone. */
  readonly stage?: (typeof STAGE_CHOICES)[number];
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

function rawDataOf(options: BuildOptions): string {
  return resolve(options.rawData ?? join(packageRoot(), 'raw-data'));
}

function ownPlan(options: BuildOptions): Plan {
  return planBuild(rawDataOf(options), options.sql ?? join(packageRoot(), 'pipeline/stages'), resolve(options.work));
}

function isOfStage({ stage, name }: Step, asked: BuildOptions['stage']): boolean {
  return asked === 'culture' ? stage === 'dedupe' && /^culture_|_locale_names$/.test(name) : stage === asked;
}

/** Brings the wanted steps up to date, and hands their outputs to `finish` while the work folder is still locked. */
async function runSteps<Result>(
  plan: Plan,
  options: BuildOptions,
  wanted: (step: Step) => boolean,
  finish: (cache: StepCache, database: Database) => Promise<Result>,
): Promise<Result> {
  const duckdb = await loadDuckDB();
  const work = resolve(options.work);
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
    const isForced = (step: Step): boolean => options.force === true && isOfStage(step, options.stage ?? step.stage);
    await runWithProgress(
      steps,
      (step, onStart) => cache.update(step, isForced(step), onStart),
      options.log,
      options.live ?? false,
    );
    return await finish(cache, database);
  } finally {
    database?.close();
    clearScratch();
    unlock();
  }
}

/** Runs a plan and publishes its packs. `report` may read the steps' outputs first. */
export async function buildPlan(
  plan: Plan,
  released: Released,
  options: BuildOptions,
  report?: (cache: StepCache) => void,
): Promise<void> {
  const start = performance.now();
  const last = options.stage === 'culture' ? 'dedupe' : (options.stage ?? 'emit');
  const outcome = await runSteps(
    plan,
    options,
    ({ stage }) => STAGES.indexOf(stage) <= STAGES.indexOf(last),
    async (cache) => {
      if (last !== 'emit') return `Stopped after ${options.stage}`;
      report?.(cache);
      const built = new Map(plan.packs.map((pack) => [`${pack}.msgpack`, readFileSync(cache.fileOf(pack))]));
      checkReleased(released, built);
      const onWait = (): void => options.log(`Waiting for another build that writes to ${options.out}.`);
      const changed = await publish(resolve(options.out), built, onWait);
      return changed.length === 0 ? `${options.out} is up to date` : `Wrote to ${options.out}: ${changed.join(', ')}`;
    },
  );
  options.log(`${outcome} (${secondsSince(start)}).`);
}

/** Builds namemill's own packs. */
export async function build(options: BuildOptions): Promise<void> {
  await loadDuckDB();
  await buildPlan(ownPlan(options), readReleased(rawDataOf(options)), options);
}

/** The words that pass the filters and are on no allow-list, as `pos<TAB>word`, most familiar first. */
export function listCandidates(options: BuildOptions): Promise<string[]> {
  return runSteps(
    ownPlan(options),
    options,
    ({ name }) => name === 'word_candidates',
    async (cache, database) => {
      const [lines = []] = await database.columns(
        `select pos || chr(9) || word from ${parquet(cache.fileOf('word_candidates'))}
         where not allowed order by pos, familiarity desc, word`,
      );
      return lines.map(String);
    },
  );
}
