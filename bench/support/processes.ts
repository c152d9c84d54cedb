/** Times whole Node processes. */
import { spawnSync } from 'node:child_process';

export const BIN = 'dist/bin/namemill.cjs';

export interface Program {
  readonly args: readonly string[];
  readonly input?: string;
  /** The exit status that it should have, if not 0. */
  readonly status?: number;
}

// Extra certificates slow the start of every Node process by the same amount, which would bend each ratio.
const { NODE_EXTRA_CA_CERTS: _, ...env } = process.env;

export function node(
  { args, input = '', status: expected = 0 }: Program,
  output: 'pipe' | 'ignore',
): { seconds: number; stdout: string; stderr: string } {
  const started = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    stdio: [input ? 'pipe' : 'ignore', output, 'pipe'],
    encoding: 'utf8',
    env,
    ...(input && { input }),
  });
  if (status !== expected) throw new Error(`node ${args.join(' ')} failed: ${stderr}`);
  return { seconds: (performance.now() - started) / 1000, stdout, stderr };
}

export function command(line: string): Program {
  return { args: [BIN, ...line.split(' ')] };
}

/** The least time of each program, run in turn so that a slow spell falls on all alike. */
export function fastest(programs: readonly Program[], runs: number): number[] {
  const best = programs.map(() => Number.POSITIVE_INFINITY);
  for (let run = 0; run < runs; run++) {
    programs.forEach((program, i) => {
      best[i] = Math.min(best[i]!, node(program, 'ignore').seconds);
    });
  }
  return best;
}

export function peakMegabytes({ args, ...rest }: Program): number {
  const report = "data:text/javascript,process.on('exit', () => console.error(process.resourceUsage().maxRSS))";
  const { stderr } = node({ ...rest, args: ['--import', report, ...args] }, 'ignore');
  return Math.round(Number(stderr.trim().split('\n').at(-1)) / 1024);
}
