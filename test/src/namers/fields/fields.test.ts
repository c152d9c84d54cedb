import { describe, expect, it } from 'vitest';
import { cultures, id, invent, pattern, person, petname } from '../../../../src/index.js';
import { shippedPack } from '../../../../src/node/packs.js';

const people = (options) => person({ edition: 2, seed: 'fields', ...options });
const fieldsOf = (culture, name, options) => people({ culture, ...options }).fields(name);
const drawn = (namer, count) => namer.take(count).map((name) => namer.fields(name));

describe("a person's fields", () => {
  // The sorting forms are those of CLDR 48.
  it.each([
    ['en-US', 'Mary Smith', { given: 'Mary', surname: 'Smith', title: 'Ms.', initials: 'MS', sortName: 'Smith, Mary' }],
    ['nl', 'Jan van der Meer', { surname: 'van der Meer', initials: 'JvdM', sortName: 'Meer, Jan van der' }],
    ['ja', '山田 恵子', { initials: '山恵', sortName: '山田 恵子', reading: 'やまだ けいこ', latin: 'Yamada Keiko' }],
    ['zh-CN', '王伟', { given: '伟', latin: 'Wang Wei', sortName: '王 伟', reading: '' }],
    ['de', 'Jürgen Müller', { sex: 'male', title: 'Herr', latin: 'Juergen Mueller' }],
    ['es', 'Carmen García López', { surname: 'García López', title: 'Sra.', sortName: 'García López, Carmen' }],
    ['is', 'Anna Jónsdóttir', { sex: 'female', sortName: 'Anna Jónsdóttir' }],
    ['hu', 'Szabó Zsolt', { given: 'Zsolt', initials: 'SzZs' }],
    ['ga', 'Seán Ó hUiginn', { initials: 'SÓU' }],
    ['hi', 'स्मिता प्रसाद', { initials: 'स्मि.प्र' }],
    ['vi', 'Nguyễn Văn Hùng', { middle: 'Văn', sex: 'male' }],
  ])('%s: %s', (culture, name, expected) =>
    expect(fieldsOf(culture, name)).toMatchObject({ name, culture, ...expected }),
  );

  it('follow the layout, the script and the case', () => {
    const russian = fieldsOf('ru', 'IVANOVA ANNA PETROVNA', {
      parts: 3,
      surnameFirst: true,
      script: 'latin',
      case: 'upper',
    });
    expect(russian).toMatchObject({ given: 'ANNA', middle: 'PETROVNA', sex: 'female', title: 'g-zha' });
    expect(fieldsOf('ja-Latn', 'Yamada Keiko').reading).toBe('やまだ けいこ');
    expect(fieldsOf('de', 'Jürgen Müller'.normalize('NFD')).surname).toBe('Müller');
  });

  it('have a sex that agrees with every part', () => {
    for (const { name, sex } of drawn(people({ culture: 'ru', parts: 3 }), 500))
      expect([name, sex]).toEqual([name, /на /.test(name.replace(/^\S+ /, '')) ? 'female' : 'male']);
    for (const { name, sex } of drawn(people({ culture: 'norse' }), 300))
      expect([name, sex]).toEqual([name, name.endsWith('dottir') ? 'female' : 'male']);
    expect(new Set(drawn(people({ sex: 'male' }), 300).map(({ title }) => title))).toEqual(new Set(['Mr.']));
  });

  it('give a name that both sexes bear each in its proportion', () => {
    const pack = shippedPack('given-us');
    const [women, men] = ['female', 'male'].map((sex) => {
      const [row, totals] = [pack.text(sex, 'name').indexOf('Jordan'), pack.integers(sex, 'cumulative')];
      return (totals[row] - totals[row - 1]) / totals.at(-1);
    });
    const namer = people();
    const surnames = shippedPack('surnames-us').text('surname', 'name').slice(0, 5000);
    const female = surnames.filter((surname) => namer.fields(`Jordan ${surname}`).sex === 'female');
    expect(Math.abs(female.length / 5000 - women / (women + men))).toBeLessThan(0.02);
  });

  it('depend on the name alone, and change no draw', () => {
    const [plain, asked, other] = [people(), people(), people({ seed: 'other', maxLength: 40 })];
    for (let i = 0; i < 20; i++) {
      const name = plain.next();
      expect(asked.fields(asked.next())).toEqual(other.fields(name));
    }
  });

  it('keep to the edition of a key, as its name does', () => {
    const [plain, first] = [person({ culture: 'de' }), person({ culture: 'de', edition: 1 })];
    for (let key = 0; key < 200; key++) expect(plain.fields(plain.for(key))).toEqual(first.fields(first.for(key)));
    const name = plain.next();
    expect(plain.fields(name)).toEqual(person({ culture: 'de', edition: 'latest' }).fields(name));
  });

  it('name the edition that has them', () => {
    const old = person({ culture: 'ja', seed: 1 });
    const fields = old.fields(old.next());
    expect(Object.keys(fields)).toEqual([
      'name',
      'given',
      'middle',
      'surname',
      'sex',
      'title',
      'initials',
      'sortName',
      'culture',
    ]);
    for (const field of ['reading', 'latin', 'email']) expect(() => fields[field]).toThrow(/edition 2/);
    expect(() => old.fields('Nobody')).toThrow(/not one of these names/);
  });

  it('are whole for every culture', { tags: ['slow'] }, () => {
    for (const { id: culture, kind } of cultures()) {
      for (const fields of drawn(people({ culture }), 30)) {
        expect(fields.email).toMatch(/^[a-z]+\d*([._-][a-z]+\d*)*@example\.(com|net|org)$/);
        expect(fields.latin).toMatch(/^[A-Za-z' .-]+$/);
        const filled = [fields.given, fields.initials, fields.sortName, kind === 'fantasy' || fields.title];
        expect([fields.name, filled.every(Boolean)]).toEqual([fields.name, true]);
      }
    }
  });
});

describe('usernames', () => {
  const expectUnique = (options, count = Number.POSITIVE_INFINITY) => {
    const namer = people(options);
    const read = namer.source.names.fields.reader(['username']);
    const names = count < Number.POSITIVE_INFINITY ? namer.takeUnique(count) : [...namer.all()];
    expect(names.length).toBeGreaterThan(1000);
    expect(new Set(names.map((name) => read(name)[0])).size).toBe(names.length);
  };

  it('tell José from Jose', () => {
    const namer = people({ culture: 'es,en-US', parts: 1 });
    expect(['José', 'Jose'].map((name) => namer.fields(name).username).sort()).toEqual(['jose', 'jose2']);
  });

  it('are as unique as the names', () => expectUnique({ culture: 'zh-CN,ko,vi', maxLength: 2 }));

  it.for([
    [{ culture: 'ja' }],
    [{ culture: 'hu,de,sk', maxLength: 10 }],
    [{ culture: 'es,es-MX,pt-BR,fr', startsWith: 'Jos', maxLength: 14 }],
    [{ culture: 'ko,zh-TW', script: 'latin', case: 'kebab' }],
    [{ maxLength: 6 }],
    [{ culture: 'dark-elf,desert,goblin,en-GB' }, 50_000],
    [{ layout: '{given} {digits:2}', lists: 'small' }],
  ])('are unique for %j', { tags: ['slow'] }, ([options, count]) => expectUnique(options, count));

  it('come in a few shapes, made from the name, at the domain that is asked for', () => {
    const all = drawn(people({ culture: 'it', domain: 'Acme.Test' }), 300);
    expect(
      new Set(
        all.map(({ username }) =>
          username
            .replace(/[a-z]{2,}/g, 'w')
            .replace(/\d/g, '')
            .replace(/^[a-z](?<!w)/, 'i'),
        ),
      ).size,
    ).toBeGreaterThanOrEqual(4);
    for (const { latin, username, email } of all) {
      expect(email).toBe(`${username}@acme.test`);
      expect(latin.toLowerCase().replace(/[^a-z]/g, '')).toMatch(
        new RegExp(`^${username.replace(/\d/g, '').replace(/[._-]/g, '.*')}$`),
      );
    }
    for (const domain of ['', 'a b.com', 'a@b.com', 'münchen.de', '-a.com', 'a..com'])
      expect(() => people({ domain })).toThrow(/host name/);
  });
});

describe('neutral names', () => {
  it('are those that both sexes bear, with the title Mx or none', () => {
    const [neutral, women, men] = ['neutral', 'female', 'male'].map((sex) => people({ sex, parts: 1 }));
    for (const name of neutral.take(50))
      expect(women.score(name).probability * men.score(name).probability).toBeGreaterThan(0);
    expect(['Riley', 'Mary', 'James'].map((name) => neutral.indexOf(name) >= 0n)).toEqual([true, false, false]);
    expect(neutral.fields('Riley')).toMatchObject({ sex: 'neutral', title: 'Mx.' });
    expect(fieldsOf('de', 'Kim Müller', { sex: 'neutral' }).title).toBe('');
  });

  it.each(['ru', 'pl', 'cs', 'is', 'el'])('are refused in %s, with the reason', (culture) =>
    expect(() => person({ culture, sex: 'neutral' })).toThrow(/grammar makes the surname/),
  );
});

describe("other namers' fields", () => {
  it('are their slots', () => {
    const named = petname({ words: 4, seed: 1 });
    const name = named.next();
    const [adverb, adverb2, adjective, noun] = name.split('-');
    expect(named.fields(name)).toEqual({ name, adverb, adverb2, adjective, noun });
    const either = pattern(['{a}-{digits:2}', '{name}'], { dictionaries: { a: ['x'], name: ['y'] } });
    expect(either.fields('x-12')).toEqual({ name: 'x-12', a: 'x', digits: '12', name1: '' });
  });

  it('are the parts that counting finds, however the words run together', () => {
    const dictionaries = { w: ['a', 'aa', 'ab', 'b', 'ba'] };
    const namers = [
      pattern('{w}{w}{w}', { dictionaries, seed: 1 }),
      petname({ words: 3, separator: '', seed: 1 }),
      id({ length: 7, seed: 1 }),
      invent({ culture: 'dwarf', full: true, case: 'snake', seed: 1 }),
      people({ culture: 'hi', parts: 2 }),
    ];
    for (const namer of namers)
      for (const name of namer.take(40)) expect(namer.source.names.partsOf(name)).toEqual(namer.parts(name));
  });
});
