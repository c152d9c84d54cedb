/** Every flag of every command changes what it does, or is named on stderr. */
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Command } from 'commander';
import { strToU8, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { COMMANDS } from '../../cli/commands/index.js';
import { ROOT, scratch } from '../support/cli.js';
import { invoke } from '../support/invoke.js';
import { sweep } from '../support/slow.js';

const NAMES = 'Aldous Brienne Cosimo Dagny Eamon Fenella Gideon Hester Isolde Jorunn Thessaly Stellan'.split(' ');

const FILES = {
  'a.txt': 'ash\nelm\noak\n',
  'b.txt': 'red\ntan\n',
  'overlap.txt': 'a\naa\n',
  'names.csv': `name,count\n${NAMES.map((name, i) => `${name},${(i + 1) ** 3}\n`).join('')}`,
  'table.csv': 'name,count,town,kind\nADA,1,YORK,x\nALAN,50,BATH,y\nGRACIE,7,ÉLY,y\n',
  'marks.csv': 'name;count\nAda;1,500\nAlan;2\n',
  'sheets.json': '{"old": ["Ada", "Alan"], "new": ["Grace", "Edsger"]}',
  'two.zip': zipSync({ 'a.txt': strToU8('Ada\nAlan\n'), 'b.txt': strToU8('Grace\nEdsger\n') }),
  'people.csv': 'id,name,sex\na,Ada,f\nA,Zoë,2\nb,Alan,m\nc,Grace,f\nd,Edsger,m\n',
  'lusab.txt': 'lusab',
  'own.json': '{"templates": "{digits:2}"}',
  'lines.txt': '%n\n',
  'rules.json': '{"length": [2, 3], "syllable": "CV", "consonants": ["k", "t"], "vowels": ["a", "o"]}',
};

async function run(line) {
  const cwd = scratch(FILES);
  mkdirSync(join(cwd, 'dir'));
  for (const list of ['adjectives', 'nouns']) writeFileSync(join(cwd, `dir/${list}.txt`), `${list}-é ${list}-b`);
  const result = await invoke(line.split(' ').filter(Boolean), { cwd, input: 'k,1\n' });
  const written = readdirSync(cwd).filter((file) => file.startsWith('out'));
  return { ...result, files: written.map((file) => readFileSync(join(cwd, file), 'latin1')) };
}

const SPOKEN = (await invoke(['encode', 'bytewords', '7f000001'])).lines[0];
const DRAW = '--seed a --count 40';
const GROUPS = '{w}-{w} --list w.a=a.txt --list w.b=b.txt';
const PACK = join(ROOT, 'dist-data/words-small.1.msgpack');

/** A flag with its value, and the other flags that it is tried beside. */
const EVERY_NAMER = {
  '--count 2': '--seed a',
  '--stream': '--for k',
  '--unique': '--stats',
  '--seed b': '--for k',
  '--edition 99': DRAW,
  '--json': DRAW,
  '--fields name': DRAW,
  '--format tsv': DRAW,
  '--print <{name}>': DRAW,
  '--out out.txt': DRAW,
  '--min-length 99': DRAW,
  '--max-length 1': DRAW,
  '--word-length 99': DRAW,
  '--starts-with b': DRAW,
  '--ends-with n': DRAW,
  '--exclude-containing e': DRAW,
  '--alliterate': DRAW,
  '--alliterate-with b': DRAW,
  '--exclude none.txt': DRAW,
  '--retire none.txt': DRAW,
  '--block a': DRAW,
  '--case upper': DRAW,
  '--for k': '--seed a',
  '--salt s': '--for k',
  '--at 1': '--seed a',
  '--index-of x': '--seed a',
  '--shuffle k': '--at 1',
  '--all': '--seed a --count 2',
  '--from-bytes ff': '--seed a',
  '--to-bytes x': '--seed a',
  '--score x': '--seed a',
  '--stats': '--seed a',
  '--draws 5': '--stats',
};

/** Flags that only some names show the effect of, and that all namers hand on by the same code. */
const ANY_NAMER = {
  '--allow-repeats': 'pattern {w}-{w} --list w=a.txt --all',
  '--fit dns-label': `petname -s _ ${DRAW}`,
  '--script latin': `person --culture pl ${DRAW}`,
  '--reversible': `pattern {w}{w} --list w=overlap.txt ${DRAW}`,
  [`--pack ${PACK}`]: `pattern {digits:2} ${DRAW}`,
};

const READER = {
  '--name-column town': 'table.csv',
  '--weight-column none': 'table.csv',
  '--where kind=y': 'table.csv',
  '--encoding latin1': 'table.csv --name-column town',
  '--decimal ,': 'marks.csv',
  '--delimiter none': 'marks.csv',
  '--header': 'a.txt',
  '--no-header': 'table.csv',
  '--sheet new': 'sheets.json',
  '--member b*': 'two.zip',
  '--keep-case': 'table.csv',
  '--language tr': 'table.csv',
};

const PEOPLE = {
  '--culture pl': DRAW,
  '--sex male': DRAW,
  '--layout {surname}': DRAW,
  '--parts 3': DRAW,
  '--surname-first': DRAW,
};

/** With the flags of every namer that say which names there are. */
const OF_MASK = {
  ...Object.fromEntries(Object.entries(EVERY_NAMER).filter(([flag, others]) => others === DRAW && flag !== '--json')),
  ...{ '--column id': '', '--salt t': '', '--by id': '', '--sex-column sex': '', '--map out': '', '--out out': '' },
  ...{ '--encoding latin1': '', '--delimiter ;': '', '--born 1900': '', '--lists small': '', '--uniform': '' },
  ...{ '--fit dns-label': '', [`--pack ${PACK}`]: '' },
};

const MODEL = {
  '--model run': '',
  '--order 1': '',
  '--unweighted': '',
  '--vowels aeiouyn': '--model run',
  '--sounds st,ll': '--model traits',
  '--language tr': '--case upper',
};

const CODEC = {
  '--words spoken': 'dense --bytes 1',
  '--encoding utf-16le': 'dense --bytes 1 --words a.txt',
  '--checksum': 'bytewords',
  '--repair 1': 'bytewords',
  '--language ja': 'bip39 --hash sha256 --bytes 16',
};

const beside = (cases, base) =>
  Object.fromEntries(Object.entries(cases).map(([flag, others]) => [flag, base.replace('...', others)]));

const namer = (base, own) => ({ ...beside({ ...EVERY_NAMER, ...own }, `${base} ...`), ...idle(base) });
const idle = (base) => Object.fromEntries(Object.keys(READER).map((flag) => [flag, `${base} --for -`]));

const CASES = {
  person: namer('', {
    ...PEOPLE,
    '--born 1900': DRAW,
    '--domain a.test': `--fields email ${DRAW}`,
    '--lists small': DRAW,
    '--uniform': DRAW,
    '--safe': '--layout {surname} --stats',
  }),
  petname: namer('', {
    '--words 3': DRAW,
    '--lists small': DRAW,
    '--separator _': DRAW,
    '--prefix x': DRAW,
    '--suffix x': DRAW,
    '--dir dir': DRAW,
    '--letters 4': DRAW,
    '--ubuntu': DRAW,
    '--nouns animals': DRAW,
    '--risk 0.5': '--seed a --lists small',
  }),
  id: namer('', { '--length 12': DRAW, '--lists small': DRAW, '--nouns animals': DRAW, '--validate x': '--seed a' }),
  invent: {
    ...namer('--culture fi --full', { '--sex male': DRAW, '--parts 1': DRAW, '--surname-first': DRAW }),
    ...beside({ '--culture pl': '', '--layout {surname}': '', '--from a.txt': '', '--style fluid': '' }, `... ${DRAW}`),
    ...beside({ '--group surname': '', '--full': '' }, `--culture fi ${DRAW}`),
    ...beside(
      { ...MODEL, '--novel': '', '--temperature 3': '', '--no-cluster-start': '' },
      `--from names.csv ${DRAW} ...`,
    ),
    '--unsafe': '--culture fi --stats',
    '--triples': '--from a.txt --temperature 3 --stats',
    '--no-triples': '--from a.txt --temperature 3 --stats --triples',
  },
  pattern: {
    ...namer('{adjective}-{noun}', { '--lists small': DRAW, '--list noun=a.txt': DRAW, '--unsafe': DRAW }),
    ...beside({ '--group a': '', '--group-weights a=9': '', '--agree': '' }, `${GROUPS} ${DRAW}`),
    '--weights 9,1': `{noun} {digits:1} ${DRAW}`,
    '--file own.json': DRAW,
    '--syntax hhash': `%n ${DRAW}`,
  },
  train: {
    ...beside(READER, '... -o out'),
    ...beside({ ...MODEL, '--language tr': '', '--min-length 2': '', '--max-length 20': '' }, 'names.csv -o out ...'),
    '--out out': 'a.txt',
    '--edition 2': 'names.csv -o out --model traits',
  },
  mask: {
    ...beside(
      {
        ...Object.fromEntries(Object.keys({ ...PEOPLE, ...OF_MASK }).map((flag) => [flag, ''])),
        '--script latin': '--culture ru',
        '--domain a.test': '--column id=email',
        '--case-sensitive-ids': '--by id',
        '--sex-value f=male': '--sex-column sex',
        '--no-header': '--header --column 3',
        '--header': '--column 3',
      },
      'people.csv --column name --salt s ...',
    ),
    '--allow-repeats': 'people.csv --column name --salt s --map out',
    '--reversible': 'people.csv --column name --salt s --map out',
    '--safe': 'people.csv --column name --salt s --map out',
  },
  cultures: { '--json': '', '--edition 99': '' },
  words: { '--lists small': 'noun', '--wordchain': 'noun', '--edition 99': 'noun' },
  encode: {
    ...beside(CODEC, '... 7f'),
    ...beside({ '--text ab': '', '--file a.txt': '', '--hash md5': '7f00', '--json': '7f00' }, 'pgp ...'),
    ...beside({ '--salt s': '', '--bytes 2': '', '--stats': '', '--draws 5': '--stats' }, 'pgp 7f --hash md5 ...'),
  },
  decode: {
    ...beside({ '--words spoken': '', '--language ja': '' }, `bip39 ${'abandon '.repeat(11)}about`),
    ...beside({ '--checksum': '', '--repair 1': '' }, `bytewords ${SPOKEN}`),
    '--encoding utf-16le': 'proquint --file lusab.txt',
    ...beside({ '--bytes 3': '', '--hash md5': '', '--json': '', '--raw': '' }, 'proquint lusab'),
    ...beside({ '--text lusab': '', '--file lusab.txt': '' }, 'proquint'),
  },
  'check-words': { '--encoding utf-16le': 'a.txt', '--json': 'a.txt', '--print': 'a.txt' },
  inspect: {
    ...beside(READER, '... --entries'),
    ...beside({ '--entries': '', '--limit 1': '', '--json': '' }, 'names.csv'),
    '--table noun': PACK,
  },
  sql: beside({ '--format csv': '', '--out out': '', '--work none': '' }, 'values(1) ...'),
};

/** These need a build or a server, or run too long to be run twice for each flag. */
const ELSEWHERE = {
  build: ['--out', '--work', '--raw-data', '--stage', '--force', '--threads', '--candidates'],
  report: ['--out', '--names', '--work', '--from-packs'],
  sql: ['--from-packs'],
  serve: ['--port', '--host', '--workers', '--deadline', '--memory'],
};

const program = new Command();
for (const load of COMMANDS.values()) (await load())(program);

const longOf = (flag) => flag.split(' ')[0];
const caseIn = (cases, long) => Object.entries(cases ?? {}).find(([flag]) => longOf(flag) === long);

const FLAGS = program.commands.flatMap((command) =>
  command.options
    .filter(({ long }) => !ELSEWHERE[command.name()]?.includes(long))
    .filter(({ long }) => !(caseIn(ANY_NAMER, long) && caseIn(CASES[command.name()], '--draws')))
    .map(({ long }) => [command.name(), long]),
);

test('every flag has a case', () => {
  expect(FLAGS.filter(([command, long]) => !caseIn(CASES[command], long))).toEqual([]);
});

const TRIALS = [
  ...Object.entries(ANY_NAMER),
  ...FLAGS.flatMap(([command, long]) => {
    const found = caseIn(CASES[command], long);
    return found ? [[found[0], `${command} ${found[1]}`]] : [];
  }),
];

sweep(TRIALS, ([, line]) => /^(petname|pattern|train)/.test(line))('%s is felt by %s', async (flag, line) => {
  const [without, given] = [await run(line), await run(`${line} ${flag}`)];
  const outcome = ({ status, stdout, files, stderr }) => [status, stdout, files, status === 0 || stderr];
  if (!given.stderr.includes(longOf(flag))) expect(outcome(given)).not.toEqual(outcome(without));
  expect(given.stderr).not.toContain('unknown option');
  expect([without.status, given.status], 'a case that fails either way shows nothing').toContain(0);
  // Reading a list, these flags take effect, and must not be said to be ignored.
  if (line.startsWith('train')) expect(given.stderr).not.toContain('Ignored');
});

describe('a flag with nothing to do', () => {
  test.each([
    ['petname --for -', '--name-column 1'],
    ['petname --dir dir --all', '--header'],
    ['petname -w 1 --seed a', '--separator _'],
    ['petname --stats --draws 5', '--count 9'],
    ['petname --stats', '--unique'],
    ['petname --score x --edition 1', '--seed a'],
    ['petname --risk 0.5 --lists small --edition 1', '--seed a'],
    ['id --validate go3cat', '--max-length 5'],
    ['id --validate go3cat', '--exclude a.txt'],
    ['person --lists small --parts 1 --seed a', '--surname-first'],
    ['person --layout {surname} --seed a', '--born 1900'],
    ['person --layout {surname} --lists small --seed a', '--sex male'],
    ['invent --from names.csv --seed a', '--vowels aeiou'],
    ['invent --from names.csv --unweighted --seed a', '--weight-column count'],
    ['invent --from rules.json --seed a', '--where a=b'],
    ['invent --style fluid --seed a', '--novel'],
    ['train rules.json -o out', '--unweighted'],
    ['train rules.json -o out', '--sheet 2'],
    ['pattern {noun} --list noun=a.txt --seed a', '--lists small'],
    ['invent --from names.csv --model traits --seed a', '--unweighted'],
    ['pattern {noun} --seed a', '--weights 3'],
    ['pattern {noun} --seed a', '--agree'],
    ['pattern {noun} --seed a', '--unsafe'],
    ['pattern {noun} --seed a', '--file own.json'],
    ['pattern --file own.json --seed a', '--syntax hhash'],
    ['pattern --file dir --seed a', '--syntax hhash'],
    ['pattern a{digits:1} b{digits:1} --all', '--weights 9,1'],
    [`pattern ${GROUPS} --group a --seed a`, '--group-weights a=2'],
    ['pattern {w.a} --list w.a=a.txt --list w.b=b.txt --seed a', '--group b'],
  ])('%s is told of %s, and does as before', async (line, flag) => {
    const [without, given] = [await run(line), await run(`${line} ${flag}`)];
    expect([given.status, given.stdout, given.files]).toEqual([0, without.stdout, without.files]);
    expect([without.stderr.includes(longOf(flag)), given.stderr.includes(longOf(flag))]).toEqual([false, true]);
  });

  test.each([
    'petname --dir dir --encoding latin1',
    'petname --exclude table.csv --name-column town',
    'petname -w 1 --prefix x -s _',
    'petname --count 2 --count 2 --block a,b --block c,d',
    'id --validate go3cat --length 6 --lists medium --json',
    'invent --from names.csv --vowels aeiou --no-cluster-start',
    'pattern --file lines.txt --syntax hhash --encoding latin1 --lists small',
    'pattern {noun.animals} --list noun=a.txt --lists small',
    `pattern ${GROUPS} --agree --group-weights a=2 --no-header`,
  ])('is not found in %s', async (line) => {
    expect(await run(line)).toMatchObject({ status: 0, stderr: expect.not.stringContaining('Ignored') });
  });

  test.each([
    ['petname --seed a --seed b', 'petname --seed b', 'an earlier --seed: only the last --seed'],
    ['encode pgp --text a --text b', 'encode pgp --text b', 'an earlier --text: only the last --text'],
    [
      'inspect a.txt --header --no-header',
      'inspect a.txt --no-header',
      'an earlier --header: only the last --no-header',
    ],
  ])('is the first of two in %s', async (twice, once, message) => {
    expect(await run(twice)).toMatchObject({
      stdout: (await run(once)).stdout,
      stderr: expect.stringContaining(`Ignored ${message} counts.\n`),
    });
  });
});

describe('--all on names that read in two ways', () => {
  const ALL = 'pattern {w}{w} --list w=overlap.txt --allow-repeats --all';
  const NAMES = ['aa', 'aaa', 'aaaa'];

  test.each([
    ['--count 2', 2],
    ['--count 9', 3],
    ['--count 0', 0],
    ['--stream', 3],
    ['--unique', 3],
  ])('works with %s', async (flags, count) => {
    expect(await run(`${ALL} ${flags}`)).toMatchObject({ status: 0, lines: NAMES.slice(0, count) });
  });

  test('has no index in JSON, where other names have one', async () => {
    const objects = async (line) => (await run(`${line} --json`)).lines.map((text) => JSON.parse(text));
    expect(await objects(ALL)).toEqual(NAMES.map((name) => ({ name, parts: expect.any(Array) })));
    expect(await objects('pattern {digits:1} --all --count 2')).toMatchObject([{ index: '0' }, { index: '1' }]);
  });
});
