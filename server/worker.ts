/** A thread of the pool. Parsing and checking happen here too, so the main thread only ever passes text along. */
import { getHeapStatistics } from 'node:v8';
import { parentPort, workerData } from 'node:worker_threads';
import { type Job, readRequest } from './api/read-request.js';
import { ROUTES } from './api/routes.js';
import type { Budget } from './limits.js';
import type { Report } from './pool.js';
import { type Reply, replyToError, requireRoom } from './reply.js';

function answer(job: Job): Reply {
  try {
    const route = ROUTES.get(job.path)!;
    const body = JSON.stringify(route.answer(readRequest(job, route.options)));
    requireRoom(body.length);
    return { status: 200, body };
  } catch (error) {
    return replyToError(error);
  }
}

function isFull(): boolean {
  const { used_heap_size, external_memory } = getHeapStatistics();
  return used_heap_size + external_memory > ((workerData as Budget).memory * 2 ** 20) / 2;
}

const port = parentPort!;
port.on('message', (job: Job) => port.postMessage({ reply: answer(job), full: isFull() } satisfies Report));
port.postMessage({} satisfies Report);
