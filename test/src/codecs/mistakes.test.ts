import { expect, test } from 'vitest';
import { bip39, bubblebabble, bytewords, dense, fixed, mnemonic, pgp, proquint } from '../../../src/node/codecs.js';
import { bytes, hex, numbered } from './support.js';

test.each([
  ['lusab-babed', /Word 2, "babed".*"bab\?d".*aiou/, proquint],
  ['lusa-bbabad', /Word 1, "lusa", should have 5/, proquint],
  ['lusabxbabad', /Word 1/, proquint],
  ['xigak-nyryk-humil-bosek-sonux', /checksum/, bubblebabble],
  ['xesef-disof-gytuf-katof-movif-baxax', /checksum fails at word 6/, bubblebabble],
  ['xigakn-yryk-humil-bosek-sonax', /hyphens/, bubblebabble],
  ['xigak-nyryk-humil-bosek', /Word 4/, bubblebabble],
  ['', /xexax/, bubblebabble],
  ['aardvark accrue adviser aggregate adrift', /Word 2, "accrue".*swapped with "adviser"\./, pgp()],
  ['aardvark accrue aggregate adrift almighty', /Word 2.*dropped/, pgp()],
  ['aardvark aardvark adviser', /Word 2.*repeated/, pgp()],
  ['aardvark advisor', /Word 2, "advisor".*nearest word is "adviser"/, pgp()],
  ['aardvark absurd accrue acme acme', /checksum/, bytewords({ words: 'pgp-even', checksum: true })],
  ['', /too few words/, bytewords({ checksum: true })],
  ['word1 word1 word1 word5', /Word 4, "word5", is out of range/, fixed({ words: numbered(6), bytes: 1 })],
  ['ability', /padding/, fixed({ bytes: 1 })],
  ['abandon abandon', /takes 1 words?, not 2/, fixed({ bytes: 1 })],
  ['abandon', /the option bytes/, dense()],
  ['word3 word6 word7', /out of range/, dense({ words: numbered(10), bytes: 1 })],
  ['kit hover enrich sun dune', /padding/, mnemonic()],
  ['kit hover enrich zoo dumb', /checksum/, mnemonic()],
  ['kit hover enrich dumb', /missing or extra/, mnemonic()],
  ['kit hvoer enrich sun dumb', /Word 2, "hvoer".*"hover"/, mnemonic()],
  ['kit constructor', /Word 2, "constructor"/, mnemonic()],
  ['abandon '.repeat(12), /checksum/, bip39()],
  ['abandon '.repeat(11), /not 11/, bip39()],
])('decoding %j fails with %s', (words, message, codec) => {
  expect(() => codec.decode(words)).toThrow(message);
});

test.each([
  [/even number of bytes, not 3/, () => proquint.encode(bytes('010203'))],
  [/not 15/, () => bip39().encode(new Uint8Array(15))],
  [/option bytes says 2/, () => dense({ bytes: 2 }).encode(bytes('01'))],
  [/"Otter" \(word 3\) is a duplicate of "otter" \(word 1\)/, () => dense({ words: ['otter', 'owl', 'Otter'] })],
  [/duplicate/, () => dense({ words: ['café', 'cafe\u0301'] })],
  [/duplicate/, () => dense({ words: ['❤', '❤\ufe0f'] })],
  [/blank/, () => dense({ words: ['a', '--'] })],
  [/"ice cream".*could be read as "ice"/, () => dense({ words: ['ice', 'cream', 'ice cream'] })],
  [/at least 2/, () => fixed({ words: ['a'] })],
  [/exactly 256/, () => bytewords({ words: 'bip39' })],
  [/power of two/, () => mnemonic({ words: numbered(6) })],
  [/one of spoken/, () => mnemonic({ words: 'bip-39' })],
  [/no option "checksums"/, () => bytewords({ checksums: true })],
  [/limit/, () => fixed({ words: ['a', 'b'] }).encode(new Uint8Array(3 << 20))],
])('refuses with %s', (message, attempt) => {
  expect(attempt).toThrow(message);
});

// With four words, the byte 1b is each of them in order.
test.each([
  [['crème', 'été', 'île', 'noël'], 'CRE\u0300ME e\u0301te\u0301 ile Noël'],
  [['cote', 'côte', 'coté', 'straße'], 'cote CÔTE cote\u0301 STRASSE'],
  [['❤\ufe0f', '☔', '👍🏽', '👨\u200d👩\u200d👧'], '❤☔\ufe0f👍🏽👨\u200d👩\u200d👧'],
  [['yo-yo', 'New York', 'New', 'St. John'], 'yo-yo-new-york-new-st-john'],
  [['snowman', '__proto__', 'constructor', 'teapot'], 'snow man __proto__ constructor tea-pot'],
])('%j is read from %j', (words, typed) => {
  expect(hex(fixed({ words, bytes: 1 }).decode(typed))).toBe('1b');
});

test('a missing accent is not guessed where two words fit', () => {
  expect(() => fixed({ words: ['côte', 'coté'], bytes: 1 }).decode('cote')).toThrow(/not in the list/);
});
