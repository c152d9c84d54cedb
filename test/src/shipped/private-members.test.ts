/** The library is compiled with short names for its private members. */
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { withShortPrivates } from '../../../scripts/compile/private-members.js';
import { ROOT } from '../../support/cli.js';

it('renames only what no other object can be asked for', () => {
  const source = `export class Box {
  readonly label: string;
  private count = 0;
  private rank = 0;

  private constructor(label: string) {
    this.label = label;
  }

  beats(other: Box): boolean {
    const { count, label } = this;
    return this.rank + this.count > other.rank + count + label.length;
  }
}`;
  expect(withShortPrivates(source)).toBe(`export class Box {
  declare readonly label: string;
  private A = 0;
  private rank = 0;

  private constructor(label: string) {
    this.label = label;
  }

  beats(other: Box): boolean {
    const { A: count, label } = this;
    return this.rank + this.A > other.rank + count + label.length;
  }
}`);
});

it('leaves sources that the compiler accepts', () => {
  // Inside the project, where its packages are found.
  mkdirSync(join(ROOT, 'build'), { recursive: true });
  const folder = mkdtempSync(join(ROOT, 'build/privates-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  cpSync(join(ROOT, 'src'), folder, { recursive: true });
  for (const file of readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.ts')))
    writeFileSync(join(folder, file), withShortPrivates(readFileSync(join(folder, file), 'utf8')));
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ extends: '../../tsconfig.json', include: ['.'] }));
  const compiler = join(ROOT, 'node_modules/typescript/bin/tsc');
  const { stdout, status } = spawnSync(process.execPath, [compiler, '--noEmit', '-p', folder], { encoding: 'utf8' });
  expect([stdout, status]).toEqual(['', 0]);
}, 120_000);
