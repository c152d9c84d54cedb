import { allLocales } from '@faker-js/faker';
import { describe, expect, it } from 'vitest';
import * as core from '../../../../src/core.js';
import { cultures, person } from '../../../../src/index.js';
import { shippedPack } from '../../../../src/node/packs.js';
import { invoke } from '../../../support/invoke.js';
import { sweep } from '../../../support/slow.js';

const REAL = cultures().filter(({ kind }) => kind === 'real');
const SAMPLE = ['es', 'is', 'ja', 'ru'];
const namesOf = (id, group, edition) => shippedPack(`culture-${id}`, edition).text(group, 'name');
const all = (culture, options) => [...person({ culture, ...options }).all()];
const slotsOf = (options) => {
  const names = person({ seed: 1, ...options });
  return names
    .parts(names.next())
    .map(({ slot }) => slot)
    .join(' ');
};

describe('the real cultures', () => {
  it('are at least 76, and none is a near copy of another', () => {
    expect(REAL.length).toBeGreaterThanOrEqual(76);
    const sets = REAL.map(({ id }) => new Set(['female', 'male', 'surname'].flatMap((group) => namesOf(id, group))));
    for (const [i, one] of sets.entries()) {
      for (const [j, other] of sets.slice(0, i).entries()) {
        const shared = [...one].filter((name) => other.has(name)).length;
        expect(shared / (one.size + other.size - shared), `${REAL[i].id} ${REAL[j].id}`).toBeLessThan(0.5);
      }
    }
  });

  sweep(
    REAL.map(({ id }) => id),
    (id) => SAMPLE.includes(id),
  )('%s loads alone, and each name has one reading', (culture) => {
    const packs = culture === 'en-US' ? ['given-us', 'surnames-us'] : [`culture-${culture}`];
    const names = core.person({
      culture,
      packs: packs.map((name) => shippedPack(name)),
      edition: 'latest',
      reversible: true,
      seed: 1,
    });
    for (const name of names.take(20)) expect(names.at(names.indexOf(name))).toBe(name);
    expect(names.stats().exact).toBe(true);
  });

  it('keep their seeded names', () => {
    const first = cultures({ edition: 1 }).filter(({ kind }) => kind === 'real');
    expect(
      first.map(({ id }) => `${id} ${person({ culture: id, seed: 'demo' }).take(2).join(', ')}`),
    ).toMatchSnapshot();
  });
});

describe('order and parts', () => {
  it.each([
    [{ culture: 'ja' }, 'surname given'],
    [{ culture: 'hu', parts: 3 }, 'surname given middle'],
    [{ culture: 'vi' }, 'surname given'],
    [{ culture: 'es' }, 'given surname surname'],
    [{ culture: 'pt-PT', parts: 2 }, 'given surname'],
    [{ culture: 'es', parts: 4, surnameFirst: true }, 'surname surname given middle'],
    [{ culture: 'zh', parts: 1 }, 'given'],
    [{ culture: 'vi', edition: 2 }, 'surname middle given'],
    [{ culture: 'vi', edition: 2, parts: 2 }, 'surname given'],
    [{ culture: 'mr', parts: 2 }, 'given surname'],
    [{ culture: 'mr', surnameFirst: true }, 'surname given middle'],
  ])('%j is %s', (options, slots) => expect(slotsOf(options)).toBe(slots));

  it('has no space in Chinese and Korean', () => {
    expect(person({ culture: 'ko' }).score('김민준').probability).toBeGreaterThan(0);
    expect(person({ culture: 'zh' }).score('欧阳秀英').probability).toBeGreaterThan(0);
    expect(person({ culture: 'zh' }).score('王 秀英').probability).toBe(0);
  });

  it('refuses parts and years that a culture does not have', () => {
    expect(() => person({ culture: 'ja', parts: 3 })).toThrow('have up to 2 parts');
    expect(() => person({ culture: 'ru', parts: 4 })).toThrow('have up to 3 parts');
    expect(() => person({ culture: 'ja', layout: '{middle}' })).toThrow('The slots are {given}, {surname},');
    expect(() => person({ culture: 'pl', born: 1985 })).toThrow('pl has no years of birth');
  });
});

describe('agreement with sex', () => {
  it.each([
    ['pl', 'Anna Kowalska', 'Anna Kowalski', 'Jan Kowalski', 'Jan Kowalska'],
    ['ru', 'Анна Иванова', 'Анна Иванов', 'Иван Петров', 'Иван Петрова'],
    ['uk', 'Оксана Ковальська', 'Оксана Ковальський', 'Степан Шевченко', 'Степан Ковальська'],
    ['cs', 'Jana Vaňková', 'Jana Vaněk', 'Petr Černý', 'Petr Černá'],
    ['sk', 'Jana Kováčová', 'Jana Kováč', 'Jozef Kováč', 'Jozef Kováčová'],
    ['lv', 'Līga Bērziņa', 'Līga Bērziņš', 'Jānis Balodis', 'Jānis Balode'],
    ['lt', 'Rūta Kazlauskaitė', 'Rūta Kazlauskas', 'Jonas Butkus', 'Jonas Butkutė'],
    ['el', 'Μαρία Παπαδοπούλου', 'Μαρία Παπαδόπουλος', 'Νικόλαος Παπαδάκης', 'Νικόλαος Παπαδάκη'],
    ['is', 'Björk Guðmundsdóttir', 'Björk Guðmundsson', 'Jón Pálsson', 'Jón Pálsdóttir'],
    ['ga', 'Máire Ní Bhriain', 'Máire Ó Briain', 'Seán Ó Briain', 'Seán Ní Bhriain'],
  ])('%s has %s and not %s', (culture, ...names) => {
    const drawn = names.map((name) => person({ culture }).score(name).probability > 0);
    expect(drawn).toEqual([true, false, true, false]);
  });

  it.each([
    ['ru', 'ru', 1],
    ['cs', 'cs_CZ', 0.98],
    ['mk', 'mk', 0.98],
    ['lv', 'lv', 0.96],
    ['sk', 'sk', 0.94],
  ])("the rules of %s give the locale's own feminine surnames", (id, locale, share) => {
    const theirs = allLocales[locale].person.last_name.female;
    const ours = new Set(namesOf(id, 'surname-female', 1));
    expect(theirs.filter((name) => ours.has(name)).length / theirs.length).toBeGreaterThanOrEqual(share);
  });

  it('holds for patronymics, and when the surname comes first', () => {
    for (const name of person({ culture: 'ru', parts: 3, surnameFirst: true, edition: 'latest', seed: 1 }).take(2000)) {
      const [surname, given, patronymic] = name.split(' ');
      const isWoman = namesOf('ru', 'female').includes(given);
      expect(
        [
          /(ова|ева|ёва|ина|ая)$/.test(surname) || (isWoman && !/(ов|ев|ёв|ин|ий)$/.test(surname)),
          patronymic.endsWith('на'),
        ],
        name,
      ).toEqual([isWoman, isWoman]);
    }
  });

  it('gives each sex half the draws, or with uniform each name the same odds', () => {
    const [women, men] = ['female', 'male'].map((sex) => all('is', { sex, edition: 1 }));
    const names = person({ culture: 'is', edition: 1 });
    expect(women.reduce((sum, name) => sum + names.score(name).probability, 0)).toBeCloseTo(0.5, 9);
    const even = person({ culture: 'is', uniform: true, edition: 1 });
    expect(even.size).toBe(BigInt(women.length + men.length));
    for (const name of [women[0], men[0]]) expect(1 / even.score(name).probability).toBeCloseTo(Number(even.size), 6);
  });
});

describe('spelling', () => {
  it('keeps particles in lower case', () => {
    expect(person({ culture: 'nl' }).score('Kees van der Meer').probability).toBeGreaterThan(0);
  });

  it('pairs i with İ and ı with I in Turkish and Azerbaijani', () => {
    expect(all('tr', { layout: '{surname}', case: 'upper' })).toEqual(expect.arrayContaining(['DEMİR', 'YILDIRIM']));
    expect(all('tr', { layout: '{surname:lower}' })).toContain('ışık');
    expect(all('az', { parts: 1, case: 'lower' })).toContain('ilham');
  });

  it('with safe, loses profanity and keeps ordinary names', () => {
    expect(all('en-IN', { parts: 1 })).toContain('Anal');
    expect(all('en-IN', { parts: 1, safe: true })).not.toContain('Anal');
    expect(all('fi', { parts: 1, safe: true })).toContain('Seppo');
    expect(all('pt-PT', { layout: '{surname}', safe: true })).toContain('Pinto');
  });
});

describe('tags', () => {
  it.each([
    ['PL', 'pl'],
    ['pl_PL.UTF-8', 'pl'],
    ['pt_br', 'pt-BR'],
    ['zh', 'zh-CN'],
    ['zh-Hant-TW', 'zh-TW'],
    ['no-NO', 'nb'],
    ['de-AT', 'de'],
    ['en', 'en-US'],
  ])('%s means %s', (tag, id) => {
    expect(person({ culture: tag, seed: 1 }).take(5)).toEqual(person({ culture: id, seed: 1 }).take(5));
  });

  it.each(['xx', '__proto__', ''])('%j is refused with the choices', async (tag) => {
    const { status, stderr } = await invoke(['person', '--culture', tag]);
    expect([status, stderr]).toEqual([2, expect.stringContaining('pl, pt-BR, pt-PT')]);
  });

  it.each([
    [
      'en-GB --seed 1',
      /Edition 1 has no culture en-GB, so these are names of en-US, of another country.*--edition latest/,
    ],
    ['sr-Cyrl --for 1', /names of sr, in another script/],
    ['en-JM', /no culture en-JM, so these are names of en-US, of another country/],
    ['zh-HK', /no names of its own, so these are those of zh-TW/],
    ['en-KE --seed 1', /Edition 1 has no culture en-KE.*--edition latest/],
    ['en-US+zh-CN', /"en-US\+zh-CN" gives only en-US. Write a mix/],
    ...['en-GB', 'en-US,zh-CN', 'sr-Cyrl', 'pl_PL.UTF-8', 'pt', 'zh-Hant', 'ta --seed 1'].map((flags) => [flags, /^$/]),
  ])('--culture %s says %s', async (flags, notice) => {
    expect(await invoke(['person', '--culture', ...flags.split(' ')])).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(notice),
    });
  });

  it('says which pack to import when there is none', () => {
    expect(() => core.person({ culture: 'pl' })).toThrow('namemill/packs/culture-');
  });

  it('are listed by the cultures command', async () => {
    const listed = JSON.parse((await invoke(['cultures', '--json'])).stdout);
    expect(listed.find(({ id }) => id === 'pl')).toMatchObject({
      kind: 'real',
      groups: ['female', 'male', 'surname', 'surname-female'],
    });
    expect(listed.filter(({ frequencies }) => frequencies === 'counted').map(({ id }) => id)).toEqual(['en-US']);
    expect((await invoke(['cultures'])).lines).toHaveLength(listed.length);
  });
});
