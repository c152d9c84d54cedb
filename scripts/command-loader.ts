/**
 * The file that `namemill` names. It picks the bundle for the command, and gives a quick command the bytecode that one
 * run of it left at compile time. V8 takes that only from its own version, and otherwise compiles as usual.
 */
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

/** Each quick command, with arguments for a typical run. */
export const QUICK_COMMANDS = new Map([
  ['person', []],
  ['petname', []],
  ['id', []],
  ['pattern', ['{adjective}-{noun}']],
  ['invent', []],
]);

const LOADER = `#!/usr/bin/env node
const name = process.argv[2];
if (${JSON.stringify([...QUICK_COMMANDS.keys()])}.includes(name)) {
  const { existsSync, readFileSync } = require('node:fs');
  const filename = \`\${__dirname}/\${name}.cjs\`;
  const cachedData = existsSync(\`\${filename}.cache\`) ? readFileSync(\`\${filename}.cache\`) : undefined;
  const source = \`(function (require, __filename) {\${readFileSync(filename, 'utf8')}\\n})\`;
  module.exports = new (require('node:vm').Script)(source, { filename, cachedData });
  module.exports.runInThisContext()(require, filename);
} else require('./all.cjs');
`;

const KEEP_BYTECODE = `
  const [, loader, name] = process.argv;
  const script = require(loader);
  process.on('exit', () => require('node:fs').writeFileSync(loader.replace(/namemill\\.cjs$/, name + '.cjs.cache'), script.createCachedData()));`;

export function writeLoader(folder: string): void {
  const loader = resolve(join(folder, 'namemill.cjs'));
  writeFileSync(loader, LOADER, { mode: 0o755 });
  // A run that fails, for want of a pack, only leaves less bytecode.
  for (const [name, args] of QUICK_COMMANDS)
    spawnSync(process.execPath, ['-e', KEEP_BYTECODE, loader, name, ...args], { stdio: 'ignore' });
}
