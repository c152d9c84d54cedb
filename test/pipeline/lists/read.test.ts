import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { parseCells, splitCells } from '../../../pipeline/lists/delimited.js';
import { summarise } from '../../../pipeline/lists/summary.js';
import { NamemillError } from '../../../src/errors.js';
import { list, read, workbook, zip } from './support.js';

const CLEAN = 'name,count\nMüller,1204\nde la Cruz,87\nZoë,6\n';
const ROWS = [
  ['Müller', 1204],
  ['de la Cruz', 87],
  ['Zoë', 6],
];

describe('one list, however it was saved', () => {
  test.each(
    Object.entries({
      clean: CLEAN,
      'a byte-order mark': `\ufeff${CLEAN}`,
      'UTF-16 with a mark': iconv.encode(CLEAN, 'utf-16le', { addBOM: true }),
      'UTF-16BE without one': iconv.encode(CLEAN, 'utf-16be'),
      'Windows-1252': iconv.encode(CLEAN, 'windows-1252'),
      'decomposed letters': CLEAN.normalize('NFD'),
      CR: CLEAN.replaceAll('\n', '\r'),
      'doubled CR': CLEAN.replaceAll('\n', '\r\r\n'),
      'Ctrl-Z': `${CLEAN}\x1a`,
      tabs: CLEAN.replaceAll(',', '\t'),
      'spaces after commas': CLEAN.replaceAll(',', ', '),
      'single spaces': CLEAN.replaceAll(',', ' '),
      'uniq -c': '   1204 Müller\n     87 de la Cruz\n      6 Zoë\n',
      'a sep line': `sep=|\n${CLEAN.replaceAll(',', '|')}`,
      'no header': CLEAN.slice(11),
      'swapped columns': 'N,SURNAME\n1204,Müller\n87,de la Cruz\n6,Zoë',
      'a pandas index': ',name,count\n0,Müller,1204\n1,de la Cruz,87\n2,Zoë,6',
      'ranks and no header': '1,Müller,1204\n2,de la Cruz,87\n3,Zoë,6',
      'quoted thousands': 'name,count\n"Müller","1,204"\nde la Cruz,87\nZoë,6',
      French: 'Prénom;Nombre\nMüller;1\u202f204\nde la Cruz;87,0\nZoë;6',
      Spanish: 'Nombre;Frecuencia\nMüller;1.204,00\nde la Cruz;87\nZoë;6',
      Polish: 'Nazwisko aktualne;Liczba\nMüller;1204\nde la Cruz;87\nZoë;6',
      Swiss: "Name;Anzahl\nMüller;1'204\nde la Cruz;87\nZoë;6",
      'a title, a total and a footnote': `Names by count, 2020\nPrinted today\n\n${CLEAN}\nTotal,1297\n\nSource: our files\n`,
      'a total first': CLEAN.replace('\n', '\nInsgesamt,1297\n'),
      'a total without a label': `${CLEAN},1297`,
      'a total that settles the mark': 'Müller\t1.204\nde la Cruz\t87\nZoë\t6\nSumme\t1.297',
      comments: `# members, all\n${CLEAN}# end`,
      'two files joined': CLEAN.replace('Zoë', 'name,count\nZoë'),
      'a running total': 'name,cumulative\nMüller,1204\nde la Cruz,1291\nZoë,1297',
      'JSON pairs': JSON.stringify(ROWS),
      'a JSON object': JSON.stringify(Object.fromEntries(ROWS)),
      'wrapped JSON records': JSON.stringify({
        version: 2,
        data: ROWS.map(([name, count]) => ({ count, name, tags: [] })),
      }),
      'JSON columns': JSON.stringify({ name: ROWS.map((row) => row[0]), count: ROWS.map((row) => row[1]) }),
      'JSON Lines': ROWS.map(([name, count]) => JSON.stringify({ name, count })).join('\n'),
      xlsx: workbook({ About: [['Our members']], Data: [['Members'], [], ['Name', 'Count'], ...ROWS] }),
      gzip: gzipSync(CLEAN),
      'a zip with clutter': zip({ 'a/n.csv': CLEAN, 'a/n.xlsx': '', 'ReadMe.txt': 'x', '__MACOSX/a/._n.csv': 'x' }),
    }),
  )('%s', async (_, content) => {
    expect(await read(content)).toBe('Müller=1204 de la Cruz=87 Zoë=6');
  });

  test('a clean file has nothing to report', async () => {
    expect(summarise((await list(CLEAN)).account)).toEqual([]);
  });
});

describe('what is a name', () => {
  test.each([
    ['Null\nNA\nTrue\nNan\n__proto__\nconstructor', 'Null=1 NA=1 True=1 Nan=1 __proto__=1 constructor=1'],
    ['anna,2\nAnna,3\nanna,2\nMary  Ann,1\nmary\u00a0ann,2', 'anna=7 mary ann=3'],
    ['Weiß\nWeiss', 'Weiß=1 Weiss=1'],
    ['MCDONALD\nWEIß', 'McDonald=1 Weiß=1'],
    ['first name,n\nMACKENZIE,2', 'Mackenzie=2'],
    ['a,0.1\na,0.2\nb,0', 'a=0.3'],
    ['Smith, John\nDoe, Jane', 'Smith, John=1 Doe, Jane=1'],
    ['Anna\nSmith, John\nBo', 'Anna=1 Smith, John=1 Bo=1'],
    ['Anna, Bo, Cy\n', 'Anna=1 Bo=1 Cy=1'],
    ['```csv\nname\n"Mary\nAnn"\nBo\n```', 'Mary Ann=1 Bo=1'],
    ['Anna,１２', 'Anna=12'],
    ['Club list\nName\nAnn', 'Ann=1'],
    ['Members\n\nName\nAnn', 'Ann=1'],
    ['Lee, Jo\nName, Ann\nLast, Bo', 'Lee, Jo=1 Name, Ann=1 Last, Bo=1'],
    ['Ann: 5\nBo: 3', 'Ann=5 Bo=3'],
    ['ANN\nMcDONALD', 'Ann=1 McDonald=1'],
    ['OBRIEN\ntrue', "O'Brien=1 True=1"],
    ['Anna,\nBo,\n', 'Anna=1 Bo=1'],
    ['1. Anna\n2. Bo\n', 'Anna=1 Bo=1'],
    ['- Anna\n- Bo\n', 'Anna=1 Bo=1'],
    ['name\nAnna\nAnna', 'Anna=2'],
    ['first\nsecond\nname\ntotal', 'first=1 second=1 name=1 total=1'],
    ['total\nzero', 'total=1 zero=1'],
    ['count,233\nsum,1482\nbaby,9\nsumme,252', 'count=233 sum=1482 baby=9 summe=252'],
    ['Smith,900\nTotal,4', 'Smith=900 Total=4'],
    ['Lee,5\nSum,5', 'Lee=5 Sum=5'],
    ['id,name,age\n7,Anna,31\n9,Bo,44', 'Anna=1 Bo=1'],
    ['name,frequency,cumulative_frequency\nAa,1.5,1.5\nBb,0.0,1.5\nCc,0.0,1.6', 'Aa=1.5 Bb=0.05 Cc=0.05'],
    ['name,cumulative_frequency\nAa,1.5\nBb,1.6\nCc,1.6', 'Aa=1.5 Bb=0.05 Cc=0.05'],
  ])('%j', async (content, expected) => {
    expect(await read(content)).toBe(expected);
  });

  test('a surname that a spreadsheet made a truth value', async () => {
    expect(
      await read(
        workbook({
          A: [
            ['name', 'count'],
            [true, 3],
            ['OBRIEN', 2],
          ],
        }),
      ),
    ).toBe("True=3 O'Brien=2");
  });

  test('a catch-all row is an uncovered share', async () => {
    const { entries, account } = await list('name,count\nLEE,30\nALL OTHER NAMES,10');
    expect([entries, account.uncoveredShare]).toEqual([[['Lee', 30]], 0.25]);
  });

  test.each([
    ['CALM-OTTER\nLAX', 'CALM-OTTER=1 LAX=1'],
    ['name\nadmin\nall others', 'name=1 admin=1 all others=1'],
    ['Apollo 11\nApollo 13', 'Apollo 11=1 Apollo 13=1'],
    ['#ff0000\n# red', '#ff0000=1'],
    ['', ''],
    ['name,count\nOBRIEN,3\nALL OTHER NAMES,1', "O'Brien=3"],
  ])('verbatim %j', async (content, expected) => {
    expect(await read(content, { verbatim: true })).toBe(expected);
  });
});

describe('official downloads', () => {
  const national = zip({
    'yob1990.txt': 'Ann,F,5\r\nBaby,M,9\r\n',
    'yob1991.txt': 'Ann,F,6\r\nJo,M,7\r\n',
    'NationalReadMe.pdf': '%PDF-',
  });
  const states = zip({ 'AK.TXT': 'AK,F,1990,Ann,5\r\n', 'TX.TXT': 'TX,F,1990,Ann,8\r\nTX,M,1991,Jo,7\r\n' });
  test.each([
    [national, {}, 'Ann=11 Jo=7'],
    [national, { where: ['year=1991', 'sex=female'] }, 'Ann=6'],
    [national, { member: '*1990*' }, 'Ann=5'],
    [states, { where: ['state=tx', 'year=1990', 'year=1991'] }, 'Ann=8 Jo=7'],
    ['sexe;prenom;periode;valeur;rang\n1;LÉO;2020;15;1\n2;ZOÉ;2020;10;1', { where: ['sexe=F'] }, 'Zoé=10'],
    ['sexe;preusuel;annais;dpt;nombre\n1;LÉO;2020;75;15\n1;LÉO;XXXX;XX;3', {}, 'Léo=18'],
  ])('%#', async (content, options, expected) => {
    expect(await read(content, options)).toBe(expected);
  });
});

describe('an ambiguous file names the flag that settles it', () => {
  test.each([
    ['Anna\t1.204\nBo\t6', /line 1.*--decimal/, { decimal: ',' }, 'Anna=1204 Bo=6'],
    ['first name,last name\nAnna,Lee', /--name-column/, { nameColumn: 'Last_Name' }, 'Lee=1'],
    ['Lee,Anna\nKim,Bo', /--delimiter none/, { delimiter: 'none' }, 'Lee,Anna=1 Kim,Bo=1'],
    ['name,2019,2020\nAnna,4,5\nBo,7,9', /--weight-column/, { weightColumn: '2020' }, 'Anna=5 Bo=9'],
    ['dwarf,beards\nGimli,4', /line 1.*--header/, { header: true }, 'Gimli=4'],
    [iconv.encode('Иван\nОльга', 'windows-1251'), /--encoding/, { encoding: 'cp1251' }, 'Иван=1 Ольга=1'],
    [
      iconv.encode('Ewa\nMałgorzata', 'windows-1250'),
      /line 2.*--encoding/,
      { encoding: 'cp1250' },
      'Ewa=1 Małgorzata=1',
    ],
    [workbook({ Girls: [['Anna']], Boys: [['Bo']] }), /--sheet.*Boys/, { sheet: 'boys' }, 'Bo=1'],
    ['{"girls": ["Anna"], "boys": ["Bo"]}', /--sheet.*boys/, { sheet: 'boys' }, 'Bo=1'],
    [zip({ 'a.txt': 'Anna', 'b.txt': 'Bo' }), /--member.*b\.txt/, { member: 'b.txt' }, 'Bo=1'],
  ])('%#', async (content, message, options, expected) => {
    await expect(list(content)).rejects.toMatchObject({ code: 'ambiguous', message: expect.stringMatching(message) });
    expect(await read(content, options)).toBe(expected);
  });
});

describe('bad data names its file and line', () => {
  test.each([
    ['name,count\n\nAnna,-3', 'names.txt, line 3: the weight "-3" is negative'],
    ['name,count,note\r\nAnna,3,"a\r\nb\r\n"\r\nBo,many,', 'names.txt, line 5: the weight "many" is not a number'],
    ['Anna,3\nBo,NaN\nCy,4', 'line 2: the weight "NaN" is not a number'],
    ['Anna,3\nBo,x\nCy,y', 'line 2: the weight "x" is not a number'],
    ['Anna,3\nBo,1e999', 'line 2: the weight "1e999" is above'],
    ['Anna,3\nBo,4\n\nCy', 'line 4: the weight is missing'],
    ['Anna,3\nBo,4\n\nMary Ann,many', 'line 4: the weight "many"'],
    ['Anna\nBo,4\nCy,5', 'line 1: the weight is missing'],
    ['name,count\nAnna,1,204\nBo,4', 'line 2: this has 3 values'],
    ['name;count\nAnna;1,5\nBo;2.5', 'line 3: the weight "2.5" uses another decimal mark'],
    ['name,cumulative\nAnna,5\nBo,4', 'line 3: the cumulative weight falls'],
    ['name,count\nAnna,3\n"Bo,4\nCy,5', 'line 3: a quote is never closed'],
    ['[{"name":"Anna","count":1},{"name":"Bo","count":-1}]', 'item 2: the weight "-1" is negative'],
    ['["Anna",\n"Bo" "Cy"]', 'line 2: not valid JSON'],
    [workbook({ A: [[], ['name', 'count'], [], ['Anna', -1]] }), 'row 4: the weight "-1" is negative'],
    [zip({ 'a.csv': 'Anna,1\nBo,-1' }), 'names.txt:a.csv, line 2'],
    [zip({ 'a.csv': CLEAN }).subarray(0, 60), 'Cannot unpack names.txt'],
    [Buffer.concat([Buffer.from('Zoë\nRené\n'), Buffer.from([0x4d, 0xfc])]), 'line 3: the bytes are not valid utf-8'],
    [Buffer.from([0x89, 0x50, 0x4e, 0x47, 0, 0, 0, 13]), 'is not text'],
    ['x'.repeat(1001), 'line 1: a name may have 1000 characters'],
    ['name,count\n', 'holds no names'],
    ['', 'holds no names'],
    ['ANN   2.629  2.629  1\nBO    x.073  3.702  2\nCY    1.035 14.736  3', 'line 2: the weight "x.073"'],
    ['\n'.repeat(5_000_001), 'over 5 million lines'],
    ['sex,count\nF,3\nM,4', 'has no column of names'],
    ['Ann,F,n/a\nBo,M,4\nCy,M,5', 'line 1: the weight "n/a"'],
    [iconv.encode('艰刘唤趁', 'gbk'), '--encoding'],
  ])('%#', async (content, message) => {
    await expect(list(content)).rejects.toThrow(message);
  });
});

describe('properties', () => {
  const textOf = (...pieces) => fc.array(fc.constantFrom(...pieces), { maxLength: 30 }).map((parts) => parts.join(''));

  test('splitting text without quotes agrees with csv-parse', () => {
    fc.assert(
      fc.property(textOf('a', 'é', ' ', ',', '\t', '\n'), fc.constantFrom(',', '\t'), (text, delimiter) => {
        expect(splitCells(`${text}z`, delimiter)).toEqual(parseCells(`${text}z`, delimiter));
      }),
      { seed: 1, numRuns: 500 },
    );
  });

  test('any text gives names with positive weights, or one of our errors', async () => {
    const text = textOf(
      'name',
      'count',
      'cum',
      'Total',
      'Bo',
      '1',
      '0',
      '1.204',
      '-',
      ',',
      ';',
      '\t',
      ' ',
      '"',
      '\n',
      '\n',
      '#',
      '[',
      ']',
    );
    await fc.assert(
      fc.asyncProperty(
        text,
        fc.constantFrom({}, { header: true }, { header: false }, { verbatim: true }),
        async (content, options) => {
          const result = await list(content, options).catch((error) => error);
          if (result instanceof Error) expect(result).toBeInstanceOf(NamemillError);
          else expect(result.entries.filter(([name, weight]) => name === '' || !(weight > 0))).toEqual([]);
        },
      ),
      { seed: 1, numRuns: 3000 },
    );
  });
});
