import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Output } from './bundler.js';

function licenceOf(folder: string): string {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|notice|copying)/i.test(file));
  const texts = files.map((file) => readFileSync(join(folder, file), 'utf8').trim());
  return [`## ${name} ${version} (${license})`, ...texts].join('\n\n');
}

/** Credits each package that the bundler put into dist/. */
export function writeLicences(out: Output): void {
  const licences = new Set([...out.packages].map(licenceOf).sort());
  out.write('LICENSES.txt', `# The packages that are compiled into this folder\n\n${[...licences].join('\n\n')}\n`);
}
