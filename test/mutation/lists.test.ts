import { gzipSync } from 'node:zlib';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { pattern } from '../../src/core.js';
import { list, workbook, zip } from '../pipeline/lists/support.js';
import { SLOW } from '../support/slow.js';
import { expectMixed, mutator, RUNS, refused, survives } from './support.js';

const PIECES = [...',;\t"\n\r #.-0{[<>&\0é\ufeff\u0301', '1e999', '99999999999', '__proto__', 'null'];
const BYTES = [...'\x00\x01\n\x7f\x80\xc3\xfe\xff'];
const TABLE = 'name,count\nAnn,30\n"Lee, Jo",2\nconstructor,1\n';
const TEXTS = [
  ['names.txt', 'Ann\nJosé\n# note\n__proto__\n'],
  ['names.csv', TABLE],
  ['names.csv', 'Name;Anzahl\r\nJörg;1.234,5\r\nTotal;1.234,5\r\n'],
  ['yob1985.txt', 'Jessica,F,48346\nMichael,M,64907\n'],
  ['dist.all.last', 'SMITH          1.006  1.006      1\nJOHNSON        0.810  1.816      2\n'],
  ['names.json', '[{"name":"Ann","count":3},{"name":"Bo","count":1}]'],
  ['names.json', '{"__proto__":2,"Bo":1}'],
];
const BOOK = workbook({
  first: [
    ['name', 'count'],
    ['Ann', 3],
    ['Bo', 1],
  ],
});
const BINARIES = [
  ['names.xlsx', BOOK],
  ['names.zip', zip({ 'a.csv': TABLE, 'b.csv': TABLE })],
  ['names.csv.gz', gzipSync(TABLE)],
  ['names.csv', Buffer.from(`\ufeff${TABLE}`, 'utf16le')],
];

/** Whatever is read must be distinct names with weights, which a namer takes. */
async function reads(content, label) {
  try {
    const { entries } = await list(content, {}, label);
    expect(new Set(entries.map(([name]) => name)).size).toBe(entries.length);
    for (const [name, weight] of entries) {
      expect(name).toMatch(/^[^\n\r]+$/);
      expect(weight > 0 && weight < Infinity).toBe(true);
    }
    return survives(() => pattern('{own}', { dictionaries: { own: entries }, seed: 1 }), entries);
  } catch (error) {
    return refused(error, [label, Buffer.from(content).toString('latin1')]);
  }
}

async function expectReadable(make) {
  const outcomes = [];
  for (let run = 0; run < RUNS; run++) outcomes.push(await reads(...make()));
  expectMixed(outcomes);
}

describe('a list gives names or a namemill error, with mutated', () => {
  it('text', async () => {
    const { pick, text } = mutator('list text');
    await expectReadable(() => {
      const [label, content] = pick(TEXTS);
      return [text(content, PIECES), label];
    });
  });

  it('bytes', async () => {
    const { pick, text } = mutator('list bytes');
    await expectReadable(() => {
      const [label, content] = pick(BINARIES);
      const bytes = Buffer.from(content);
      const overwritten = bytes.with(pick([...bytes.keys()]), pick(BYTES).charCodeAt(0));
      return [pick([overwritten, Buffer.from(text(bytes.toString('latin1'), BYTES), 'latin1')]), label];
    });
  });

  it('parts of a workbook', SLOW, async () => {
    const { pick, text } = mutator('workbooks');
    const parts = unzipSync(BOOK);
    await expectReadable(() => {
      const part = pick(Object.keys(parts));
      return [zip({ ...parts, [part]: text(strFromU8(parts[part]), PIECES) }), 'names.xlsx'];
    });
  });
});

describe('a list is refused', () => {
  it.each([
    ['zip', { 'a.txt': strToU8('Ann\nBo\n') }],
    ['xlsx', unzipSync(BOOK)],
  ])('where a letter of a %s file has changed', async (_, files) => {
    const bytes = Buffer.from(zipSync(files, { level: 0 }));
    await expect(list(bytes.with(bytes.indexOf('Ann'), 66))).rejects.toThrow(/checksum/);
  });

  it.each(['XFD1048576', 'B99999999'])('where a workbook has a cell at %s', async (place) => {
    const parts = unzipSync(BOOK);
    const sheet = 'xl/worksheets/sheet0.xml';
    await expect(list(zip({ ...parts, [sheet]: strFromU8(parts[sheet]).replace('B3', place) }))).rejects.toThrow(
      /50 million cells/,
    );
  });
});
