/**
 * The namers beside their peers, in one run, as Markdown tables. Run `npm run build`, then: npx tsx bench/namers.ts
 * Name parts to run only those: bulk, table, library, start, counting, memory.
 */
import { command, fastest, node, type Program, peakMegabytes } from './support/processes.js';

const BULK_COUNT = 10_000_000;
const SLOWER_COUNT = 2_000_000;
const ROUNDS = 3;
const STARTS = 30;

function heading(...columns: string[]): void {
  console.log(`\n| ${columns.join(' | ')} |\n|${' --- |'.repeat(columns.length)}`);
}

function row(...cells: string[]): void {
  console.log(`| ${cells.join(' | ')} |`);
}

function atLeast(ratio: number, target: number): string[] {
  return [ratio.toFixed(2), `at least ${target}${ratio < target ? ', missed' : ''}`];
}

function atMost(ratio: number, target: number): string[] {
  return [ratio.toFixed(2), `at most ${target}${ratio > target ? ', missed' : ''}`];
}

/** A script that prints so many lines, as a careful user of a peer would write it. */
function script(setup: string, line: string, count: number): Program {
  const program = `
    import { writeSync } from 'node:fs';
    ${setup};
    for (let batch = 0; batch < ${count / 10_000}; batch++) {
      let text = '';
      for (let i = 0; i < 10_000; i++) text += ${line} + '\\n';
      writeSync(1, text);
    }`;
  return { args: ['--input-type=module', '-e', program] };
}

const FAKER = "import { faker } from '@faker-js/faker/locale/en'";
const HUMAN_ID = "import { humanId } from 'human-id'";

function bulk(): void {
  const counted = (line: string, target: number, count = BULK_COUNT): [string, number, number, Program] => [
    line,
    target,
    count,
    command(`${line.replaceAll("'", '')} --count ${count}`),
  ];
  const keys = Array.from({ length: SLOWER_COUNT }, (_, i) => `user${i}@example.com\n`).join('');
  const works = [
    counted('petname', 7),
    counted('person', 3),
    counted('person --culture ru --parts 3', 2),
    counted('id', 2),
    counted('id --seed 1', 2),
    counted("pattern '{adjective}-{noun}-{digits:4}'", 2),
    counted('petname -w 3 --shuffle k --at 0', 1),
    counted('invent', 0.6),
    counted('person --json', 0.4),
    counted('person --fields name,sex,email', 0.4),
    counted('person --unique', 0.3, SLOWER_COUNT),
    ['person --for -', 0.2, SLOWER_COUNT, { ...command('person --for -'), input: keys }] as const,
  ];
  const options = "const options = { separator: '-', capitalize: false, adjectiveCount: 0 }";
  const peer = script(`${HUMAN_ID}; ${options}`, 'humanId(options)', BULK_COUNT);
  const [theirs, ...times] = fastest([peer, ...works.map((work) => work[3])], ROUNDS) as [number, ...number[]];
  heading('Command', 'Names', 'Time', 'Ratio', 'Target');
  row('a human-id script', `${BULK_COUNT / 1e6} M`, `${theirs.toFixed(2)} s`, '1', '');
  for (const [i, [line, target, count]] of works.entries()) {
    const ratio = count / times[i]! / (BULK_COUNT / theirs);
    row(`\`${line}\``, `${count / 1e6} M`, `${times[i]!.toFixed(2)} s`, ...atLeast(ratio, target));
  }
}

function table(): void {
  const person = `const person = () => {
    const sex = faker.person.sexType();
    const [firstName, lastName] = [faker.person.firstName(sex), faker.person.lastName(sex)];
    return \`\${firstName} \${lastName},\${sex},\${faker.internet.exampleEmail({ firstName, lastName })}\`;
  }`;
  const programs = [
    command('person --fields name,sex,email --count 1e6'),
    script(`${FAKER}; ${person}`, 'person()', 1e6),
  ];
  const [ours, theirs] = fastest(programs, ROUNDS) as [number, number];
  heading('Work', 'namemill', 'faker', 'Ratio', 'Target');
  row('A CSV of a million people', `${ours.toFixed(2)} s`, `${theirs.toFixed(2)} s`, ...atLeast(theirs / ours, 20));
}

/** Millions of names a second, in a process of its own. Reading a character makes the engine finish each string. */
function rate(setup: string, call: string): number {
  const program = `
    import { invent, person, petname } from 'namemill';
    ${setup};
    let best = 0;
    let sum = 0;
    for (let round = 0; round < 5; round++) {
      const started = performance.now();
      for (let i = 0; i < 500_000; i++) {
        const name = ${call};
        sum += name.charCodeAt(name.length - 1);
      }
      best = Math.max(best, 500 / (performance.now() - started));
    }
    console.log(sum > 0 ? best : 0);`;
  return Number(node({ args: ['--input-type=module', '-e', program] }, 'pipe').stdout);
}

function library(): void {
  const compare = (work: string, ours: number, peer: string, theirs: number, target: number): void =>
    row(work, `${ours.toFixed(1)} M/s`, `${peer}: ${theirs.toFixed(2)} M/s`, ...atLeast(ours / theirs, target));
  const humanId = rate(`${HUMAN_ID}; const options = { separator: '-', capitalize: false }`, 'humanId(options)');
  const faker = rate(FAKER, 'faker.person.fullName()');
  const chance = rate("import Chance from 'chance'; const chance = new Chance()", 'chance.name()');
  const next = rate('const names = petname({ words: 3 })', 'names.next()');
  const unique = rate('const names = petname({ words: 3 }).unique()', 'names.next().value');
  const people = rate('const names = person()', 'names.next()');
  heading('Call', 'namemill', 'Peer', 'Ratio', 'Target');
  compare('`next()` of three words', next, 'human-id', humanId, 1.2);
  compare('`unique()` of three words', unique, '`next()`', next, 0.33);
  compare('`next()` of one `person()`', people, 'faker', faker, 10);
  compare('`next()` of one `person()`', people, 'chance', chance, 4);
  compare('`person().next()`, a new namer each time', rate('', 'person().next()'), 'faker', faker, 1);
  compare('`next()` of one `invent()`', rate('const names = invent()', 'names.next()'), 'human-id', humanId, 0.25);
}

function start(): void {
  const lines = ['petname', 'person', 'id', 'pattern {adjective}-{noun}', 'invent'];
  const [empty, ...times] = fastest([{ args: ['-e', '0'] }, ...lines.map(command)], STARTS) as [number, ...number[]];
  heading('One name', 'Time', 'Ratio', 'Target');
  row('`node -e 0`', `${Math.round(1000 * empty)} ms`, '1', '');
  for (const [i, time] of times.entries())
    row(`\`${lines[i]!.split(' ')[0]}\``, `${Math.round(1000 * time)} ms`, ...atMost(time / empty, 1.6));
}

function counting(): void {
  const flags = ['--json', '--starts-with Zeb', '--max-length 7', '--alliterate --stats'];
  const programs = flags.map((own) => ({
    ...command(`invent --full ${own}`),
    status: Number(own === '--max-length 7'),
  }));
  const [plain, ...times] = fastest([command('invent --full'), ...programs], 2) as [number, ...number[]];
  heading('`invent --full`', 'Time', 'Peak memory', 'Ratio', 'Target');
  row('alone', `${plain.toFixed(2)} s`, `${peakMegabytes(command('invent --full'))} MB`, '1', '');
  for (const [i, time] of times.entries())
    row(`\`${flags[i]}\``, `${time.toFixed(2)} s`, `${peakMegabytes(programs[i]!)} MB`, ...atMost(time / plain, 5));
}

function memory(): void {
  heading('Command', 'Peak memory at 1, 10 and 50 million names');
  for (const line of ['petname', 'petname -w 3 --unique']) {
    const peaks = ['1e6', '1e7', '5e7'].map((count) => peakMegabytes(command(`${line} --count ${count}`)));
    row(`\`${line}\``, `${peaks.join(', ')} MB`);
  }
}

const PARTS = new Map(Object.entries({ bulk, table, library, start, counting, memory }));
for (const name of process.argv.length > 2 ? process.argv.slice(2) : PARTS.keys()) {
  if (!PARTS.has(name)) throw new Error(`There is no part ${name}. There are ${[...PARTS.keys()].join(', ')}.`);
  PARTS.get(name)!();
}
