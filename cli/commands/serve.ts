import type { Command } from 'commander';
import { type Budget, DEFAULT_BUDGET } from '../../server/limits.js';
import { usage } from '../../src/validate.js';
import { printLines, tell } from '../output.js';
import { parseDecimal, parseInteger } from '../parse-numbers.js';

interface Flags extends Budget {
  readonly port: number;
  readonly host: string;
}

const RANGES = [
  ['port', 0, 65_535],
  ['workers', 2, 256],
  ['deadline', 0.1, 3600],
  ['memory', 64, 65_536],
] as const;

function check(flags: Flags): void {
  for (const [flag, least, most] of RANGES)
    if (flags[flag] < least || flags[flag] > most)
      throw usage(`--${flag} must be from ${least} to ${most}, not ${flags[flag]}.`);
  // To Node, no host means every interface.
  if (flags.host.trim() === '') throw usage('--host is empty. Give an address, or leave it out for loopback.');
}

async function serve(flags: Flags): Promise<void> {
  check(flags);
  const { listen } = await import('../../server/listen.js');
  const { url, drain } = await listen(flags.host, flags.port, flags);
  const stopped = new Promise((resolve) => process.once('SIGTERM', resolve).once('SIGINT', resolve));
  try {
    printLines([url]);
    tell('The playground is at this address, and /openapi.json describes the API. Ctrl-C stops the server.');
    await stopped;
  } finally {
    await drain();
  }
}

export function register(program: Command): void {
  program
    .command('serve')
    .description('an HTTP API and a playground')
    .option('--port <n>', 'the port; 0 picks a free one', parseInteger, 8080)
    .option('--host <address>', 'the address to listen on', '127.0.0.1')
    .option('--workers <n>', 'the threads that answer requests', parseInteger, DEFAULT_BUDGET.workers)
    .option('--deadline <seconds>', 'how long a request may compute', parseDecimal, DEFAULT_BUDGET.deadline)
    .option('--memory <mb>', 'how much memory a request may take', parseInteger, DEFAULT_BUDGET.memory)
    .addHelpText(
      'after',
      `
Examples:
  namemill serve
  namemill serve --host 0.0.0.0 --port 3000
  curl 'http://127.0.0.1:8080/v1/petname?words=3&count=5'`,
    )
    .action(serve);
}
