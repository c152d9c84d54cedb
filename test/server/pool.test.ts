import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { LIMITS } from '../../server/limits.js';
import { WorkerPool } from '../../server/pool.js';
import { scratch } from '../support/cli.js';

/** Answers with its thread's id. The job `hang` never ends, `fill` leaves the thread full, and others only grow. */
const STAND_IN = `
  const { parentPort, threadId } = require('node:worker_threads');
  parentPort.on('message', ({ path }) => {
    if (path === 'entries') for (const map = new Map(); ; ) map.set(map.size, 0);
    if (path === 'bytes') for (const kept = []; kept.length < 1000; ) kept.push(new Uint8Array(1 << 20).fill(1));
    if (path !== 'hang') parentPort.postMessage({ reply: { status: 200, body: threadId }, full: path === 'fill' });
  });
  parentPort.postMessage({});`;

async function started(deadline) {
  const pool = new WorkerPool(join(scratch({ 'w.cjs': STAND_IN }), 'w.cjs'), { workers: 2, deadline, memory: 64 });
  onTestFinished(() => pool.close());
  await pool.start();
  return (path, signal = new AbortController().signal) => pool.run({ path, query: '', body: new Uint8Array() }, signal);
}

describe('the pool', () => {
  it('takes a thread back from costly jobs for one that waits', async () => {
    const run = await started(100);
    const [first, second, quick] = [run('hang'), run('hang'), run('quick')];
    expect(await second).toMatchObject({ status: 429, body: expect.stringContaining('costly') });
    expect(await Promise.race([first, quick])).toMatchObject({ status: 200 });
  });

  it('refuses jobs past its queue, and frees the place of one whose client has gone', async () => {
    const run = await started(100);
    const client = new AbortController();
    for (let i = 0; i < 2; i++) run('hang');
    const leaving = run('hang', client.signal);
    for (let i = 1; i < LIMITS.waitingRequests; i++) run('quick');
    expect(await run('quick')).toMatchObject({ status: 429, body: expect.stringContaining('waiting') });
    client.abort();
    await leaving;
    expect(await run('quick')).toMatchObject({ status: 200 });
  });

  it('lets no job wait past the deadline', async () => {
    const run = await started(0.1);
    const replies = await Promise.all(Array.from({ length: 20 }, () => run('hang')));
    expect(replies.at(-1)).toMatchObject({ status: 429, body: expect.stringContaining('no worker came free') });
  });

  it.each(['entries', 'bytes'])('stops a job whose %s outgrow the budget, and lives on', async (job) => {
    const run = await started(100);
    expect(await run(job)).toMatchObject({ status: 422, body: expect.stringContaining('64 MB') });
    expect(await run('quick')).toMatchObject({ status: 200 });
  });

  it('replaces a thread that keeps too much, and still gives its answer', async () => {
    const run = await started(100);
    const replies = [await run('fill'), await run('fill'), await run('fill')];
    expect(replies.map(({ status }) => status)).toEqual([200, 200, 200]);
    expect(new Set(replies.map(({ body }) => body)).size).toBe(3);
  });
});
