/** The command, the code and the request that give what the page shows. */
import { bareHex } from '../../hex.js';
import type { CodecOrder, Made, NamesOrder } from './messages.js';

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

function command(order: Made['order']): string {
  if ('codec' in order) {
    const { hex, ...options } = order.options;
    return shellCommand(order.action, hex === undefined ? [order.codec] : [order.codec, hex], options);
  }
  const { templates = [], from, ...options } = order.options;
  if (from)
    return piped(from) + shellCommand(order.namer, [], { from: '-', keepCase: true, ...options, count: order.count });
  return shellCommand(order.namer, templates as string[], { ...options, count: order.count });
}

function literal(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const members = Object.entries(value).map(([key, inner]) => `${key}: ${literal(inner)}`);
  return `{ ${members.join(', ')} }`;
}

function namesProgram({ namer, options: { templates, ...options }, count }: NamesOrder): string[] {
  const parameters = [...(templates ? [templates] : []), options].map(literal).join(', ');
  return [`import { ${namer} } from "namemill";`, '', `console.log(${namer}(${parameters}).take(${count}));`];
}

function codecProgram({ action, codec, options: { hex, text, hash, bytes, ...own } }: CodecOrder): string[] {
  const name = codec === 'proquint-npm' ? 'proquintNpm' : codec;
  const options = bytes !== undefined && (codec === 'fixed' || codec === 'dense') ? { ...own, bytes } : own;
  const parameters = Object.keys(options).length > 0 ? literal(options) : '';
  const made = /^(proquint|bubblebabble)/.test(codec) ? name : `${name}(${parameters})`;
  const imports = [`import { ${name} } from "namemill/codecs";`, ''];
  if (action === 'decode')
    return [...imports, `console.log(Buffer.from(${made}.decode(${literal(text)})).toString("hex"));`];
  const data = `Buffer.from(${hex === undefined ? literal(text) : `${literal(bareHex(hex))}, "hex"`})`;
  const digest = `createHash(${literal(hash)}).update(${data}).digest()${bytes === undefined ? '' : `.subarray(0, ${bytes})`}`;
  const body = [...imports, `const data = ${hash ? digest : data};`, `console.log(${made}.encode(data));`];
  return hash ? ['import { createHash } from "node:crypto";', ...body] : body;
}

function program(order: Made['order']): string {
  return ('codec' in order ? codecProgram(order) : namesProgram(order)).join('\n');
}

function request(order: Made['order'], page: string): string {
  const [path, options] =
    'codec' in order
      ? [`${order.action}/${order.codec}`, order.options]
      : [order.namer, { ...order.options, count: order.count }];
  const address = new URL(`v1/${path}`, page).href;
  const curl = `curl ${shellWord(address)} -H 'Content-Type: application/json' -d`;
  return 'from' in options ? `${piped(options)}${curl} @-` : `${curl} ${shellWord(JSON.stringify(options))}`;
}

interface Language {
  readonly label: string;
  write(order: Made['order'], page: string): string;
}

export const LANGUAGES: ReadonlyMap<string, Language> = new Map([
  ['command', { label: 'Command', write: command }],
  ['javascript', { label: 'JavaScript', write: program }],
  ['http', { label: 'HTTP', write: request }],
]);
