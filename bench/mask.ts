/** A million rows through `mask`, beside csv-parse only reading them. Run: npm run build; npx tsx bench/mask.ts */
import { spawnSync } from 'node:child_process';
import { appendFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { person } from '../src/index.js';

const MILLION = 1_000_000;
const MAX_RATIO = 4;
const MAX_GROWTH = 1.25;
const RUNS = 2;

const ONE_COLUMN = '--column name';
const WHOLE_PERSON = '--column name --column first=given --column mail=email --by id --sex-column sex';

/** Processor time, which a busy machine disturbs less than the clock. */
const REPORT = `process.on('exit', () => {
  const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
  require('node:fs').writeSync(1, JSON.stringify({ seconds: (userCPUTime + systemCPUTime) / 1e6, megabytes: maxRSS / 1024 }));
});`;

const CSV_PARSE = `require('node:fs').createReadStream(process.argv[1]).pipe(require('csv-parse').parse()).resume()`;

interface Cost {
  readonly seconds: number;
  readonly megabytes: number;
}

const folder = mkdtempSync(join(tmpdir(), 'namemill-'));
const [table, reporter] = [join(folder, 'table.csv'), join(folder, 'report.cjs')];

function writeTable(rows: number, people: number): void {
  const names = person({ culture: 'en-US', seed: 'bench', uniform: true }).takeUnique(people);
  const rowAt = (row: number): string => {
    const id = (row * 7919) % people;
    const name = names[id]!;
    return `${id},${name},${name.split(' ')[0]},user${id}@mail.example,${'FM'[id % 2]},"${row % 977} High St, York",${row}.50\n`;
  };
  writeFileSync(table, 'id,name,first,mail,sex,address,amount\n');
  for (let row = 0; row < rows; row += 10_000)
    appendFileSync(table, Array.from({ length: 10_000 }, (_, i) => rowAt(row + i)).join(''));
}

function measure(args: readonly string[]): Cost {
  const runs = Array.from({ length: RUNS }, (): Cost => {
    const { status, stdout, stderr } = spawnSync(process.execPath, ['-r', reporter, ...args], { encoding: 'utf8' });
    if (status !== 0) throw new Error(stderr);
    return JSON.parse(stdout);
  });
  return runs.sort((a, b) => a.seconds - b.seconds)[0]!;
}

function masking(flags: string): Cost {
  const out = join(folder, 'masked.csv');
  return measure(['dist/bin/namemill.cjs', 'mask', table, '--salt', 'bench', '-o', out, ...flags.split(' ')]);
}

function report(rows: number, people: number, flags: string, peer: Cost): Cost {
  const cost = masking(flags);
  const ratio = cost.seconds / peer.seconds;
  const figures = [
    `${cost.seconds.toFixed(1)} s`,
    `${peer.seconds.toFixed(1)} s`,
    ratio.toFixed(1),
    `${cost.megabytes.toFixed(0)} MB`,
  ];
  console.log(
    `| ${[rows, people].map((count) => count.toLocaleString('en')).join(' | ')} | \`${flags}\` | ${figures.join(' | ')} |`,
  );
  if (ratio > MAX_RATIO) process.exitCode = 1;
  return cost;
}

function compare(rows: number, people: number, cases: readonly string[]): Cost[] {
  writeTable(rows, people);
  const peer = measure(['-e', CSV_PARSE, table]);
  return cases.map((flags) => report(rows, people, flags, peer));
}

try {
  writeFileSync(reporter, REPORT);
  console.log('| Rows | People | Flags | `mask` | csv-parse | Ratio | Peak memory |');
  console.log('| --- | --- | --- | --- | --- | --- | --- |');
  const [few] = compare(MILLION, 10_000, [ONE_COLUMN, WHOLE_PERSON]);
  compare(MILLION, MILLION, [ONE_COLUMN, WHOLE_PERSON]);
  const [longer] = compare(3 * MILLION, 10_000, [ONE_COLUMN]);
  if (longer!.megabytes > few!.megabytes * MAX_GROWTH) process.exitCode = 1;
} finally {
  rmSync(folder, { recursive: true });
}
