import { describe, expect, it } from 'vitest';
import * as core from '../../../../src/core.js';
import { petname, shortestPetname } from '../../../../src/index.js';
import * as lite from '../../../../src/lite.js';
import { shippedPack } from '../../../../src/node/packs.js';
import { scratch } from '../../../support/cli.js';
import { invoke } from '../../../support/invoke.js';
import { LANGUAGES } from './support.js';

describe.each(LANGUAGES)('petnames in %s', (language) => {
  const pack = shippedPack(`petnames-${language}`);

  it('have 200 adjectives and 400 nouns, 100 of them animals, and say who wrote them', () => {
    expect(pack.rows('adjective')).toBeGreaterThanOrEqual(200);
    expect(petname({ language, words: 1 }).size).toBeGreaterThanOrEqual(400);
    expect(petname({ language, words: 1, nouns: 'animals' }).size).toBeGreaterThanOrEqual(100);
    expect(pack.sources.map(({ name }) => name)).toContain('model-written');
  });

  it('are equally likely, numbered, and as many in ASCII', () => {
    const [own, latin] = [{}, { fit: 'dns-label' }].map((options) => petname({ language, words: 3, ...options }));
    expect(own.stats()).toMatchObject({ exact: true, edition: 2 });
    expect(own.stats().entropyBits).toBeCloseTo(Math.log2(Number(own.size)), 10);
    expect(latin.size).toBe(own.size);
    for (const names of [own, latin]) expect(names.indexOf(names.at(own.size - 1n))).toBe(own.size - 1n);
  });

  it('need their own pack alone, in core and in lite', () => {
    for (const options of [{ words: 4 }, { separator: '', nouns: 'animals' }]) {
      const expected = petname({ language, ...options, seed: 1 }).take(300);
      for (const entry of [core, lite])
        expect(entry.petname({ language, ...options, packs: [pack], seed: 1 }).take(300)).toEqual(expected);
    }
  });
});

it.each([
  ['de', 'schneller-fuchs schnelle-eule schnelles-pferd edler-luchs sehr-kluge-eule', 'schnelle-fuchs fuchs-schneller'],
  ['es', 'tortuga-tranquila lince-tranquilo águila-soñadora nutria-muy-feliz', 'tortuga-tranquilo lluvia-dorada'],
  ['fr', 'renard-vif loutre-vive loutre-douce hibou-très-curieux', 'loutre-vif vif-renard pluie-dorée'],
  ['it', 'volpe-astuta lupo-astuto lince-sognatrice gru-molto-felice', 'volpe-astuto alba-dorata'],
  ['pt', 'raposa-brincalhona lobo-brincalhão coruja-muito-sábia', 'raposa-brincalhão chuva-dourada'],
  ['tr', 'hızlı-tilki çok-hızlı-tilki', 'tilki-hızlı'],
])('%s has its own order and agreement', (language, right, wrong) => {
  const isName = (name) => Boolean(petname({ language, words: name.split('-').length }).parts(name));
  expect(right.split(' ').filter((name) => !isName(name))).toEqual([]);
  expect(wrong.split(' ').filter(isName)).toEqual([]);
});

it.each([
  ['de', { script: 'latin' }, 'kuehner-loewe'],
  ['de', { fit: 'identifier' }, 'grosser_baer'],
  ['tr', { case: 'upper' }, 'İYİ TİLKİ'],
  ['tr', { case: 'pascal' }, 'Işıltılıİnci'],
  ['tr', { case: 'pascal', script: 'latin' }, 'IsiltiliInci'],
  ['es', { fit: 'azure-storage' }, 'ciguenarisuena'],
])('%s is spelt by its own custom under %j', (language, options, name) => {
  expect(petname({ language, ...options }).parts(name)).toBeDefined();
});

describe('the option language', () => {
  const named = (language, options) => petname({ language, ...options }).for('key');

  it('goes by the first part of a tag', () => {
    expect(['de-AT', 'DE', 'de_CH.UTF-8'].map((tag) => named(tag))).toEqual(Array(3).fill(named('de')));
    expect(['en', 'en_GB'].map((tag) => named(tag, { lists: 'small' }))).toEqual(
      Array(2).fill(named(undefined, { lists: 'small' })),
    );
  });

  it('says why it cannot serve', () => {
    expect(() => named('nl')).toThrow('Use one of de, en, es, fr, it, pt, tr');
    expect(() => named('de', { edition: 1 })).toThrow('new in edition 2');
    expect(() => named('de', { words: 5 })).toThrow('up to 4 words');
    expect(() => named('de', { lists: 'small' })).toThrow('option lists');
    expect(() => named('de', { dictionaries: { noun: ['otter'] } })).toThrow('option dictionaries');
    expect(() => core.petname({ language: 'de' })).toThrow("import petnamesDe from 'namemill/packs/petnames-de';");
    expect(() => shortestPetname({ language: 'de', edition: 1, draws: 9, risk: 0.1 })).toThrow('new in edition 2');
    expect(() => shortestPetname({ language: 'de', draws: 1e9, risk: 0.1 })).toThrow('up to 4 words');
  });

  it("is still the list reader's flag where it cannot choose the words", async () => {
    const cwd = scratch({ 'out.txt': 'TİLKİ\n', 'adjectives.txt': 'calm', 'nouns.txt': 'otter' });
    const run = (flags) => invoke(`petname --for key ${flags}`.trim().split(' '), { cwd });
    for (const [language, others] of [
      ['pl', '--exclude out.txt'],
      ['tr', '--exclude out.txt --edition 1'],
      ['tr', '--exclude out.txt --lists small'],
      ['tr', '--dir .'],
    ]) {
      const { lines, stderr } = await run(`--language ${language} ${others}`);
      expect([lines, stderr]).toEqual([(await run(others)).lines, expect.stringContaining('--language')]);
    }
    const { lines } = await invoke('petname --language tr -w 1 --all --exclude out.txt'.split(' '), { cwd });
    expect([lines.includes('kirpi'), lines.includes('tilki')]).toEqual([true, false]);
  });
});
