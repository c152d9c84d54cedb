import type { Command } from 'commander';

type Register = (program: Command) => void;

/** Every command, in the order of the help page. Each is loaded only when it is needed. */
export const COMMANDS = new Map<string, () => Promise<Register>>([
  ['build', async () => (await import('./build.js')).register],
]);
