/**
 * Counting cannot be interrupted, so requests run in threads that can be ended. Pool libraries end a task on a timer,
 * but cannot keep one thread free of long tasks.
 */
import { Worker } from 'node:worker_threads';
import type { Job } from './api/read-request.js';
import { type Budget, LIMITS } from './limits.js';
import { type Reply, refusal, replyToError } from './reply.js';

/** What a thread says: once that it has loaded, and then once for each job. */
export interface Report {
  readonly reply?: Reply;
  /** It keeps so much that the next request might run out of memory through no fault of its own. */
  readonly full?: boolean;
}

interface Task {
  readonly job: Job;
  readonly finish: (reply: Reply) => void;
  timer?: NodeJS.Timeout;
  costly?: boolean;
}

interface Thread {
  readonly worker: Worker;
  ready: boolean;
  task?: Task | undefined;
}

const ASK_FOR_LESS = 'Ask for fewer parts or looser length limits, or use the command or the library.';
const RESTART_MILLISECONDS = 1000;

export class WorkerPool {
  private readonly script: string;
  private readonly budget: Budget;
  private readonly threads = new Set<Thread>();
  private readonly waiting = new Set<Task>();
  private closed = false;

  constructor(script: string, budget: Budget) {
    this.script = script;
    this.budget = budget;
  }

  /** Resolves when every thread has loaded. */
  async start(): Promise<void> {
    const workers = Array.from({ length: this.budget.workers }, () => this.spawn());
    await Promise.all(
      workers.map((worker) => new Promise((resolve, reject) => worker.once('message', resolve).once('error', reject))),
    );
  }

  /** Answers a job. If `gone` fires while it waits, it gives up its place. */
  run(job: Job, gone: AbortSignal): Promise<Reply> {
    const busy = (cause: string): Reply => refusal('busy', `The server is busy: ${cause}. Try again in a moment.`);
    if (this.waiting.size >= LIMITS.waitingRequests)
      return Promise.resolve(busy(`${LIMITS.waitingRequests} requests are waiting`));
    return new Promise((resolve) => {
      const finish = (reply: Reply): void => {
        clearTimeout(task.timer);
        resolve(reply);
      };
      const task: Task = { job, finish };
      this.waiting.add(task);
      this.dispatch();
      if (!this.waiting.has(task)) return;
      const giveUp = (): void => {
        if (this.waiting.delete(task)) finish(busy(`no worker came free in ${this.budget.deadline} s`));
      };
      task.timer = setTimeout(giveUp, 1000 * this.budget.deadline);
      gone.addEventListener('abort', giveUp, { once: true });
    });
  }

  async close(): Promise<void> {
    this.closed = true;
    await Promise.all([...this.threads].map((thread) => this.end(thread, refusal('busy', 'The server is stopping.'))));
  }

  private spawn(): Worker {
    const { memory } = this.budget;
    const resourceLimits = { maxOldGenerationSizeMb: memory, maxYoungGenerationSizeMb: 12 };
    const worker = new Worker(this.script, { resourceLimits });
    const thread: Thread = { worker, ready: false };
    this.threads.add(thread);
    worker.on('message', ({ reply, full }: Report) => {
      if (reply) thread.task?.finish(reply);
      thread.task = undefined;
      thread.ready = true;
      if (full) this.end(thread);
      this.dispatch();
    });
    worker.on('error', (error: NodeJS.ErrnoException) => {
      const tooLarge = refusal('limit', `This request needs more than ${memory} MB of memory. ${ASK_FOR_LESS}`);
      this.end(thread, error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? tooLarge : replyToError(error));
    });
    return worker;
  }

  /** Ends a thread, answers its task, and puts a new thread in its place. */
  private async end(thread: Thread, reply?: Reply): Promise<void> {
    if (!this.threads.delete(thread)) return;
    if (reply) thread.task?.finish(reply);
    await thread.worker.terminate();
    // A thread that could not even load would otherwise be started again without rest.
    setTimeout(() => this.closed || this.spawn(), thread.ready ? 0 : RESTART_MILLISECONDS).unref();
  }

  private dispatch(): void {
    for (const thread of this.threads) {
      const [task] = this.waiting;
      if (!task) return;
      if (!thread.ready || thread.task) continue;
      this.waiting.delete(task);
      thread.task = task;
      thread.worker.postMessage(task.job);
      const quick = Math.min(LIMITS.quickSeconds, this.budget.deadline);
      clearTimeout(task.timer);
      task.timer = setTimeout(() => this.extend(thread, task, this.budget.deadline - quick), 1000 * quick);
    }
  }

  /** Lets a task that proves costly run to its deadline, unless it would take the last thread. */
  private extend(thread: Thread, task: Task, seconds: number): void {
    const { workers, deadline } = this.budget;
    if ([...this.threads].filter((other) => other.task?.costly).length >= workers - 1) {
      const cause = `This request needs more than ${LIMITS.quickSeconds} s, and the workers for costly requests are taken.`;
      this.end(thread, refusal('busy', `${cause} Try again in a moment.`));
      return;
    }
    task.costly = true;
    const tooSlow = refusal('limit', `This request needs more than ${deadline} s of counting. ${ASK_FOR_LESS}`);
    task.timer = setTimeout(() => this.end(thread, tooSlow), 1000 * seconds);
  }
}
