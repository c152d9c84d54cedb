/** Each format against its specification or another implementation. */
import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { entropyToMnemonic } from '@scure/bip39';
import { wordlist as english } from '@scure/bip39/wordlists/english.js';
import { wordlist as japanese } from '@scure/bip39/wordlists/japanese.js';
import { wordlist as spanish } from '@scure/bip39/wordlists/spanish.js';
import fc from 'fast-check';
import npmProquint from 'proquint';
import { expect, test } from 'vitest';
import {
  bip39,
  bubblebabble,
  bytewords,
  dense,
  fixed,
  mnemonic,
  pgp,
  proquint,
  proquintNpm,
  twoten,
} from '../../../src/node/codecs.js';
import { scratch } from '../../support/cli.js';
import { bytes, digest, forAll, hex, list, numbered, utf8 } from './support.js';

const recodeExample = mnemonic({ words: 'my own random words to have more fun'.split(' ') });

test.each([
  [bytes('7f000001'), 'lusab-babad', proquint],
  [bytes('ffffffff'), 'zuzuz-zuzuz', proquint],
  [Uint8Array.of(63, 84, 220, 193), 'gutih-tugad', proquint],
  [Uint8Array.of(212, 58, 253, 68), 'tibup-zujah', proquint],
  [bytes('01020304'), 'fahab-hasab', proquintNpm],
  [utf8(''), 'xexax', bubblebabble],
  [utf8('Pineapple'), 'xigak-nyryk-humil-bosek-sonax', bubblebabble],
  [utf8('1234567890'), 'xesef-disof-gytuf-katof-movif-baxux', bubblebabble],
  [bytes('0000ffff'), 'aardvark adroitness Zulu Yucatan', pgp()],
  [bytes('00010203'), 'aardvark absurd accrue acme adult', bytewords({ words: 'pgp-even', checksum: true })],
  [utf8('ab'), 'word2 word3 word1 word2 word2 word3 word1 word3', fixed({ words: numbered(6), bytes: 2 })],
  [utf8('nice!'), 'have words words to more to have to words words own random random my fun', recodeExample],
  [utf8('nice!'), 'kit hover enrich sun dumb', mnemonic({ words: 'bip39' })],
  [bytes('07ff01ff28802a2a'), 'festival among way lemon extra actor betray', mnemonic()],
  [utf8('42'), '0 0 0 1 1 0 1 0 0 0 0 1 1 0 0 1 0', mnemonic({ words: ['0', '1'] })],
  [utf8(''), 'fizz', mnemonic({ words: ['foo', 'bar', 'fizz', 'buzz'] })],
  [bytes('00'.repeat(16)), `${'abandon '.repeat(11)}about`, bip39()],
  [bytes('7f'.repeat(16)), 'legal winner thank year wave sausage worth useful legal winner thank yellow', bip39()],
  [bytes('ff'.repeat(24)), `${'zoo '.repeat(17)}when`, bip39()],
  [bytes('ff'.repeat(32)), `${'zoo '.repeat(23)}vote`, bip39()],
])('vector %#', (data, words, codec) => {
  expect(codec.encode(data)).toBe(words);
  expect(hex(codec.decode(words))).toBe(hex(data));
});

test('twoten gives word 4 and 035 for "Hello, world!"', () => {
  expect(twoten({ words: numbered(256) }).encode(utf8('Hello, world!'))).toBe('word5-035');
  forAll(fc.uint8Array(), (data) => /^[a-z]{6}-[0-3][0-7]{2}$/.test(twoten().encode(data)));
});

test('every 16 bits agree with the npm package, which writes each word backwards', () => {
  const data = Buffer.from(Uint16Array.from({ length: 65_536 }, (_, i) => i).buffer);
  const theirs = npmProquint.encode(data);
  const backwards = theirs.replace(/\w+/g, (word) => [...word].reverse().join(''));
  expect([proquintNpm.encode(data), proquint.encode(data)]).toEqual([theirs, backwards]);
  expect([hex(proquintNpm.decode(theirs)), hex(proquint.decode(backwards))]).toEqual([hex(data), hex(data)]);
});

test.each([
  [5000, [11, 21, 42]],
  [10_000, [10, 20, 39]],
  [20_000, [9, 18, 36]],
  [70_000, [8, 16, 32]],
  [100_000, [8, 16, 31]],
])("dense with %i words follows friendlyhash's table", (size, counts) => {
  const codec = dense({ words: numbered(size) });
  expect([16, 32, 64].map((length) => codec.encode(new Uint8Array(length)).split(' ').length)).toEqual(counts);
});

test('dense writes the number in base N, with as many digits as the largest value has', () => {
  forAll(fc.integer({ min: 2, max: 36 }), fc.uint8Array({ minLength: 1, maxLength: 70, size: 'max' }), (base, data) => {
    const words = Array.from({ length: base }, (_, digit) => digit.toString(base));
    const width = (256n ** BigInt(data.length) - 1n).toString(base).length;
    const digits = BigInt(`0x${hex(data)}`).toString(base);
    expect(dense({ words }).encode(data)).toBe([...digits.padStart(width, '0')].join(' '));
  });
});

test.each([[english], [spanish], [japanese]])('bip39 reads phrases with composed accents, language %#', (words) => {
  const data = digest('sha256', 'entropy');
  const phrase = entropyToMnemonic(data, words);
  expect(bip39({ words }).encode(data)).toBe(phrase);
  expect(hex(bip39({ words }).decode(phrase.normalize('NFC')))).toBe(hex(data));
});

test.skipIf(spawnSync('ssh-keygen', ['-?']).error)('bubblebabble agrees with ssh-keygen -B', () => {
  const key = join(scratch(), 'key');
  execFileSync('ssh-keygen', ['-q', '-t', 'ed25519', '-N', '', '-f', key]);
  const blob = Buffer.from(readFileSync(`${key}.pub`, 'utf8').split(' ')[1], 'base64');
  const theirs = execFileSync('ssh-keygen', ['-B', '-f', `${key}.pub`], { encoding: 'utf8' }).split(' ')[1];
  expect(bubblebabble.encode(digest('sha1', blob))).toBe(theirs);
});

const PRINT_TABLE =
  'import json; from wormhole._wordlist import raw_words; print(json.dumps(sorted(raw_words.items())))';
const wormhole = spawnSync('/usr/bin/python3', ['-c', PRINT_TABLE], { encoding: 'utf8' });

test.skipIf(wormhole.status !== 0)("the PGP lists are those of Debian's magic-wormhole", () => {
  const ours = list('pgp-even').map((word, byte) => [word, list('pgp-odd')[byte]]);
  expect(ours).toEqual(JSON.parse(wormhole.stdout).map(([, pair]) => pair));
});
