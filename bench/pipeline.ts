/** Times the compiled `namemill build` against its targets. Run `npm run build` first. */
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';

const BIN = 'dist/bin/namemill.cjs';

/** Makes the child report its own use of resources, DuckDB's threads included. */
const REPORT = `data:text/javascript,process.on('exit',()=>console.log(JSON.stringify(process.resourceUsage())))`;

function run(args: readonly string[]): { seconds: number; usage: NodeJS.ResourceUsage } {
  const start = performance.now();
  const child = spawnSync(process.execPath, ['--import', REPORT, BIN, 'build', ...args], { encoding: 'utf8' });
  if (child.status !== 0) throw new Error(child.stderr);
  return { seconds: (performance.now() - start) / 1000, usage: JSON.parse(child.stdout) };
}

function measure(name: string, args: readonly string[], targetSeconds: number): Record<string, unknown> {
  const { seconds, usage } = run(args);
  const gigabytes = (usage.maxRSS * 1024) / 1e9;
  return {
    build: name,
    'wall s': Number(seconds.toFixed(1)),
    'CPU s': Number(((usage.userCPUTime + usage.systemCPUTime) / 1e6).toFixed(1)),
    'peak GB': Number(gigabytes.toFixed(2)),
    target: `${targetSeconds} s, 2 GB`,
    met: seconds <= targetSeconds && gigabytes <= 2,
  };
}

const folder = mkdtempSync(join(tmpdir(), 'namemill-bench-'));
try {
  run(['--stage', 'fetch']);
  cpSync('build/fetch', join(folder, 'work/fetch'), { recursive: true });
  const args = ['--work', join(folder, 'work'), '--out', join(folder, 'out'), '--threads', '2'];
  console.log(`2 threads on ${availableParallelism()} cores, Node ${process.version}`);
  console.table([measure('from downloaded sources', args, 90), measure('nothing changed', args, 3)]);
  const manifest = (out: string): string => readFileSync(join(out, 'manifest.json'), 'utf8');
  console.log(`Same bytes as dist-data/: ${manifest(join(folder, 'out')) === manifest('dist-data') ? 'yes' : 'NO'}`);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
