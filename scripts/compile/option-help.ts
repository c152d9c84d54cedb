/** Gathers the doc comments of the options that src/options/ declares, for the command's help and the OpenAPI document. */
import { readdirSync, readFileSync } from 'node:fs';
import type { Help } from '../../src/options/declare.js';

/** The formatter keeps each table and each of its entries at a fixed indent. */
const TABLE = /^export const (\w+) = \{\n(.*?)^\};/gms;
const ENTRY = /^ {2}\/\*\*(.*?)\*\/\n {2}(\w+):/gms;

function helpIn(comment: string): Help {
  const [text, ...tags] = comment.replace(/\s*\n +\*?/g, ' ').split(/ +@flag /);
  const flags = tags.map((tag) => {
    const [, syntax, help = null] = /^([^:]+)(?:: (.+))?$/.exec(tag.trim())!;
    return [syntax!, help] as const;
  });
  return { text: text!.trim().replace(/ +/g, ' '), flags };
}

export function optionHelp(): [table: string, option: string, help: Help][] {
  const sources = readdirSync('src/options')
    .sort()
    .map((file) => readFileSync(`src/options/${file}`, 'utf8'));
  return [...sources.join('').replaceAll('\r', '').matchAll(TABLE)].flatMap(([, table, entries]) =>
    [...entries!.matchAll(ENTRY)].map(([, comment, name]): [string, string, Help] => [table!, name!, helpIn(comment!)]),
  );
}
