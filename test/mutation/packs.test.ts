import { crc32 } from 'node:zlib';
import { Packr } from 'msgpackr';
import { describe, it } from 'vitest';
import { id, openPack, pattern, person, petname } from '../../src/core.js';
import { encodePack } from '../../src/pack/write.js';
import { expectMixed, mutator, RUNS, survives } from './support.js';

const packr = new Packr({ useRecords: false, variableMapSize: true });

const text = (...values) => ({ type: 'text', values });
const rising = (...values) => ({ type: 'rising', values });
const names = (...values) => ({
  name: text(...values),
  cumulative: rising(3, 400),
  unsafe: { type: 'uint', values: [0, 1] },
});
const made = (name, kind, tables, meta = {}) => encodePack({ name, edition: 1, kind, sources: [], meta, tables });

const GIVEN = made('given-us', 'names', { female: names('Ann', 'Jo'), male: names('Jo', 'Bob') });
const SURNAMES = made('surnames-us', 'names', { surname: names('Lee', 'Kim') });
const year = { id: rising(0, 1), cumulative: rising(5, 11) };
const YEARS = made(
  'given-us-years',
  'names-by-year',
  { names: names('Ann', 'Jo'), 'female.2000': year, 'male.2000': year },
  { firstYear: 2000, lastYear: 2000 },
);
const word = (...values) => ({ word: text(...values) });
const WORDS = made('words-small', 'words', {
  adjective: word('calm', 'red'),
  adverb: word('very', 'ever'),
  noun: word('owl', 'otter'),
  'noun.animals': word('owl'),
  short: word('go', 'up'),
  verb: { ...word('hop'), past: text('hopped'), gerund: text('hopping') },
  blocked: { first: text('red calm'), second: text('otter') },
});

/** Each pack, with the namers that read it. */
const USES = [
  [GIVEN, (pack) => person({ packs: [pack, openPack(SURNAMES)], parts: 3, safe: true, seed: 1 })],
  [SURNAMES, (pack) => person({ packs: [pack, openPack(GIVEN)], seed: 1 })],
  [YEARS, (pack) => person({ packs: [pack], born: 2000, parts: 1, safe: true, seed: 1 })],
  [WORDS, (pack) => petname({ packs: [pack], words: 3, seed: 1 })],
  [WORDS, (pack) => id({ packs: [pack], length: 6, seed: 1 })],
  [WORDS, (pack) => pattern('{verb.past}-{noun.animals}', { packs: [pack], seed: 1 })],
];

/** Gives damaged bytes a true size and checksum, as someone crafting a pack would. */
function resealed(bytes) {
  const sealed = Buffer.from(bytes);
  const sizeAt = sealed.indexOf('size') + 6;
  if (sizeAt > 5 && sizeAt + 8 <= sealed.length) {
    sealed.writeUInt32LE(sealed.length, sizeAt);
    sealed.writeUInt32LE(crc32(sealed.subarray(0, -4)), sealed.length - 4);
  }
  return sealed;
}

describe('a pack with a true checksum and mutated', () => {
  it('fields gives names or a namemill error', () => {
    const { pick, json } = mutator('fields');
    const outcomes = Array.from({ length: 2 * RUNS }, () => {
      const [bytes, use] = pick(USES);
      const document = json(packr.unpack(Buffer.from(bytes)), ['x', '.', '\n']);
      return survives(() => use(openPack(resealed(packr.pack(document)))), document);
    });
    expectMixed(outcomes);
  });

  it('bytes gives names or a namemill error', () => {
    const { pick, text: edit } = mutator('bytes');
    const markers = [...'\x00\n\x7f\x80\x91\xc1\xc6\xd4\xdb\xdd\xdf\xff'];
    const outcomes = Array.from({ length: 2 * RUNS }, (_, run) => {
      const [bytes, use] = pick(USES);
      const original = Buffer.from(bytes);
      const changed =
        run % 2
          ? Buffer.from(edit(original.toString('latin1'), markers), 'latin1')
          : original.with(pick([...original.keys()]), pick(markers).charCodeAt(0));
      return survives(() => use(openPack(resealed(changed))), Buffer.from(changed).toString('hex'));
    });
    expectMixed(outcomes);
  });
});
