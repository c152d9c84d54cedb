/** The page's handle on its worker. Counting cannot be interrupted, so a worker that is behind is replaced. */
import type { Order, Progress } from './messages.js';

/** A new worker must open its packs again, so work that is out of date gets a moment to end by itself. */
const PATIENCE_MILLISECONDS = 250;
const DEADLINE_SECONDS = 30;

/** Keeps a worker on the newest order, and reports only on that one. */
export class Mill {
  private readonly report: (progress: Progress) => void;
  private worker: Worker | undefined;
  private working = false;
  private outdated = false;
  private next: Order | undefined;
  private timer: number | undefined;

  constructor(report: (progress: Progress) => void) {
    this.report = report;
  }

  /** Drops the work in hand, for a new order or for none. */
  order(order: Order | undefined): void {
    this.next = order;
    if (!this.working) this.startNext();
    else if (!this.outdated) {
      this.outdated = true;
      this.after(PATIENCE_MILLISECONDS, 'The work is out of date.');
    }
  }

  private startNext(): void {
    clearTimeout(this.timer);
    this.outdated = false;
    this.working = this.next !== undefined;
    if (!this.next) return;
    this.worker ??= this.spawn();
    this.worker.postMessage(this.next);
    this.next = undefined;
    this.after(1000 * DEADLINE_SECONDS, `This takes over ${DEADLINE_SECONDS} s to count. The command has no deadline.`);
  }

  private spawn(): Worker {
    const worker = new Worker('page-worker.js');
    worker.onmessage = ({ data }: MessageEvent<Progress>) => this.receive(data);
    worker.onerror = () => this.abandon('The worker stopped. Check that the server is still running.');
    return worker;
  }

  private receive(progress: Progress): void {
    if (!this.outdated) this.report(progress);
    if (!('names' in progress)) this.startNext();
  }

  private after(milliseconds: number, error: string): void {
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => this.abandon(error), milliseconds);
  }

  private abandon(error: string): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.receive({ error });
  }
}
