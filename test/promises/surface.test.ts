/** What programs are written against. A line of these files may be added or made to accept more, and never removed. */
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Command } from 'commander';
import { expect, it } from 'vitest';
import { COMMANDS } from '../../cli/commands/index.js';
import { ROUTES } from '../../server/api/routes.js';
import { id, invent, pattern, person, petname, slug, train } from '../../src/index.js';
import { ROOT } from '../support/cli.js';

const ENTRIES = {
  namemill: 'index',
  'namemill/core': 'core',
  'namemill/lite': 'lite',
  'namemill/codecs': 'codecs/index',
  'namemill/codecs in Node': 'node/codecs',
};

const pinned = (lines, file) => expect(`${lines.join('\n')}\n`).toMatchFileSnapshot(`./pinned/${file}.txt`);

/** The values and types that a compiled declaration file exports. */
function exportsOf(file) {
  const text = readFileSync(file, 'utf8');
  const listed = [...text.matchAll(/^export (?:type )?\{([^}]*)\}/gm)].flatMap(
    ([, names]) => names.match(/\w+(?=\s*(,|$))/g) ?? [],
  );
  const declared = [...text.matchAll(/^export (?:declare )?(?:function|const|class|type|interface) (\w+)/gm)].map(
    ([, name]) => name,
  );
  const passedOn = [...text.matchAll(/^export \* from '(.+)\.js'/gm)].flatMap(([, path]) =>
    exportsOf(join(dirname(file), `${path}.d.ts`)),
  );
  return [...new Set([...listed, ...declared, ...passedOn])].sort();
}

/** Each function names its options when it is given one that it does not have. */
function optionsOf(call) {
  try {
    call({ unknown: 1, draws: 1, risk: 0.5 });
  } catch ({ message }) {
    return /It takes (.*)\./.exec(message)[1].split(', ').sort();
  }
}

it('keeps the exports, and documents each function', async () => {
  const manual = readFileSync(join(ROOT, 'docs/reference/api.md'), 'utf8');
  const lines = [];
  for (const [entry, module] of Object.entries(ENTRIES)) {
    lines.push(...exportsOf(join(ROOT, `dist/types/${module}.d.ts`)).map((name) => `${entry}: ${name}`));
    expect(
      Object.keys(await import(join(ROOT, `src/${module}.ts`))).filter((name) => !manual.includes(`\`${name}`)),
    ).toEqual([]);
  }
  await pinned(lines, 'exports');
});

it("keeps the namers' options and members", async () => {
  const calls = {
    ...{ person, petname, slug, id, invent },
    pattern: (options) => pattern('x', options),
    train: (options) => train(['x'], options),
  };
  const options = Object.entries(calls).flatMap(([name, call]) =>
    optionsOf(call).map((option) => `${name}: ${option}`),
  );
  const declarations = readFileSync(join(ROOT, 'dist/types/namers/namer.d.ts'), 'utf8').replace(
    /\/\*\*.*?\*\/|private .*?;/gs,
    '',
  );
  const members = /class Namer[^{]*\{(.*)\}/s
    .exec(declarations)[1]
    .replace(/\s+/g, ' ')
    .trim()
    .split(/(?<=;) (?![^{]*\})/);
  await pinned([...options, ...members.map((member) => `Namer: ${member}`)], 'namers');
});

it('keeps the commands and flags', async () => {
  const program = new Command();
  for (const load of COMMANDS.values()) (await load())(program);
  const flagsOf = (command) =>
    command.options.map(({ short, long, required, argChoices }) =>
      [short, long, argChoices?.join('|') ?? (required && 'VALUE')].filter(Boolean).join(' '),
    );
  await pinned(
    program.commands.flatMap((command) =>
      ['', ...flagsOf(command).sort()].map((flag) => `${command.name()} ${flag}`.trim()),
    ),
    'commands',
  );
});

it('keeps the routes', () => pinned([...ROUTES.keys()].sort(), 'routes'));
