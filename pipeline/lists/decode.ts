/** From a file's bytes to its text: finds the encoding, and refuses one that looks misread. */
import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { NamemillError, quote } from '../../src/errors.js';

export interface DecodedText {
  /** Without a byte-order mark. Line ends are as the file has them. */
  readonly text: string;
  readonly encoding: string;
  /** True when the bytes are no Unicode and Windows-1252 was assumed. */
  readonly guessed: boolean;
}

const MARKS: readonly (readonly [encoding: string, mark: readonly number[]])[] = [
  ['utf-8', [0xef, 0xbb, 0xbf]],
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

/** What other code pages look like when read as Windows-1252. */
const NOT_WESTERN = new RegExp(
  [
    /\ufffd/, // a byte that it does not define
    /[¡-ÿ]{4}|[¢-©¬-³¶-¹¼-¾][À-ÿ]|[À-ÿ][¢-©¬-³¶-¹¼-¾]/, // Cyrillic, Greek and the double-byte scripts
    /\p{L}[¡-¬¯-³µ¶¸¹¼-¿×÷ƒ†‡ˆ‰˜‚„]+\p{L}|(?<!\p{L})[£¥³¹¯ƒ]\p{Ll}/u, // a symbol in a word: Central European, DOS
    /\p{Ll}{2}[À-ÞŠŒŽŸ](?!\p{Ll}{3})|\p{L}[ŠŒŽŸ]\p{Ll}/u, // a capital in a word: Mac
  ]
    .map(({ source }) => source)
    .join('|'),
  'u',
);

/** iconv-lite also knows two ways of writing bytes as text, which would turn a list into one long word. */
function isEncoding(name: string): boolean {
  return iconv.encodingExists(name) && !/^(base64|hex)$/.test(name.toLowerCase().replace(/:\d{4}$|[^a-z\d]/g, ''));
}

function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split(/\r\n?|\n/).length;
}

/** Unmarked UTF-16 shows in its zero bytes, which keep to one side of each pair. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const zeros = [0, 0];
  for (let i = 0; i < Math.min(bytes.length, 4096); i++) if (bytes[i] === 0) zeros[i % 2]!++;
  const [even, odd] = zeros as [number, number];
  if (bytes.length % 2 === 1 || even + odd < Math.max(2, Math.min(bytes.length, 4096) / 32)) return undefined;
  if (odd > even * 4) return 'utf-16le';
  return even > odd * 4 ? 'utf-16be' : undefined;
}

function decodeAs(bytes: Buffer, encoding: string, label: string): string {
  const text = iconv.decode(bytes, encoding);
  const isUtf8Name = /^utf-?8$/i.test(encoding);
  const broken = isUtf8Name && isUtf8(bytes) ? -1 : text.search(/[\ufffd\p{Surrogate}]/u);
  const cutOff = /^utf-?16/i.test(encoding) && bytes.length % 2 === 1;
  if (broken < 0 && !cutOff) return text;
  throw new NamemillError(
    'bad-data',
    `${label}, line ${lineAt(text, broken < 0 ? text.length : broken)}: the bytes are not valid ${encoding}. ` +
      'Save the file again as UTF-8, or name its encoding with --encoding.',
  );
}

function decodeLegacy(bytes: Buffer, label: string): string {
  // A file that is mostly UTF-8 has been damaged or joined to another: no one code page reads it.
  const asUtf8 = bytes.toString('utf8');
  const count = (pattern: RegExp): number => asUtf8.length - asUtf8.replace(pattern, '').length;
  if (count(/[^\0-\x7f\ufffd]/g) >= count(/\ufffd/g)) return decodeAs(bytes, 'utf-8', label);
  const text = iconv.decode(bytes, 'windows-1252');
  const odd = text.search(NOT_WESTERN);
  if (odd < 0) return text;
  const line = lineAt(text, odd);
  throw new NamemillError(
    'ambiguous',
    `${label} is not UTF-8, and as Windows-1252 its line ${line} reads ${quote(text.split(/\r\n?|\n/)[line - 1])}. ` +
      'Name its encoding with --encoding, such as windows-1250, windows-1251, macintosh, shift_jis or windows-1252.',
  );
}

/** The encoding that a file's first bytes show, or that was named. A byte-order mark outranks `encoding`. */
export function evidentEncoding(bytes: Uint8Array, encoding: string | undefined): string | undefined {
  if (encoding !== undefined && !isEncoding(encoding)) {
    throw new NamemillError(
      'usage',
      `Unknown encoding ${quote(encoding)}. Give --encoding a name such as utf-8, utf-16le, windows-1252 or shift_jis.`,
    );
  }
  const marked = MARKS.find(([, mark]) => mark.every((byte, i) => bytes[i] === byte))?.[0];
  return marked ?? encoding ?? unmarkedUtf16(bytes);
}

/** Decodes a text file. `label` is what errors call it. */
export function decodeText(bytes: Uint8Array, encoding?: string, label = 'The file'): DecodedText {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const known = evidentEncoding(bytes, encoding) ?? (isUtf8(bytes) ? 'utf-8' : undefined);
  const text = known ? decodeAs(buffer, known, label) : buffer.includes(0) ? '\0' : decodeLegacy(buffer, label);
  if (text.includes('\0')) {
    throw new NamemillError(
      'bad-data',
      `${label} is not text: it holds zero bytes. Check that it is the right file, or name its encoding with --encoding.`,
    );
  }
  return { text, encoding: known ?? 'windows-1252', guessed: known === undefined };
}
