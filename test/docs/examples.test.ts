/**
 * Runs the examples of the README and docs/. In a `console` block, each `$` line is a command and the lines under it are
 * its stdout, where `...` stands for any text. A `js` block that imports from the package is a program, and the `// >`
 * lines at its end are its stdout. The examples of one page share a folder. NAMEMILL_UPDATE_DOCS=1 rewrites the outputs.
 */
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { BIN, ROOT, scratch } from '../support/cli.js';
import { slowUnless } from '../support/slow.js';

const UPDATE = process.env.NAMEMILL_UPDATE_DOCS === '1';
const PAGES = [
  'README.md',
  ...readdirSync(join(ROOT, 'docs'), { recursive: true })
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`),
];
const SLOW_PAGES = ['codecs', 'cultures', 'invent', 'other-tools', 'spaces']
  .map((name) => `docs/reference/${name}.md`)
  .concat('docs/analysts.md');

function installedFolder() {
  const cwd = scratch();
  mkdirSync(join(cwd, 'node_modules/.bin'), { recursive: true });
  symlinkSync(ROOT, join(cwd, 'node_modules/namemill'));
  symlinkSync(BIN, join(cwd, 'node_modules/.bin/namemill'));
  return cwd;
}

/** The output as the page should show it. */
function checked(example, shown, { stdout, stderr, status }) {
  // An example that shows its stderr may be showing an error.
  if (!example.includes('2>&1')) expect(status, `${example}\n${stderr}`).toBe(0);
  if (/^\.\.\.$| \.\.\.$/m.test(shown)) {
    const pieces = shown.split('...').map((piece) => piece.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'));
    expect(stdout, example).toMatch(new RegExp(`^${pieces.join('.*')}$`, 's'));
    return shown;
  }
  if (!UPDATE) expect(stdout, example).toBe(shown);
  return stdout;
}

function runConsole(block, cwd) {
  const env = { ...process.env, PATH: join(cwd, 'node_modules/.bin') + delimiter + process.env.PATH };
  return block.replace(/^\$ ((?:.*\\\n)*.*)\n((?:(?!\$ ).*\n)*)/gm, (_, command, shown) => {
    const result = spawnSync('bash', ['-o', 'pipefail', '-c', command], { cwd, env, encoding: 'utf8' });
    return `$ ${command}\n${checked(command, shown, result)}`;
  });
}

function runProgram(block, cwd) {
  const program = block.replace(/^\/\/ >.*\n/gm, '');
  const shown = [...block.matchAll(/^\/\/ > ?(.*\n)/gm)].map(([, line]) => line).join('');
  const result = spawnSync(process.execPath, ['--input-type=module'], { cwd, input: program, encoding: 'utf8' });
  return program + checked(program, shown, result).replace(/^.*\n/gm, '// > $&');
}

describe.each(PAGES)('%s', (page) => {
  const path = join(ROOT, page);

  it('has examples that give what it shows', slowUnless(!SLOW_PAGES.includes(page)), () => {
    const cwd = installedFolder();
    const text = readFileSync(path, 'utf8');
    const result = text.replace(/^(```(console|js)\n)(.*?)^```$/gms, (whole, fence, language, block) => {
      if (language === 'console') return `${fence}${runConsole(block, cwd)}\`\`\``;
      return /from 'namemill/.test(block) ? `${fence}${runProgram(block, cwd)}\`\`\`` : whole;
    });
    if (UPDATE && result !== text) writeFileSync(path, result);
    expect(result).toBe(readFileSync(path, 'utf8'));
  });

  it('links to files that exist', () => {
    const links = [...readFileSync(path, 'utf8').matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(([, link]) => link);
    expect(links.filter((link) => !existsSync(join(dirname(path), link)))).toEqual([]);
  });
});
