import { describe, expect, it } from 'vitest';
import { dense } from '../../src/codecs/dense.js';
import { id, invent, openPack, pattern, person, petname } from '../../src/core.js';
import { profanityTable } from '../../src/models/profanity.js';
import { trainGroups } from '../../src/models/train-groups.js';
import { encodePack } from '../../src/pack/write.js';
import { SLOW } from '../support/slow.js';
import { expectMixed, mutatedPack, mutator, RUNS, refused, resealed, survives } from './support.js';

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

const trained = trainGroups(
  {
    female: { names: ['Ana', 'Nana'] },
    male: { names: ['Jon', 'Onno'] },
    surname: { names: { Lee: 2, Eel: 1 }, model: 'run' },
  },
  'xx',
);
const culture = (kind) =>
  made(
    'culture-xx',
    'culture',
    { ...trained.tables, profanity: profanityTable(['^no$', 'lel']) },
    {
      id: 'xx',
      kind,
      label: 'Test',
      language: 'xx',
      aliases: ['yy'],
      fullName: '{given} {surname}',
      middle: 'given',
      frequencies: 'none',
      ...trained.meta,
    },
  );
const LIST = made('list-own', 'wordlist', { list: word('oak', 'elm', 'constructor', 'fir', 'yew') });

/** Each pack, with the namers that read it. */
const USES = [
  [GIVEN, (pack) => person({ packs: [pack, openPack(SURNAMES)], parts: 3, safe: true, seed: 1 })],
  [SURNAMES, (pack) => person({ packs: [pack, openPack(GIVEN)], seed: 1 })],
  [YEARS, (pack) => person({ packs: [pack], born: 2000, parts: 1, safe: true, seed: 1 })],
  [WORDS, (pack) => petname({ packs: [pack], words: 3, seed: 1 })],
  [WORDS, (pack) => id({ packs: [pack], length: 6, seed: 1 })],
  [WORDS, (pack) => pattern('{verb.past}-{noun.animals}', { packs: [pack], seed: 1 })],
  [culture('real'), (pack) => person({ packs: [pack], culture: 'yy', parts: 3, seed: 1 })],
  [culture('real'), (pack) => invent({ packs: [pack], culture: 'xx', novel: true, seed: 1 })],
  [culture('real'), (pack) => invent({ from: pack, model: 'traits', sex: 'male', seed: 1 })],
  [culture('fantasy'), (pack) => person({ packs: [pack], culture: 'xx', seed: 1 })],
];

describe('a pack with a true checksum and mutated', () => {
  it('fields gives names or a namemill error', () => {
    const damage = mutator('fields');
    const outcomes = Array.from({ length: 3 * RUNS }, () => {
      const [bytes, use] = damage.pick(USES);
      const [changed, document] = mutatedPack(damage, bytes, ['x', '.', '\n']);
      return survives(() => use(openPack(changed)), document);
    });
    expectMixed(outcomes);
  });

  it('bytes gives names or a namemill error', SLOW, () => {
    const { pick, text: edit } = mutator('bytes');
    const markers = [...'\x00\n\x7f\x80\x91\xc1\xc6\xd4\xdb\xdd\xdf\xff'];
    const outcomes = Array.from({ length: 3 * RUNS }, (_, run) => {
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

describe('a mutated wordlist pack', () => {
  it('gives a codec that round-trips, or a namemill error', () => {
    const damage = mutator('wordlists');
    const data = Uint8Array.of(0, 7, 255);
    const outcomes = Array.from({ length: RUNS }, () => {
      const [bytes, document] = mutatedPack(damage, LIST, ['x', '.', '\n']);
      try {
        const codec = dense({ words: openPack(bytes), bytes: data.length });
        expect(codec.decode(codec.encode(data))).toEqual(data);
        return true;
      } catch (error) {
        return refused(error, document);
      }
    });
    expectMixed(outcomes);
  });
});
