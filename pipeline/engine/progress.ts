import { Listr, ListrLogger, ProcessOutput } from 'listr2';
import { STAGES, type Step } from './step.js';
import { counted } from './wording.js';

/** Brings one step up to date. It calls `onStart` and returns a summary only if there was work to do. */
export type Update = (step: Step, onStart: () => void) => Promise<string | undefined>;

interface StageView {
  started(step: string): void;
  finished(line: string): void;
}

export function secondsSince(start: number): string {
  return `${((performance.now() - start) / 1000).toFixed(1)} s`;
}

async function runStage(steps: readonly Step[], update: Update, view: StageView): Promise<string> {
  const stageStart = performance.now();
  let ran = 0;
  for (const [i, step] of steps.entries()) {
    const start = performance.now();
    const summary = await update(step, () => view.started(`${step.name} (${i + 1} of ${steps.length})`));
    if (summary === undefined) continue;
    ran++;
    view.finished(`${step.name}: ${summary} (${secondsSince(start)})`);
  }
  return ran === 0 ? 'up to date' : `ran ${ran} of ${counted(steps.length, 'step')} in ${secondsSince(stageStart)}`;
}

/** Runs the steps stage by stage: under a live list on a terminal, and elsewhere with a line for each to `log`. */
export async function runWithProgress(
  steps: readonly Step[],
  update: Update,
  log: (line: string) => void,
  live: boolean,
): Promise<void> {
  const stages = STAGES.map((stage) => [stage, steps.filter((step) => step.stage === stage)] as const).filter(
    ([, own]) => own.length > 0,
  );
  if (!live) {
    for (const [stage, own] of stages) {
      const say = (line: string): void => log(`${stage.padEnd(10)} ${line}`);
      say(await runStage(own, update, { started: () => {}, finished: say }));
    }
    return;
  }
  const logger = new ListrLogger({ processOutput: new ProcessOutput(process.stderr, process.stderr) });
  await new Listr(
    stages.map(([stage, own]) => ({
      title: stage,
      async task(_, task): Promise<void> {
        const show = (text: string): void => {
          task.title = `${stage}: ${text}`;
        };
        show(await runStage(own, update, { started: show, finished: () => {} }));
      },
    })),
    { forceTTY: true, registerSignalListeners: false, rendererOptions: { logger, showErrorMessage: false } },
  ).run();
}
