import { mkdirSync, writeFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { petname } from '../../../src/core.js';
import { loadPack } from '../../../src/node/packs.js';
import { scratch } from '../../support/cli.js';
import { sweep } from '../../support/slow.js';
import { builtProject } from '../built-project.js';

const built = builtProject();

const DANISH = {
  'language.json': JSON.stringify({
    label: 'Danish',
    genders: ['en', 'et'],
    shapes: ['noun', 'adjective noun', 'adverb adjective noun'],
    latin: { å: 'aa' },
  }),
  'adverbs.txt': 'meget\n',
  'adjectives.txt': '\ufeff# A comment\r\nblå blåt\r\nlille\r\n',
  'nouns.txt': 'ugle en animals\negern et animals\nrose en plants\n',
  'blocked-pairs.txt': 'blå : egern\n',
  'refused.txt': 'aaro\n',
};

function buildWith(files) {
  const project = built.copyTo(scratch());
  mkdirSync(project.path('raw-data/words/da'));
  for (const [file, text] of Object.entries({ ...DANISH, ...files }))
    writeFileSync(project.path('raw-data/words/da', file), text);
  return { project, ...project.build() };
}

describe('a language of petnames', () => {
  it('is a folder of data and nothing else', () => {
    const { project, status, stderr } = buildWith({});
    expect(status, stderr).toBe(0);
    const packs = [loadPack(project.path('dist-data/petnames-da.1.msgpack'))];
    const all = (options) => [...petname({ language: 'da-DK', packs, ...options }).all()].sort().join(' ');
    expect(all({})).toBe('blå-rose blå-ugle lille-egern lille-rose lille-ugle');
    expect(all({ words: 3, nouns: 'plants', fit: 'dns-label' })).toBe('meget-blaa-rose meget-lille-rose');
    expect(all({ fit: 'azure-storage' })).toBe('blaaugle lilleegern lillerose lilleugle');
  });

  sweep(
    [
      [{ 'nouns.txt': 'díck en animals\nugle en animals\nuglé et animals\n' }, /díck \(profane\).* uglé \(there twice/],
      [{ 'refused.txt': 'blaat\n' }, /blåt \(profane\)/],
      [{ 'blocked-pairs.txt': 'rød : rose\n' }, /rød \(blocked, but in no list\)/],
      [{ 'nouns.txt': 'ugle f animals\n' }, /Line 1 of .*nouns.txt should be: .*\(en, et\)/],
      [{ 'adjectives.txt': 'blå blåt blåe\n' }, /Line 1 of .*adjectives.txt should be/],
      [{ 'adverbs.txt': '' }, /no adverbs/],
    ],
    (_, i) => i === 0,
  )('is refused for %j', (files, message) => {
    expect(buildWith(files)).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
  });
});
