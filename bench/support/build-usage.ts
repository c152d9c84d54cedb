import { spawnSync } from 'node:child_process';

const BIN = 'dist/bin/namemill.cjs';

/** Makes the child report its own use of resources, DuckDB's threads included. */
const REPORT = `data:text/javascript,process.on('exit',()=>console.log(JSON.stringify(process.resourceUsage())))`;

/** Runs the compiled `namemill build`, and says what it cost. */
export function measureBuild(args: readonly string[]): Record<'wall s' | 'CPU s' | 'peak GB', number> {
  const start = performance.now();
  const child = spawnSync(process.execPath, ['--import', REPORT, BIN, 'build', ...args], { encoding: 'utf8' });
  if (child.status !== 0) throw new Error(child.stderr);
  const usage: NodeJS.ResourceUsage = JSON.parse(child.stdout);
  return {
    'wall s': Number(((performance.now() - start) / 1000).toFixed(1)),
    'CPU s': Number(((usage.userCPUTime + usage.systemCPUTime) / 1e6).toFixed(1)),
    'peak GB': Number(((usage.maxRSS * 1024) / 1e9).toFixed(2)),
  };
}
