/** Some sources keep their data as JavaScript. It is parsed, never run, and a line of any other shape is an error. */
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';

const OBJECT_ENTRY = /^\s*(?:'([^'\\]*)'|"([^"\\]*)"|([\p{L}\p{M}\p{N}_]+)): (-?\d+),?$/u;
const ARRAY_ENTRY = /^\s*'([^'\\]*)',?$/;

/** Each line of the block that starts with the line `opening`, matched against `entry`. */
export function entries(file: string, opening: string, entry: RegExp): RegExpExecArray[] {
  const lines = readFileSync(file, 'utf8').split(/\r?\n/);
  const start = lines.indexOf(opening) + 1;
  const end = lines.findIndex((line, i) => i >= start && /^[\]}]/.test(line));
  if (start === 0 || end < 0) throw new Error(`${basename(file)} has no block that starts with "${opening}"`);
  return lines.slice(start, end).map((line, i) => {
    const match = entry.exec(line);
    if (!match) throw new Error(`line ${start + i + 1} of ${basename(file)} is not a plain entry`);
    return match;
  });
}

/** The entries of `export const NAME = { word: 2, ... }`. */
export function readRatings(file: string, name: string): [string, number][] {
  return entries(file, `export const ${name} = {`, OBJECT_ENTRY).map(([, single, double, bare, rating]) => [
    (single ?? double ?? bare)!,
    Number(rating),
  ]);
}

/** The items of `module.exports.NAME = [ 'text', ... ]`. */
export function readStrings(file: string, name: string): string[] {
  return entries(file, `module.exports.${name} = [`, ARRAY_ENTRY).map(([, text]) => text!);
}

export function readJsonData<Data>(file: string): Data {
  return JSON.parse(readFileSync(file, 'utf8')) as Data;
}
