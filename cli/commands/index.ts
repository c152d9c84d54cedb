import type { Command } from 'commander';

type Register = (program: Command) => void;

/** Every command, in the order of the help page. Each is loaded only when it is needed. */
export const COMMANDS = new Map<string, () => Promise<Register>>([
  ['person', async () => (await import('./person.js')).register],
  ['petname', async () => (await import('./petname.js')).register],
  ['id', async () => (await import('./id.js')).register],
  ['invent', async () => (await import('./invent.js')).register],
  ['pattern', async () => (await import('./pattern.js')).register],
  ['mask', async () => (await import('./mask.js')).register],
  ['cultures', async () => (await import('./cultures.js')).register],
  ['words', async () => (await import('./words.js')).register],
  ['encode', async () => (await import('./encode.js')).register],
  ['decode', async () => (await import('./decode.js')).register],
  ['check-words', async () => (await import('./check-words.js')).register],

  ['inspect', async () => (await import('./inspect.js')).register],
  ['train', async () => (await import('./train.js')).register],
  ['build', async () => (await import('./build.js')).register],
  ['sql', async () => (await import('./sql.js')).register],
  ['report', async () => (await import('./report.js')).register],
  ['serve', async () => (await import('./serve.js')).register],
  ['completions', async () => (await import('./completions.js')).register],
]);
