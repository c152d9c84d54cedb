/** Times the compiled `namemill build` against its targets. Run `npm run build` first. */
import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { measureBuild } from './support/build-usage.js';

function measure(name: string, args: readonly string[], targetSeconds: number): Record<string, unknown> {
  const cost = measureBuild(args);
  const met = cost['wall s'] <= targetSeconds && cost['peak GB'] <= 2;
  return { build: name, ...cost, target: `${targetSeconds} s, 2 GB`, met };
}

const folder = mkdtempSync(join(tmpdir(), 'namemill-bench-'));
try {
  measureBuild(['--stage', 'fetch']);
  cpSync('build/fetch', join(folder, 'work/fetch'), { recursive: true });
  const args = ['--work', join(folder, 'work'), '--out', join(folder, 'out'), '--threads', '2'];
  console.log(`2 threads on ${availableParallelism()} cores, Node ${process.version}`);
  console.table([measure('from downloaded sources', args, 90), measure('nothing changed', args, 3)]);
  const manifest = (out: string): string => readFileSync(join(out, 'manifest.json'), 'utf8');
  console.log(`Same bytes as dist-data/: ${manifest(join(folder, 'out')) === manifest('dist-data') ? 'yes' : 'NO'}`);
} finally {
  rmSync(folder, { recursive: true, force: true });
}
