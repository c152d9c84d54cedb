/** The JavaScript that gives what the page shows. It needs nothing of Node, so it runs in a browser's app too. */

import { bareHex } from '../../src/codecs/hex.js';
import { importLine, moduleOf, variableOf } from '../../src/pack/module-name.js';
import type { CodecOrder, Made, NamesOrder, PackId, Picking } from './messages.js';

/** The packs that come along with each function, as src/shipped/ has them. */
const CARRIED: Readonly<Record<NamesOrder['namer'], readonly string[]>> = {
  petname: ['words-medium'],
  slug: ['words-medium'],
  id: ['words-medium'],
  person: ['given-us', 'surnames-us', 'names-us-small'],
  invent: ['culture-en-US', 'styles', 'profanity-en', 'tuning'],
  pattern: ['words-medium', 'given-us', 'surnames-us', 'cities', 'profanity-en'],
};

/** Source text, which `literal` does not quote. */
class Code {
  constructor(readonly text: string) {}
}

function literal(value: unknown): string {
  if (value instanceof Code) return value.text;
  if (Array.isArray(value)) return `[${value.map(literal).join(', ')}]`;
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const members = Object.entries(value).map(([key, inner]) => `${key}: ${literal(inner)}`);
  return members.length > 0 ? `{ ${members.join(', ')} }` : '';
}

function variable([name, edition]: PackId): Code {
  return new Code(variableOf(moduleOf(name, edition)));
}

function imports(name: string, entry: string, packs: readonly PackId[]): string[] {
  return [`import { ${name} } from "${entry}";`, ...packs.map((pack) => importLine(...pack).replaceAll("'", '"')), ''];
}

function shuffled(namer: string, { shuffle }: { readonly shuffle?: string }): string {
  return shuffle === undefined ? namer : `${namer}.shuffled(${literal(shuffle)})`;
}

function range(order: string, { at, count }: { readonly at: string; readonly count: number }): string {
  return `Array.from({ length: ${count} }, (_, i) => ${order}.at(${at}n + BigInt(i)))`;
}

function picked(namer: string, picking: Picking): string[] {
  if ('seed' in picking) return [`console.log(${namer}.take(${picking.count}));`];
  if ('for' in picking) return [`console.log(${namer}.for(${literal(picking.for)}));`];
  return [`const names = ${shuffled(namer, picking)};`, `console.log(${range('names', picking)});`];
}

function namesLines(picking: Picking): string[] {
  if ('seed' in picking) return [`const names = namer.take(${picking.count});`];
  if ('for' in picking) return [`const names = [namer.for(${literal(picking.for)})];`];
  return [`const order = ${shuffled('namer', picking)};`, `const names = ${range('order', picking)};`];
}

function tabled(namer: string, picking: Picking, fields: readonly string[]): string[] {
  return [
    `const namer = ${namer};`,
    ...namesLines(picking),
    'const records = names.map((name) => namer.fields(name));',
    `console.log(records.map((record) => ${literal(fields)}.map((field) => record[field])));`,
  ];
}

function namesProgram(order: NamesOrder, { packs: used, table }: Made): string[] {
  const {
    namer,
    options: { templates, ...own },
    picking,
    fields,
  } = order;
  // The words that come along with `petname` have no categories.
  const carried = namer === 'petname' && 'nouns' in own ? [] : CARRIED[namer];
  const packs = used.filter(([name]) => !carried.includes(name));
  const options = {
    ...own,
    ...('seed' in picking && { seed: picking.seed }),
    // Without a seed, `fields` would read a name by the newest edition.
    ...(table && !('seed' in picking) && { edition: table.edition }),
    ...(packs.length > 0 && { packs: packs.map(variable) }),
  };
  const parameters = [...(templates ? [templates] : []), options].map(literal).filter(Boolean);
  const made = `${namer}(${parameters.join(', ')})`;
  return [
    ...imports(namer, 'namemill', packs),
    ...(fields.length > 0 ? tabled(made, picking, fields) : picked(made, picking)),
  ];
}

function dataLines({ hex, text, hash, bytes }: CodecOrder['options'], hashed: string | undefined): string[] {
  const numbers = (digits: string): string =>
    `Uint8Array.of(${
      digits
        .match(/../g)
        ?.map((pair) => `0x${pair}`)
        .join(', ') ?? ''
    })`;
  const given = hex === undefined ? `new TextEncoder().encode(${literal(text)})` : numbers(bareHex(hex));
  if (!hash) return [`const data = ${given};`];
  if (hash === 'md5')
    return ['// The MD5 of the input, which Web Crypto cannot compute.', `const data = ${numbers(hashed!)};`];
  return [
    `const digest = await crypto.subtle.digest("${hash.replace('sha', 'SHA-')}", ${given});`,
    `const data = new Uint8Array(digest)${bytes === undefined ? '' : `.subarray(0, ${bytes})`};`,
  ];
}

function codecProgram({ action, codec, options: given }: CodecOrder, { packs, hex: hashed }: Made): string[] {
  // The pack of a language stands for it.
  const { hex, text, hash, bytes, language, ...own } = given;
  const name = codec === 'proquint-npm' ? 'proquintNpm' : codec;
  const [first, second] = packs.map(variable);
  const options = {
    ...own,
    ...(bytes !== undefined && (codec === 'fixed' || codec === 'dense') && { bytes }),
    ...(second ? { even: first, odd: second } : { words: first }),
  };
  const made = first ? `${name}(${literal(options)})` : name;
  const opening = imports(name, 'namemill/codecs', packs);
  if (action === 'encode') return [...opening, ...dataLines(given, hashed), `console.log(${made}.encode(data));`];
  return [
    ...opening,
    `const data = ${made}.decode(${literal(text)});`,
    'console.log(Array.from(data, (byte) => byte.toString(16).padStart(2, "0")).join(""));',
  ];
}

export function program(made: Made): string {
  const { order } = made;
  return ('codec' in order ? codecProgram(order, made) : namesProgram(order, made)).join('\n');
}
