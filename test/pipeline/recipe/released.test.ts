import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readReleased } from '../../../pipeline/release/released.js';
import { ROOT, scratch } from '../../support/cli.js';
import { builtProject } from '../built-project.js';
import { buildIn, built, hashesIn } from './support.js';

const made = builtProject();

test('every released pack is in dist-data, unchanged', () => {
  expect(hashesIn(join(ROOT, 'dist-data'))).toMatchObject(readReleased(join(ROOT, 'raw-data')).fingerprints);
});

test('a build refuses to change a released edition, in any folder, and takes a new one', () => {
  const project = made.copyTo(scratch());
  const file = 'surnames-us.1.msgpack';
  project.append('released.json', JSON.stringify({ [file]: made.output()[file] }));
  expect(project.build().status).toBe(0);

  const change = (changes) =>
    project.editJson('packs.json', ({ packs }) =>
      Object.assign(
        packs.find(({ name }) => name === 'surnames-us'),
        changes,
      ),
    );
  change({ meta: { changed: true } });
  for (const out of ['dist-data', 'elsewhere']) {
    const { status, stderr } = project.build('--out', out);
    expect([status, stderr]).toEqual([
      1,
      expect.stringMatching(/would change surnames-us\.1\.msgpack.*Raise the edition/),
    ]);
  }
  expect([project.output(), hashesIn(project.path('elsewhere'))]).toEqual([made.output(), {}]);

  change({ edition: 2 });
  expect(project.build().status).toBe(0);
  expect(project.output()).toMatchObject({ [file]: made.output()[file], 'surnames-us.2.msgpack': expect.any(String) });
});

test('a recipe can guard its own editions', async () => {
  const packs = [{ name: 'cities', sources: [{ list: 'a.txt' }] }];
  const { folder } = await built({ 'a.txt': 'Rome\n' }, packs[0]);
  const { 'manifest.json': _, ...released } = hashesIn(join(folder, 'packs'));
  writeFileSync(join(folder, 'recipe.json'), JSON.stringify({ version: 1, packs, released }));
  expect(await buildIn(folder)).toContain('packs is up to date');
  writeFileSync(join(folder, 'a.txt'), 'Oslo\n');
  await expect(buildIn(folder)).rejects.toThrow(
    /would change cities\.1\.msgpack, which .*recipe\.json lists as released/,
  );
});
