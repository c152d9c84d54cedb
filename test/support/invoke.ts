import { Readable } from 'node:stream';
import { vi } from 'vitest';
import { forgetPacks } from '../../cli/namers/packs.js';
import { outlet } from '../../cli/output.js';
import { run } from '../../cli/run.js';
import { inlet } from '../../cli/stdin-lines.js';
import { namemill } from './cli.js';

let isBusy = false;

function replaceStreams(input, written) {
  let read = 0;
  return [
    vi.spyOn(outlet, 'write').mockImplementation((descriptor, data) => written[descriptor].push(Buffer.from(data))),
    vi.spyOn(inlet, 'read').mockImplementation((buffer) => {
      const chunk = input.subarray(read, read + buffer.length);
      read += chunk.length;
      return chunk;
    }),
    vi.spyOn(process, 'stdin', 'get').mockReturnValue(Readable.from([input])),
  ];
}

/**
 * What `namemill()` gives, without the cost of a process. Bundling can break what works from source, so
 * `make test-slow` repeats the tests that call this with NAMEMILL_TEST_BUNDLES=1.
 */
export async function invoke(args, { cwd = process.cwd(), input = '' } = {}) {
  if (process.env.NAMEMILL_TEST_BUNDLES === '1') return namemill(args, { cwd, input });
  if (isBusy) throw new Error('Await each invoke(): the runs share one working folder and one stdout.');
  const home = process.cwd();
  process.chdir(cwd);
  isBusy = true;
  const written = { 1: [], 2: [] };
  const spies = replaceStreams(Buffer.from(input), written);
  try {
    const status = await run(args);
    const [stdout, stderr] = [1, 2].map((descriptor) => Buffer.concat(written[descriptor]).toString());
    return { status, stdout, stderr, lines: stdout.split('\n').slice(0, -1) };
  } finally {
    for (const spy of spies) spy.mockRestore();
    forgetPacks();
    process.chdir(home);
    isBusy = false;
  }
}
