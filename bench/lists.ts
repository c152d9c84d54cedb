/** How the list reader scales, and what it costs beside csv-parse alone. Run: npx tsx bench/lists.ts */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parse } from 'csv-parse/sync';
import { readList } from '../pipeline/lists/index.js';

const USUAL = 160_000;
const MAX_RATIO = 12;
const RUNS = 2;

interface Cost {
  readonly seconds: number;
  readonly megabytes: number;
}

/** A distinct name of six letters for each index, in no helpful order. */
function nameAt(index: number): string {
  const digits = ((index * 7_368_787) % 26 ** 6).toString(26).padStart(6, '0');
  return [...digits].map((digit) => String.fromCharCode(97 + Number.parseInt(digit, 26))).join('');
}

const LAYOUTS = new Map<string, (index: number) => string>([
  ['plain', nameAt],
  ['name,count', (index) => `${nameAt(index)},${1 + (index % 977)}`],
  ['quoted capitals', (index) => `"${nameAt(index).toUpperCase()}","${1 + (index % 977)}"`],
]);

/** Each run has its own process, so that none inherits another's heap. */
function measure(reader: string, file: string): Cost {
  const args = [...process.execArgv, fileURLToPath(import.meta.url), reader, file];
  const runs = Array.from(
    { length: RUNS },
    (): Cost => JSON.parse(spawnSync(process.execPath, args, { encoding: 'utf8' }).stdout),
  );
  return runs.sort((a, b) => a.seconds - b.seconds)[0]!;
}

/** Processor time, which a busy machine disturbs less than the clock. */
async function runOnce(reader: string, file: string): Promise<void> {
  const before = process.cpuUsage();
  if (reader === 'csv-parse') parse(readFileSync(file));
  else await readList(file);
  const { user, system } = process.cpuUsage(before);
  console.log(JSON.stringify({ seconds: (user + system) / 1e6, megabytes: process.resourceUsage().maxRSS / 1024 }));
}

function compare(folder: string): void {
  for (const [layout, lineAt] of LAYOUTS) {
    const file = join(folder, 'names.csv');
    const [usual, large] = [USUAL, USUAL * 10].map((count) => {
      writeFileSync(file, Array.from({ length: count }, (_, index) => lineAt(index)).join('\n'));
      return measure('namemill', file);
    }) as [Cost, Cost];
    const ratio = large.seconds / usual.seconds;
    const peer = large.seconds / measure('csv-parse', file).seconds;
    console.log(
      `${layout}: ${usual.seconds.toFixed(2)} s, then ${large.seconds.toFixed(2)} s and ${large.megabytes.toFixed(0)} MB ` +
        `for ten times the names: ${ratio.toFixed(1)}x (at most ${MAX_RATIO}x); ${peer.toFixed(1)}x csv-parse alone`,
    );
    if (ratio > MAX_RATIO) process.exitCode = 1;
  }
}

const [reader, file] = process.argv.slice(2);
if (reader && file) await runOnce(reader, file);
else {
  const folder = mkdtempSync(join(tmpdir(), 'namemill-'));
  try {
    compare(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
