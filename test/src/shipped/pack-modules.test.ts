/** The modules under `namemill/packs`, against the files that they were made from. */
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { ROOT } from '../../support/cli.js';

const { packs } = JSON.parse(readFileSync(join(ROOT, 'dist-data/manifest.json'), 'utf8'));

it.each([
  ['import', '(await import(path)).default'],
  ['require', 'createRequire(process.cwd() + "/")(path)'],
])('hold every byte of every pack, by %s', (_, load) => {
  const input = `
    import assert from 'node:assert';
    import { createRequire } from 'node:module';
    import { loadPack } from 'namemill';
    const content = ({ name, edition, kind, sources, meta, stored }) => [name, edition, kind, sources, meta,
      Object.fromEntries([...stored].map(([table, { rows, columns }]) =>
        [table, [rows, Object.entries(columns).map(([column, { type, data }]) => [column, type, Buffer.from(data)])]]))];
    for (const { file, name, edition } of ${JSON.stringify(packs.map(({ file, name, edition }) => ({ file, name, edition })))}) {
      const path = 'namemill/packs/' + (edition === 1 ? name : name + '.' + edition);
      assert.deepStrictEqual(content(${load}), content(loadPack('dist-data/' + file)), file);
      console.log(file);
    }`;
  const output = execFileSync(process.execPath, ['--input-type=module'], { cwd: ROOT, input, encoding: 'utf8' });
  expect(output.trim().split('\n')).toHaveLength(packs.length);
});
