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
  costlySince?: number;
  /** The least that the process has held while this ran, in megabytes. */
  leastMemory: number;
}

interface Thread {
  readonly worker: Worker;
  ready: boolean;
  task?: Task | undefined;
}

const ASK_FOR_LESS = 'Ask for fewer parts or looser length limits, or use the command or the library.';
const RESTART_MILLISECONDS = 1000;
const WATCH_MILLISECONDS = 20;

/**
 * A thread's own heap limit is only a last resort: it leaves typed arrays out, and one large allocation across it
 * aborts the whole process. So it stands well above the budget, which the pool enforces by watching.
 */
const SPARE_MEGABYTES = 1024;

function busy(cause: string): Reply {
  return refusal('busy', `The server is busy: ${cause}. Try again in a moment.`);
}

export class WorkerPool {
  private readonly script: string;
  private readonly budget: Budget;
  private readonly threads = new Set<Thread>();
  private readonly waiting = new Set<Task>();
  private closed = false;
  private watch: NodeJS.Timeout | undefined;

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
    if (this.waiting.size >= LIMITS.waitingRequests)
      return Promise.resolve(busy(`${LIMITS.waitingRequests} requests are waiting`));
    return new Promise((resolve) => {
      const finish = (reply: Reply): void => {
        clearTimeout(task.timer);
        resolve(reply);
      };
      const task: Task = { job, finish, leastMemory: Number.POSITIVE_INFINITY };
      this.waiting.add(task);
      this.dispatch();
      if (!this.waiting.has(task)) return;
      const giveUp = (): void => {
        if (this.waiting.delete(task)) finish(busy(`no worker came free in ${this.budget.deadline} s`));
      };
      task.timer = setTimeout(giveUp, 1000 * this.budget.deadline);
      gone.addEventListener('abort', giveUp, { once: true });
      this.makeRoom();
    });
  }

  async close(): Promise<void> {
    this.closed = true;
    await Promise.all([...this.threads].map((thread) => this.end(thread, refusal('busy', 'The server is stopping.'))));
  }

  private spawn(): Worker {
    const { memory } = this.budget;
    const resourceLimits = { maxOldGenerationSizeMb: 2 * memory + SPARE_MEGABYTES, maxYoungGenerationSizeMb: 12 };
    const worker = new Worker(this.script, { resourceLimits, workerData: this.budget });
    const thread: Thread = { worker, ready: false };
    this.threads.add(thread);
    worker.on('message', ({ reply, full }: Report) => {
      if (reply) thread.task?.finish(reply);
      thread.task = undefined;
      thread.ready = true;
      if (full) this.end(thread);
      this.dispatch();
    });
    worker.on('error', (error) => this.end(thread, replyToError(error)));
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
      this.watch ??= setTimeout(() => this.checkMemory(), WATCH_MILLISECONDS);
    }
  }

  /** Threads share the process's memory, so growth counts against the task that has seen the most of it. */
  private async checkMemory(): Promise<void> {
    const { memory } = this.budget;
    const held = process.memoryUsage.rss() / 2 ** 20;
    const working = [...this.threads].filter(({ task }) => task);
    for (const { task } of working) task!.leastMemory = Math.min(task!.leastMemory, held);
    const [greediest] = working.sort((a, b) => a.task!.leastMemory - b.task!.leastMemory);
    if (greediest && held - greediest.task!.leastMemory > memory)
      await this.end(
        greediest,
        refusal('limit', `This request needs more than ${memory} MB of memory. ${ASK_FOR_LESS}`),
      );
    this.watch = greediest && setTimeout(() => this.checkMemory(), WATCH_MILLISECONDS);
  }

  /** Marks a task as costly, and lets it run on to its deadline. */
  private extend(thread: Thread, task: Task, seconds: number): void {
    const tooSlow = `This request needs more than ${this.budget.deadline} s of counting. ${ASK_FOR_LESS}`;
    task.timer = setTimeout(() => this.end(thread, refusal('limit', tooSlow)), 1000 * seconds);
    task.costlySince = performance.now();
    this.makeRoom();
  }

  /** If tasks wait while costly ones hold every thread, the newest of those gives way. */
  private makeRoom(): void {
    const costly = [...this.threads].filter(({ task }) => task?.costlySince);
    if (this.waiting.size === 0 || costly.length < this.budget.workers) return;
    const [newest] = costly.sort((a, b) => b.task!.costlySince! - a.task!.costlySince!);
    this.end(
      newest!,
      busy(`costly requests held every worker, and this one had run for over ${LIMITS.quickSeconds} s`),
    );
  }
}
