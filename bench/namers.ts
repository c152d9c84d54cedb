/** The namers beside their peers, in one run, as a Markdown table. Run `npm run build`, then: npx tsx bench/namers.ts */
import { spawnSync } from 'node:child_process';

const BIN = 'dist/bin/namemill.cjs';
const BULK_COUNT = 10_000_000;
const ROUNDS = 5;
const STARTS = 40;

function node(
  args: readonly string[],
  output: 'pipe' | 'ignore',
  env = process.env,
): { seconds: number; stdout: string; stderr: string } {
  const started = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    stdio: ['ignore', output, 'pipe'],
    encoding: 'utf8',
    env,
  });
  if (status !== 0) throw new Error(`node ${args.join(' ')} failed: ${stderr}`);
  return { seconds: (performance.now() - started) / 1000, stdout, stderr };
}

/** Millions of names a second, in a process of its own. Reading a character makes the engine finish each string. */
function rate(setup: string, call: string): number {
  const program = `
    import { id, invent, pattern, person, petname } from 'namemill';
    ${setup};
    let best = 0;
    let sum = 0;
    for (let round = 0; round < ${ROUNDS}; round++) {
      const started = performance.now();
      for (let i = 0; i < 500_000; i++) {
        const name = ${call};
        sum += name.charCodeAt(name.length - 1);
      }
      best = Math.max(best, 500 / (performance.now() - started));
    }
    console.log(sum > 0 ? best : 0);`;
  return Number(node(['--input-type=module', '-e', program], 'pipe').stdout);
}

/** The least time of each program, run in turn so that a slow spell falls on all alike. */
function fastest(programs: readonly (readonly string[])[], runs: number, env = process.env): number[] {
  const best = programs.map(() => Number.POSITIVE_INFINITY);
  for (let run = 0; run < runs; run++) {
    programs.forEach((args, i) => {
      best[i] = Math.min(best[i]!, node(args, 'ignore', env).seconds);
    });
  }
  return best;
}

function peakMegabytes(args: readonly string[]): number {
  const report = "data:text/javascript,process.on('exit', () => console.error(process.resourceUsage().maxRSS))";
  return Math.round(Number(node(['--import', report, BIN, ...args], 'ignore').stderr) / 1024);
}

function row(work: string, ours: string, peer: string, ratio: number, target: string): void {
  console.log(`| ${work} | ${ours} | ${peer} | ${ratio.toFixed(2)} | ${target} |`);
}

function compare(work: string, ours: number, peer: string, theirs: number, target: number): void {
  row(work, `${ours.toFixed(1)} M/s`, `${peer}: ${theirs.toFixed(2)} M/s`, ours / theirs, `at least ${target}`);
}

console.log('| Work | namemill | Peer | Ratio | Target |\n| --- | --- | --- | --- | --- |');

const humanIdScript = `
  const { humanId } = require('human-id');
  const options = { separator: '-', capitalize: false, adjectiveCount: 0 };
  for (let batch = 0; batch < ${BULK_COUNT / 10_000}; batch++) {
    let text = '';
    for (let i = 0; i < 10_000; i++) text += humanId(options) + '\\n';
    require('node:fs').writeSync(1, text);
  }`;
const [bulk, script] = fastest(
  [
    [BIN, 'petname', '--count', String(BULK_COUNT)],
    ['-e', humanIdScript],
  ],
  ROUNDS,
) as [number, number];
row(
  '`petname --count 10000000`',
  `${bulk.toFixed(2)} s`,
  `a human-id script: ${script.toFixed(2)} s`,
  script / bulk,
  'at least 7',
);

const humanId = rate(
  "import { humanId } from 'human-id'; const options = { separator: '-', capitalize: false }",
  'humanId(options)',
);
const next = rate('const names = petname({ words: 3 })', 'names.next()');
const people = rate('const names = person()', 'names.next()');
compare('Three-word `next()`', next, 'human-id', humanId, 1.2);
compare(
  'Three-word `unique()`',
  rate('const names = petname({ words: 3 }).unique()', 'names.next().value'),
  '`next()`',
  next,
  0.33,
);
compare(
  '`person().next()`',
  people,
  'faker',
  rate("import { faker } from '@faker-js/faker/locale/en'", 'faker.person.fullName()'),
  10,
);
compare(
  '`person().next()`',
  people,
  'chance',
  rate("import Chance from 'chance'; const chance = new Chance()", 'chance.name()'),
  4,
);
compare('`invent().next()`, filter on', rate('const names = invent()', 'names.next()'), 'human-id', humanId, 0.25);

const commands = [['petname'], ['person'], ['id'], ['pattern', '{adjective}-{noun}'], ['invent']];
const programs = [['-e', '0'], ...commands.map((args) => [BIN, ...args])];
// Extra certificates slow every Node process by the same amount, which flatters the ratio.
const { NODE_EXTRA_CA_CERTS: certificates, ...bare } = process.env;
for (const env of certificates ? [process.env, bare] : [bare]) {
  const [empty, ...times] = fastest(programs, STARTS, env) as [number, ...number[]];
  const peer = `\`node -e 0\`${env === bare ? '' : ' with extra certificates'}: ${Math.round(1000 * empty)} ms`;
  for (const [i, time] of times.entries()) {
    row(`One name from \`${commands[i]![0]}\``, `${Math.round(1000 * time)} ms`, peer, time / empty, 'at most 1.6');
  }
}

console.log('\n| Command | Peak memory at 1, 10 and 50 million names |\n| --- | --- |');
for (const args of [['petname'], ['petname', '-w', '3', '--unique']]) {
  const peaks = ['1e6', '1e7', '5e7'].map((count) => peakMegabytes([...args, '--count', count]));
  console.log(`| \`${args.join(' ')}\` | ${peaks.join(', ')} MB |`);
}
