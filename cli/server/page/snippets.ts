/** The command, the code and the request that give what the page shows. */
import type { NamesOrder } from './messages.js';

/** Within single quotes a POSIX shell reads nothing but the closing quote. */
function shellWord(word: string): string {
  return /^[\w./:,@-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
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

function command({ namer, options: { templates = [], ...options }, count }: NamesOrder): string {
  return shellCommand(namer, templates as string[], { ...options, count });
}

function literal(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const members = Object.entries(value).map(([key, inner]) => `${key}: ${literal(inner)}`);
  return `{ ${members.join(', ')} }`;
}

function program({ namer, options: { templates, ...options }, count }: NamesOrder): string {
  const parameters = [...(templates ? [templates] : []), options].map(literal).join(', ');
  return `import { ${namer} } from "namemill";\n\nconsole.log(${namer}(${parameters}).take(${count}));`;
}

function request({ namer, options, count }: NamesOrder, page: string): string {
  const body = JSON.stringify({ ...options, count });
  const address = new URL(`v1/${namer}`, page).href;
  return ['curl', address, '-H', 'Content-Type: application/json', '-d', body].map(shellWord).join(' ');
}

interface Language {
  readonly label: string;
  write(order: NamesOrder, page: string): string;
}

export const LANGUAGES: ReadonlyMap<string, Language> = new Map([
  ['command', { label: 'Command', write: command }],
  ['javascript', { label: 'JavaScript', write: program }],
  ['http', { label: 'HTTP', write: request }],
]);
