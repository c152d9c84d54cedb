/** What `make release` froze. A released file or name never moves. */
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { replayed } from '../../pipeline/release/golden.js';
import { goldenFile } from '../../pipeline/release/release.js';
import { invent } from '../../src/index.js';
import { FIRST_TUNING } from '../../src/models/tuning.js';
import { shippedPack, shippedShelf } from '../../src/node/packs.js';
import { ROOT } from '../support/cli.js';
import { invoke } from '../support/invoke.js';
import { SLOW } from '../support/slow.js';

const read = (file) => readFileSync(join(ROOT, file));
const sha256 = (data) => createHash('sha256').update(data).digest('hex');
const editionOf = (file) => Number(file.split('.').at(-2));

const RELEASED = JSON.parse(read('raw-data/released.json'));
const LAST = Math.max(...Object.keys(RELEASED).map(editionOf));

it('has every released pack unchanged, and no other of a released edition', () => {
  const files = readdirSync(join(ROOT, 'dist-data')).filter(
    (file) => file.endsWith('.msgpack') && editionOf(file) <= LAST,
  );
  expect(Object.fromEntries(files.map((file) => [file, sha256(read(`dist-data/${file}`))]))).toEqual(RELEASED);
});

it('has the hashes of edition 1 as they were released', () => {
  const first = Object.entries(RELEASED).filter(([file]) => editionOf(file) === 1);
  expect(sha256(first.sort().join())).toBe('4768593b6bde7985bd8fd6efe8fb40b3779364eb607a9f6e7e7fcc45a7716a0f');
});

it("has in its code the tuning of edition 1, which stored models don't state", () => {
  expect(FIRST_TUNING).toEqual(shippedPack('tuning', 1).meta);
});

function expectGolden(isWanted) {
  for (let edition = 1; edition <= LAST; edition++) {
    expect(String(read('docs/editions.md'))).toContain(`## Edition ${edition}\n`);
    const lines = String(read(goldenFile(edition)))
      .trimEnd()
      .split('\n')
      .filter(isWanted);
    expect(lines.map((line) => replayed(shippedShelf(), edition, line))).toEqual(lines);
  }
}

it("keeps a sample of each edition's golden names, and its entry", () => expectGolden((_, i) => i < 14 && i % 3 === 0));

it("keeps all of each edition's golden names", { ...SLOW, timeout: 600_000 }, () => expectGolden(() => true));

it('gives as many distinct names as edition 1 did, where the newest has fewer', async () => {
  const count = Number(invent({ culture: 'ko', edition: 2 }).size) + 1;
  expect(new Set(invent({ culture: 'ko' }).takeUnique(count, { include: ['x'] })).size).toBe(count + 1);
  expect(() => invent({ culture: 'ko', edition: 2 }).takeUnique(count)).toThrow(/only/);
  const { lines, stderr } = await invoke(['invent', '--culture', 'ko', '--unique', '--count', String(count)]);
  expect([new Set(lines).size, stderr]).toEqual([count, expect.stringContaining('of edition 1')]);
});
