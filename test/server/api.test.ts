import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { CODEC_OPTIONS } from '../../src/node/codec-by-name.js';
import { ROOT } from '../support/cli.js';
import { invoke } from '../support/invoke.js';
import { startServer } from './start.js';

let server: Awaited<ReturnType<typeof startServer>>;
beforeAll(async () => {
  server = await startServer('--deadline', '60');
});
afterAll(async () => {
  await server.stop();
  expect(server.log()).not.toContain('Error');
});

const body = async (path) => (await server.get(path)).body;
const cli = async (line) => (await invoke(line.split(' '))).lines;
const cliJson = async (line) => JSON.parse((await cli(`${line} --json`))[0]);

describe('names', () => {
  it.each([
    ['petname', { words: 3, maxLength: 18, case: 'snake' }, '-w 3 --max-length 18 --case snake'],
    ['petname', { words: 1, lists: 'small', unique: true }, '-w 1 --lists small --unique'],
    ['petname', { language: 'es', nouns: 'animals' }, '--language es --nouns animals'],
    ['person', { born: '1980-1989', sex: 'female', unique: true }, '--born 1980-1989 --sex female --unique'],
    ['invent', { culture: 'fi', novel: true, temperature: 0.8 }, '--culture fi --novel --temperature 0.8'],
    ['id', { length: 12 }, '--length 12'],
    ['pattern', { templates: '{city}-{digits:2}' }, '{city}-{digits:2}'],
    ['pattern', { templates: '%J_%n', syntax: 'hhash' }, '%J_%n --syntax hhash'],
  ])("of %s %j are the command's, by GET and POST, whatever came before", async (namer, own, flags) => {
    const names = await cli(`${namer} ${flags} --seed 1e3 --count 20`);
    const options = { ...own, seed: '1e3', count: 20 };
    expect(names).toHaveLength(20);
    expect((await server.post(`/v1/${namer}`, options)).body).toEqual({ names });
    await server.post(`/v1/${namer}`, { ...options, seed: 'another' });
    expect(await body(`/v1/${namer}?${new URLSearchParams(options)}`)).toEqual({ names });
  });

  it('stay the same when a cached namer has turned to its fast path, and when it has been evicted', async () => {
    const names = await cli('petname --seed x --count 5');
    await server.get('/v1/petname?seed=y&count=10000');
    expect(await body('/v1/petname?seed=x&count=5')).toEqual({ names });
    for (let i = 0; i < 40; i++) await server.get(`/v1/petname?prefix=p${i}`);
    expect(await body('/v1/petname?seed=x&count=5')).toEqual({ names });
  });

  it('differ without a seed', async () => {
    expect(await body('/v1/petname?count=10')).not.toEqual(await body('/v1/petname?count=10'));
  });

  it('read flags, repeated parameters and JSON in a query', async () => {
    const lists = encodeURIComponent('{"a":["1","2","3"]}');
    const { names } = await body(
      `/v1/pattern?templates={a}&templates=x&dictionaries=${lists}&exclude=2&unique&count=3`,
    );
    expect(names.sort()).toEqual(['1', '3', 'x']);
    const [first, second] = (await body('/v1/petname?alliterate=true')).names[0].split('-');
    expect(first[0]).toBe(second[0]);
  });

  it('take an ending, and several texts to leave out', async () => {
    const { names } = await body('/v1/petname?endsWith=n&excludeContaining=a&excludeContaining=e&count=50');
    expect(names.filter((name) => /^[^ae]*n$/.test(name))).toHaveLength(50);
  });

  it('keep words such as __proto__ and constructor', async () => {
    const sent = '{"templates":"{constructor}","dictionaries":{"constructor":{"__proto__":1,"prototype":2}}}';
    const { body } = await server.send('/v1/pattern?unique&count=2', { method: 'POST', body: sent });
    expect(body.names.sort()).toEqual(['__proto__', 'prototype']);
  });

  it.each([
    [['Anna', 'Hanna', 'Johanna', 'Nina']],
    [{ Anna: 9, Hanna: 1, Nina: 3 }],
    [{ syllable: 'CV(C)', consonants: ['k', 'l'], vowels: ['a', 'o'], length: [2, 3] }],
  ])('come from a model of %j', async (from) => {
    const { lines } = await invoke('invent --from - --seed s --count 9'.split(' '), { input: JSON.stringify(from) });
    expect((await server.post('/v1/invent', { from, seed: 's', count: 9 })).body).toEqual({ names: lines });
  });

  it('make slugs of categories', async () => {
    const { body } = await server.post('/v1/slug', { words: 1, categories: { noun: ['animals'] }, count: 20 });
    expect(await cli('words noun.animals')).toEqual(expect.arrayContaining(body.names));
  });
});

describe('fields', () => {
  const objects = async (line) => (await cli(`${line} --json`)).map((row) => JSON.parse(row));
  const people = 'culture=pl:3,ja:1&script=latin&domain=acme.test';
  const flags = 'person --culture pl:3,ja:1 --script latin --domain acme.test';
  const print = '{title}|{surname:upper}|{email}';

  it.each([
    ['?seed=s&count=4&unique', '--seed s --count 4 --unique'],
    ['/at?index=9&shuffle=k&count=4', '--at 9 --shuffle k --count 4'],
  ])("of %s are the command's", async (route, picking) => {
    expect(await body(`/v1/person${route}&${people}&fields=sex,email&print=${print}`)).toEqual({
      names: await cli(`${flags} ${picking}`),
      fields: await objects(`${flags} ${picking} --fields sex,email`),
      lines: await cli(`${flags} ${picking} --print ${print}`),
    });
  });

  it("of a key are those of the key's edition, and cased by its language", async () => {
    const command = 'person --culture tr --for 3';
    expect(await body('/v1/person/for?culture=tr&key=3&fields=given&fields=email&print={name:upper}i')).toEqual({
      name: (await cli(command))[0],
      fields: (await objects(`${command} --fields given,email`))[0],
      line: (await cli(`${command} --print {name:upper}i`))[0],
    });
  });

  it('of other namers are their slots', async () => {
    const { names, fields } = (await server.post('/v1/petname', { count: 5, fields: ['adjective', 'noun'] })).body;
    expect(fields.map(({ adjective, noun }) => `${adjective}-${noun}`)).toEqual(names);
  });

  it.each([
    [{ fields: 'age', count: 0 }, 400, 'no field "age"'],
    [{ fields: [] }, 400, 'names no field'],
    [{ print: 'plain' }, 400, 'names no field'],
    [{ fields: Array(301).fill('name') }, 422, 'up to 300'],
    [{ print: '{name}'.repeat(300), count: 10_000 }, 422, 'Ask for less'],
  ])('are refused with the cause: %#', async (options, status, cause) => {
    expect(await server.post('/v1/person', options)).toMatchObject({
      status,
      body: { message: expect.stringContaining(cause) },
    });
  });

  it('are in the OpenAPI document', async () => {
    const { paths } = await body('/openapi.json');
    for (const route of ['', '/for', '/at']) {
      const { parameters, responses } = paths[`/v1/person${route}`].get;
      expect(parameters.map(({ name }) => name)).toEqual(
        expect.arrayContaining(['fields', 'print', 'script', 'domain']),
      );
      expect(responses[200].content['application/json'].schema.properties).toHaveProperty('fields');
    }
  });
});

describe('the other routes of a namer', () => {
  it('agree with the command', async () => {
    expect(await body('/v1/person/stats?draws=500')).toEqual(await cliJson('person --stats --draws 500'));
    expect(await body('/v1/person/score?name=Mary&parts=1')).toEqual(await cliJson('person --score Mary --parts 1'));
    expect((await body('/v1/id/for?key=007&salt=s')).name).toBe((await cli('id --for 007 --salt s'))[0]);
    expect(await body('/v1/petname/shortest?risk=0.1&draws=50')).toEqual(
      await cliJson('petname --risk 0.1 --draws 50'),
    );
    expect(await body('/v1/cultures')).toEqual(await cliJson('cultures'));
  });

  it('carry indexes past 2^53 as strings', async () => {
    const index = '123456789012345678901';
    const names = await cli(`petname -w 8 --shuffle k --at ${index} --count 2`);
    expect(await body(`/v1/petname/at?words=8&shuffle=k&index=${index}&count=2`)).toEqual({ names });
    expect(await body(`/v1/petname/index-of?words=8&shuffle=k&name=${names[0]}`)).toEqual({ index });
    const rounded = await server.send('/v1/petname/at', { method: 'POST', body: `{"words":8,"index":${index}}` });
    expect(rounded).toMatchObject({ status: 400, body: { message: expect.stringContaining('as strings') } });
  });

  it('validate ids', async () => {
    const [name] = await cli('id');
    expect(await body(`/v1/id/validate?name=${name.toUpperCase()}`)).toEqual({ valid: true, name });
    expect(await body('/v1/id/validate?name=zzz')).toEqual({ valid: false });
  });
});

describe("wordchain's route", () => {
  const chain = async (options) => (await server.post('/v1/random', options)).body.chain;

  it('gives two words of five letters for no body, {} and the zero values of Go', async () => {
    const zero = { length: 0, divider: '', prepend: '', postpend: '', seed: '', type: null };
    for (const options of [undefined, {}, zero]) expect(await chain(options)).toMatch(/^[a-z]{5}-[a-z]{5}$/);
    expect(new Set(await Promise.all([zero, zero, zero].map(chain))).size).toBeGreaterThan(1);
  });

  it('takes every option', async () => {
    const options = { divider: '_', length: 3, prepend: 'hello', postpend: 'adios', seed: 'main' };
    expect(await chain(options)).toBe(
      (await cli('petname -s _ --word-length 3 --prefix hello --suffix adios --seed main'))[0],
    );
    expect(await chain({ length: 4, type: ['adjective', 'adjective', 'noun'] })).toMatch(/^\w{4}-\w{4}-\w{4}$/);
  });
});

describe('codecs', () => {
  it('give the published vectors', async () => {
    expect(await body('/v1/encode/proquint?hex=7f000001')).toEqual({ text: 'lusab-babad', hex: '7f000001' });
    expect((await body('/v1/encode/bubblebabble?text=Pineapple')).text).toBe('xigak-nyryk-humil-bosek-sonax');
    const words = 'my own random words to have more fun'.split(' ');
    expect((await server.post('/v1/encode/mnemonic', { text: 'nice!', words })).body.text).toBe(
      'have words words to more to have to words words own random random my fun',
    );
  });

  it('bip39 takes a language, and finds one', async () => {
    const [hex, text] = ['7f'.repeat(16), '槍 疫 黴 嘗 倆 鬧 餓 賢 槍 疫 黴 卿'];
    expect(await body(`/v1/encode/bip39?hex=${hex}&language=zh-TW`)).toEqual({ text, hex });
    expect((await server.post('/v1/decode/bip39', { text })).body).toEqual({ hex, repairs: [], language: 'zh-Hant' });
    expect(await server.post('/v1/decode/bip39', { text, language: 'de' })).toMatchObject({ status: 400 });
  });

  it.each(Object.keys(CODEC_OPTIONS))('%s agrees with the command, and comes back', async (codec) => {
    const encoded = await body(`/v1/encode/${codec}?text=né&hash=sha256&salt=s&bytes=16`);
    expect(encoded).toEqual(await cliJson(`encode ${codec} --text né --hash sha256 --salt s --bytes 16`));
    expect(await body(`/v1/encode/${codec}/stats?bytes=16`)).toEqual(
      await cliJson(`encode ${codec} --stats --bytes 16`),
    );
    const decoded = await server.post(`/v1/decode/${codec}`, { text: encoded.text, bytes: 16 });
    expect(decoded).toMatchObject(codec === 'twoten' ? { status: 404 } : { body: { hex: encoded.hex, repairs: [] } });
  });

  it('say which words they repaired', async () => {
    const [word, ...rest] = (await body('/v1/encode/bytewords?hex=c0:ff:ee&repair=1')).text.split(' ');
    expect((await server.post('/v1/decode/bytewords', { text: `zzz ${rest.join(' ')}`, repair: 1 })).body).toEqual({
      hex: 'c0ffee',
      repairs: [{ position: 1, typed: 'zzz', word }],
    });
  });
});

describe('refusals', () => {
  it.each([
    ['/v1/petname', { dir: '.' }, 400, 'usage', 'no option "dir"'],
    ['/v1/petname', { packs: ['words.msgpack'] }, 400, 'usage', 'no option "packs"'],
    ['/v1/pattern', { templates: '{a}', dictionaries: { a: 'README.md' } }, 400, 'usage', 'dictionaries.a must be'],
    ['/v1/invent', { from: 'README.md' }, 400, 'usage', 'from must be'],
    ['/v1/petname', { exclude: 'README.md' }, 400, 'usage', 'exclude must be'],
    ['/v1/encode/dense', { hex: '00', words: 'README.md' }, 400, 'usage', 'words must be'],
    ['/v1/encode/dense?words=README.md', { hex: '00' }, 400, 'usage', 'words must be'],
    ['/v1/encode/pgp', { file: 'README.md' }, 400, 'usage', 'no option "file"'],
    ['/v1/encode/pgp', { hex: '-' }, 400, 'bad-data', 'not hex'],
    ['/v1/encode/pgp', { hex: '1:2' }, 400, 'bad-data', 'odd number'],
    ['/v1/encode/pgp', { hex: '00', text: '' }, 400, 'usage', 'either'],
    ['/v1/encode/pgp', { text: '', hash: 'md5', bytes: 17 }, 400, 'bad-data', '16 bytes'],
    ['/v1/petname', { words: '3' }, 400, 'usage', 'words must be'],
    ['/v1/petname', { words: 1.5 }, 400, 'usage', 'whole number'],
    ['/v1/petname', { words: 256, count: 0 }, 400, 'usage', '1 to 255'],
    ['/v1/petname', { case: 'shouty' }, 400, 'usage', 'kebab'],
    ['/v1/petname', { dictionaries: { verb: ['go'] } }, 400, 'usage', 'dictionaries.verb is unknown'],
    ['/v1/petname', [], 400, 'usage', 'JSON object'],
    ['/v1/petname?count=1', { count: 2 }, 400, 'usage', 'both'],
    ['/v1/petname?count=1&count=2', {}, 400, 'usage', '2 times'],
    ['/v1/petname?seed=%E9', {}, 400, 'usage', 'UTF-8'],
    ['/v1/pattern', {}, 400, 'usage', 'templates is missing'],
    ['/v1/petname/index-of', { name: 'no such' }, 400, 'bad-data', '"no such"'],
    ['/v1/petname', { maxLength: 2 }, 422, 'impossible', 'as short as 2'],
    ['/v1/pattern', { templates: '{hex:1}', unique: true, count: 17 }, 422, 'exhausted', 'after 16'],
    ['/v1/petname', { count: 10_001 }, 422, 'limit', 'up to 10000'],
    ['/v1/pattern', { templates: 'x'.repeat(2001) }, 422, 'limit', 'up to 2000 characters'],
    ['/v1/pattern', { templates: new Array(101).fill('x') }, 422, 'limit', 'up to 100 entries'],
    ['/v1/pattern', { templates: 'x'.repeat(2000), count: 10_000 }, 422, 'limit', 'Ask for less'],
    ['/v1/petname', { exclude: ['x'.repeat(1 << 20)] }, 413, 'limit', '1048576 bytes'],
    [`/v1/petname?seed=${'x'.repeat(17_000)}`, {}, 431, 'limit', 'POST'],
    ['/v1/sql', {}, 404, 'not-found', '/openapi.json'],
    ['/packs/manifest.json', {}, 404, 'not-found', 'no route'],
    ['/health', {}, 405, 'wrong-method', 'GET'],
  ])('case %#', async (path, options, status, code, message) => {
    expect(await server.post(path, options)).toMatchObject({
      status,
      body: { code, message: expect.stringContaining(message) },
    });
  });

  it.each([
    ['{"count": ', 400, 'not JSON'],
    [Buffer.from('{"seed":"é"}', 'latin1'), 400, 'UTF-8'],
    [`{"exclude":${'['.repeat(100_000)}${']'.repeat(100_000)}}`, 422, '16 levels'],
    [new Blob([' '.repeat((1 << 20) + 1)]).stream(), 413, 'bytes'],
  ])('of body %#', async (sent, status, message) => {
    expect(await server.send('/v1/petname', { method: 'POST', body: sent, duplex: 'half' })).toMatchObject({
      status,
      body: { message: expect.stringContaining(message) },
    });
  });

  it('name the methods that a route takes', async () => {
    const { status, headers } = await server.send('/v1/petname', { method: 'DELETE' });
    expect([status, headers.get('Allow')]).toEqual([405, 'GET, HEAD, POST']);
  });
});

describe('documents and files', () => {
  it('describe routes that answer with what they promise', async () => {
    const { paths } = await body('/openapi.json');
    const ids = Object.values(paths).flatMap((methods) => Object.values(methods).map((each) => each.operationId));
    expect(new Set(ids).size).toBe(ids.length);
    for (const [path, { get }] of Object.entries(paths)) {
      const needed = get.parameters?.find(({ required }) => required);
      const answer = await body(/encode\/[^/]+$/.test(path) ? `${path}?text=sixteen+letters.` : path);
      if (needed) expect(answer.message, path).toBe(`The option ${needed.name} is missing.`);
      else {
        const { items, required = items.required } = get.responses[200].content['application/json'].schema;
        expect(Object.keys(items ? answer[0] : answer), path).toEqual(expect.arrayContaining(required));
      }
    }
  });

  it.each(['person', 'petname', 'slug', 'id', 'pattern', 'invent'])(
    "offer all of %s's options that are data",
    async (namer) => {
      const library = await import('../../src/core.js');
      let known = [];
      try {
        library[namer](...(namer === 'pattern' ? ['x'] : []), { '?': 1 });
      } catch ({ message }) {
        known = /It takes (.*)\./.exec(message)[1].split(', ');
      }
      const offered = (await body('/openapi.json')).paths[`/v1/${namer}`].get.parameters.map(({ name }) => name);
      expect(known).toContain('seed');
      const code = ['random', 'packs', 'transforms', 'formatters'];
      expect(known.filter((option) => !offered.includes(option) && !code.includes(option))).toEqual([]);
    },
  );

  it('serve packs whole, and only once to a cache', async () => {
    const address = `${server.url}/packs/words-small.1.msgpack`;
    const response = await fetch(address);
    const shipped = readFileSync(join(ROOT, 'dist-data/words-small.1.msgpack'));
    expect(shipped.equals(Buffer.from(await response.arrayBuffer()))).toBe(true);
    expect((await fetch(address, { headers: { 'If-None-Match': response.headers.get('ETag') } })).status).toBe(304);
  });
});
