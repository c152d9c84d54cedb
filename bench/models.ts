/**
 * The models' figures: held-out loss, speed, how training scales, and size. After `npm run build`, run:
 * NAMEMILL_REFERENCE_DATA=DIR npx tsx bench/models.ts [loss] [speed] [scale] [size]
 */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { invent, person } from '../src/index.js';
import { keyedRandom } from '../src/random/seed.js';

const BIN = 'dist/bin/namemill.cjs';
const SPLITS = 5;
const USUAL = 160_000;

/** Makes the child report its processor time, which a busy machine disturbs less than the clock. */
const REPORT = `data:text/javascript,process.on('exit',()=>console.error(JSON.stringify(process.resourceUsage())))`;

const folder = mkdtempSync(join(tmpdir(), 'namemill-'));
const [list, pack] = [join(folder, 'names.txt'), join(folder, 'model.msgpack')];

function run(args: readonly string[], input = ''): { stdout: string; seconds: number; megabytes: number } {
  const child = spawnSync(process.execPath, ['--import', REPORT, BIN, ...args], { encoding: 'utf8', input });
  if (child.status !== 0) throw new Error(child.stderr);
  const usage: NodeJS.ResourceUsage = JSON.parse(child.stderr.trim().split('\n').at(-1)!);
  return {
    stdout: child.stdout,
    seconds: (usage.userCPUTime + usage.systemCPUTime) / 1e6,
    megabytes: usage.maxRSS / 1024,
  };
}

/** The splits have the seeds 0 to 4. Tuning must take another. */
function loss(): void {
  const reference = process.env.NAMEMILL_REFERENCE_DATA;
  if (!reference) throw new Error('Set NAMEMILL_REFERENCE_DATA to the folder that holds makemore-names.txt.');
  const names = readFileSync(join(reference, 'makemore-names.txt'), 'utf8').trim().split('\n');
  const losses = Array.from({ length: SPLITS }, (_, split) => {
    const random = keyedRandom('seed', split);
    const isHeld = names.map(() => random.below(10) === 0);
    const held = names.filter((_, i) => isHeld[i]);
    writeFileSync(list, names.filter((_, i) => !isHeld[i]).join('\n'));
    run(['train', list, '--edition', 'latest', '-o', pack]);
    const scores = run(['invent', '--from', pack, '--score', '-', '--json'], held.join('\n')).stdout.trim().split('\n');
    return -scores.reduce((sum, line) => sum + JSON.parse(line).logLikelihood, 0) / (held.join('\n').length + 1);
  });
  const mean = losses.reduce((sum, own) => sum + own) / SPLITS;
  console.log(`nats a character: ${mean.toFixed(3)} (${losses.map((own) => own.toFixed(3)).join(', ')})`);
}

function speed(): void {
  const namers = {
    'person()': person(),
    'invent()': invent(),
    novel: invent({ novel: true }),
    dwarf: invent({ culture: 'dwarf' }),
  };
  for (const [label, namer] of Object.entries(namers)) {
    const rates = Array.from({ length: 4 }, () => {
      const before = process.cpuUsage();
      for (let i = 0; i < 1e6; i++) namer.next();
      const { user, system } = process.cpuUsage(before);
      return (1e6 / (user + system)).toFixed(2);
    });
    console.log(`${label}: ${rates[0]} M names a second for the first million, then ${rates.at(-1)}`);
  }
  const least = (args: string, runs: number): number =>
    Math.min(...Array.from({ length: runs }, () => run(args.split(' ')).seconds));
  const idle = least('invent --help', 15);
  for (const args of [
    'person',
    'invent',
    'invent --culture dwarf --full',
    'invent --culture orc',
    'invent --style alien',
  ]) {
    console.log(`${args}: ${((least(args, 15) - idle) * 1000).toFixed(0)} ms more than invent --help`);
  }
  for (const args of ['invent --score Emily', 'invent --stats']) console.log(`${args}: ${least(args, 2).toFixed(1)} s`);
}

function scale(): void {
  const source = invent({ temperature: 2, seed: 1, minLength: 5, maxLength: 12 });
  const names = source.takeUnique(10 * USUAL);
  const [usual, large] = [USUAL, 10 * USUAL].map((count) => {
    writeFileSync(list, names.slice(0, count).join('\n'));
    return run(['train', list, '-o', pack]);
  });
  console.log(
    `train: ${usual!.seconds.toFixed(1)} s, then ${large!.seconds.toFixed(1)} s and ${large!.megabytes.toFixed(0)} MB ` +
      `for ten times the names: ${(large!.seconds / usual!.seconds).toFixed(1)}x (at most 12x)`,
  );
}

function size(): void {
  const kilobytes = (bytes: Uint8Array): number => gzipSync(bytes).length / 1000;
  for (const culture of ['dwarf', 'fi', 'en-US']) {
    const contents = `import { invent } from './dist/esm/src/core.js'; import pack from './dist/esm/packs/culture-${culture}.js';
      console.log(invent({ culture: '${culture}', packs: [pack] }).next());`;
    const { outputFiles } = buildSync({
      stdin: { contents, resolveDir: '.' },
      bundle: true,
      minify: true,
      charset: 'utf8',
      write: false,
    });
    console.log(`${culture} and the engine: ${kilobytes(outputFiles[0]!.contents).toFixed(1)} kB gzipped`);
  }
  const packs = readdirSync('dist-data').filter((file) => file.startsWith('culture-'));
  const total = packs.reduce((sum, file) => sum + kilobytes(readFileSync(join('dist-data', file))), 0);
  console.log(`${packs.length} cultures: ${total.toFixed(0)} kB gzipped`);
}

try {
  const asked = process.argv.slice(2);
  for (const part of [loss, speed, scale, size]) if (asked.length === 0 || asked.includes(part.name)) part();
} finally {
  rmSync(folder, { recursive: true });
}
