/** The command, the code and the request that give what the page shows. */
import type { Made, NamesOrder } from './messages.js';
import { program } from './program.js';

/** Within single quotes a POSIX shell reads nothing but the closing quote. */
function shellWord(word: string): string {
  return /^[\w./:,@-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}

/** printf is built into the shell, so unlike an argument to a program its text can be of any length. */
function piped(json: unknown): string {
  return `printf '%s' ${shellWord(JSON.stringify(json))} | `;
}

function flagsOf(options: object): string[] {
  return Object.entries(options).flatMap(([key, value]) => {
    const flag = `--${key.replace(/[A-Z]/g, '-$&').toLowerCase()}`;
    return value === true ? [flag] : [flag, String(value)];
  });
}

function shellCommand(command: string, operands: readonly string[], options: object): string {
  const flags = flagsOf(options);
  const words = operands.some((text) => text.startsWith('-')) ? [...flags, '--', ...operands] : [...operands, ...flags];
  return ['namemill', command, ...words].map(shellWord).join(' ');
}

function command({ order }: Made): string {
  if ('codec' in order) {
    const { hex, ...options } = order.options;
    return shellCommand(order.action, hex === undefined ? [order.codec] : [order.codec, hex], options);
  }
  const { templates = [], from, ...options } = order.options;
  const flags = { ...options, ...order.picking, ...(order.fields.length > 0 && { fields: order.fields }) };
  // The key "-" would mean stdin, so it goes there.
  const isDash = 'for' in flags && flags.for === '-';
  if (!from) return (isDash ? 'echo - | ' : '') + shellCommand(order.namer, templates as string[], flags);
  const reading = (file: string): string => shellCommand(order.namer, [], { from: file, keepCase: true, ...flags });
  return piped(from) + (isDash ? `{ echo - | ${reading('/dev/fd/3')}; } 3<&0` : reading('-'));
}

function namerRequest({ namer, options: own, picking, fields }: NamesOrder): [path: string, body: object] {
  const options = fields.length > 0 ? { ...own, fields } : own;
  if ('seed' in picking) return [namer, { ...options, ...picking }];
  if ('for' in picking) return [`${namer}/for`, { ...options, key: picking.for }];
  const { at: index, ...rest } = picking;
  return [`${namer}/at`, { ...options, index, ...rest }];
}

function request({ order }: Made, page: string): string {
  const [path, options] = 'codec' in order ? [`${order.action}/${order.codec}`, order.options] : namerRequest(order);
  const address = new URL(`v1/${path}`, page).href;
  const curl = `curl ${shellWord(address)} -H 'Content-Type: application/json' -d`;
  return 'from' in options ? `${piped(options)}${curl} @-` : `${curl} ${shellWord(JSON.stringify(options))}`;
}

interface Language {
  readonly label: string;
  write(made: Made, page: string): string;
}

export const LANGUAGES: ReadonlyMap<string, Language> = new Map([
  ['command', { label: 'Command', write: command }],
  ['javascript', { label: 'JavaScript', write: program }],
  ['http', { label: 'HTTP', write: request }],
]);
