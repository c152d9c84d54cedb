/** A bounded load on `namemill serve`, over loopback, beside a bare Node server. Run: npx tsx bench/server.ts */
import { type ChildProcess, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { Agent, get } from 'node:http';

const CONNECTIONS = 16;
const ROUNDS = 6;
const REQUESTS = 10_000;
/** Of the resident memory, from the first half of the rounds to the second. */
const MAX_GROWTH = 1.15;
const COSTLY = '/v1/petname/stats?words=255&maxLength=2000';

const BARE = `const server = require('node:http').createServer((_, out) => out.end('{"names":["calm-otter"]}'));
server.listen(0, '127.0.0.1', () => console.log('http://127.0.0.1:' + server.address().port));`;

/** The last has options that never repeat, so it keeps the cache turning over. */
const MIX: readonly ((i: number) => string)[] = [
  () => '/v1/petname?words=3',
  (i) => `/v1/person?count=10&seed=${i}`,
  (i) => `/v1/id/for?key=${i}`,
  (i) => `/v1/petname/stats?draws=${i}`,
  (i) => `/v1/random?seed=${i}`,
  (i) => `/v1/encode/proquint?text=${i}&hash=md5`,
  (i) => `/v1/petname?prefix=p${i}`,
];

interface Round {
  readonly perSecond: number;
  readonly p99: number;
  readonly slowest: number;
  readonly errors: number;
}

const agent = new Agent({ keepAlive: true });
let sent = 0;

function status(url: string): Promise<number> {
  return new Promise((resolve) => {
    const request = get(url, { agent }, (response) => response.resume().on('end', () => resolve(response.statusCode!)));
    request.on('error', () => resolve(0));
  });
}

async function load(url: string, paths: typeof MIX): Promise<Round> {
  const times: number[] = [];
  const [began, last] = [performance.now(), sent + REQUESTS];
  let errors = 0;
  const client = async (): Promise<void> => {
    while (sent < last) {
      const [i, start] = [sent++, performance.now()];
      if ((await status(url + paths[i % paths.length]!(i))) !== 200) errors++;
      times.push(performance.now() - start);
    }
  };
  await Promise.all(Array.from({ length: CONNECTIONS }, client));
  const perSecond = (1000 * REQUESTS) / (performance.now() - began);
  times.sort((a, b) => a - b);
  return { perSecond, p99: times[Math.floor(0.99 * REQUESTS)]!, slowest: times.at(-1)!, errors };
}

function megabytes({ pid }: ChildProcess): number {
  return Math.round(Number(execFileSync('ps', ['-o', 'rss=', '-p', String(pid)], { encoding: 'utf8' })) / 1024);
}

async function withServer<Result>(
  args: string[],
  use: (url: string, server: ChildProcess) => Promise<Result>,
): Promise<Result> {
  const server = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'ignore'] });
  try {
    return await use(String(await once(server.stdout, 'data')).trim(), server);
  } finally {
    server.kill();
  }
}

async function warmed(url: string): Promise<Round> {
  await load(url, MIX.slice(0, 1));
  return load(url, MIX.slice(0, 1));
}

const bare = await withServer(['-e', BARE], warmed);
let failures = 0;

function report(label: string, { perSecond, p99, slowest, errors }: Round, extra = ''): void {
  const speed = `${perSecond.toFixed(0).padStart(6)}/s  ${(perSecond / bare.perSecond).toFixed(2)} of bare`;
  const delays = `p99 ${p99.toFixed(0)} ms  slowest ${slowest.toFixed(0)} ms`;
  console.log(`${label.padEnd(22)}${speed}  ${delays}  ${errors} errors  ${extra}`);
  failures += errors;
}

report('bare node:http', bare);
await withServer(['dist/bin/namemill.cjs', 'serve', '--port', '0'], async (url, server) => {
  report('one petname', await warmed(url));
  const memory: number[] = [];
  for (let round = 1; round <= ROUNDS; round++) {
    const result = await load(url, MIX);
    memory.push(megabytes(server));
    report(`mixed, round ${round}`, result, `${memory.at(-1)} MB`);
  }
  const growth = Math.max(...memory.slice(ROUNDS / 2)) / Math.max(...memory.slice(0, ROUNDS / 2));
  console.log(`memory: ${growth.toFixed(2)} times that of the first half (at most ${MAX_GROWTH})`);
  if (growth > MAX_GROWTH) failures++;

  const costly = Promise.all([COSTLY, COSTLY, COSTLY].map((path) => status(url + path)));
  report('beside 3 costly ones', await load(url, MIX.slice(0, 1)), `(they got ${await costly})`);
});
agent.destroy();
process.exitCode = failures > 0 ? 1 : 0;
