/**
 * A file is never decoded whole. It is handled as raw text, with a character for each byte (or each unit of UTF-16),
 * which gives back the very same bytes. Only the cells that are needed are decoded.
 */
import { isAscii, isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { decodeText, evidentEncoding } from '../../pipeline/lists/decode.js';
import { NamemillError } from '../../src/errors.js';
import { tell } from '../output.js';
import { chunksOf, type Input } from './input.js';

export interface Encoding {
  readonly name: string;
  /** The length of the byte-order mark. */
  readonly markBytes: number;
  readonly unitBytes: number;
  /** Whether the later bytes of a character can look like `|` or `\`, as in Shift JIS. */
  readonly hidesAscii: boolean;
  raw(bytes: Buffer): string;
  bytes(raw: string): Buffer;
  /** These two give undefined for what the encoding does not have. */
  decode(raw: string): string | undefined;
  encode(text: string): string | undefined;
}

const NOT_ASCII = /[^\0-\x7f]/;
const SYNTAX = '\t\r\n",;|{}+aZ09';

function utf16(name: string, head: Buffer): Encoding {
  const ordered = (bytes: Buffer): Buffer => (name === 'utf-16be' ? Buffer.from(bytes).swap16() : bytes);
  const raw = (bytes: Buffer): string => ordered(bytes).toString('utf16le');
  return {
    name,
    markBytes: head.length > 1 && raw(head.subarray(0, 2)) === '\ufeff' ? 2 : 0,
    unitBytes: 2,
    hidesAscii: false,
    raw,
    bytes: (text) => ordered(Buffer.from(text, 'utf16le')),
    decode: (text) => text,
    encode: (text) => text,
  };
}

function bytewise(name: string, head: Buffer): Encoding {
  const isUnicode = /^utf-?8$/i.test(name);
  const bytes = (raw: string): Buffer => Buffer.from(raw, 'latin1');
  const decode = (raw: string): string | undefined => {
    if (!NOT_ASCII.test(raw)) return raw;
    const given = bytes(raw);
    const text = isUnicode ? given.toString() : iconv.decode(given, name);
    return !text.includes('\ufffd') || (isUnicode && isUtf8(given)) ? text : undefined;
  };
  const encode = (text: string): string | undefined => {
    if (!NOT_ASCII.test(text)) return text;
    if (isUnicode) return Buffer.from(text).toString('latin1');
    const raw = iconv.encode(text, name).toString('latin1');
    return decode(raw) === text ? raw : undefined;
  };
  return {
    name,
    markBytes: head.toString('latin1', 0, 3) === '\xef\xbb\xbf' ? 3 : 0,
    unitBytes: 1,
    hidesAscii: !isUnicode && ['\x83|', '\xa4|'].some((pair) => decode(pair)?.length === 1),
    raw: (given) => given.toString('latin1'),
    bytes,
    decode,
    encode,
  };
}

/** The file in pieces that end with an ASCII byte, and so between the characters of UTF-8. */
async function* wholeCharacters(input: Input): AsyncIterable<Buffer> {
  let rest: Buffer = Buffer.alloc(0);
  for await (const chunk of chunksOf(input)) {
    const bytes = Buffer.concat([rest, chunk]);
    const end = bytes.findLastIndex((byte) => byte < 0x80) + 1;
    yield bytes.subarray(0, end);
    rest = bytes.subarray(end);
  }
  yield rest;
}

/** The first letter beyond ASCII can come on the last line, so all the file is looked at. */
async function detected(input: Input): Promise<string> {
  let [lines, hasUtf8] = [0, false];
  for await (const piece of wholeCharacters(input)) {
    if (!isUtf8(piece)) {
      // With as many lines before it, a message gives the right line.
      const placed = Buffer.concat([Buffer.alloc(lines, '\n'), piece]);
      const { encoding } = decodeText(placed, hasUtf8 ? 'utf-8' : undefined, input.label);
      tell(`${input.label} is not UTF-8, and was taken for ${encoding}. If that is wrong, give --encoding.`);
      return encoding;
    }
    hasUtf8 ||= !isAscii(piece);
    for (let at = piece.indexOf(10); at >= 0; at = piece.indexOf(10, at + 1)) lines++;
  }
  return 'utf-8';
}

/** A byte-order mark outranks the encoding that was named. */
export async function encodingOf(input: Input, named: string | undefined): Promise<Encoding> {
  const { head, label } = input;
  const evident = evidentEncoding(head, named);
  const [, order] = /^(?:utf-?16|ucs-?2)-?(le|be|)$/i.exec(evident ?? '') ?? [];
  if (order !== undefined) return utf16(order.toLowerCase() === 'be' ? 'utf-16be' : 'utf-16le', head);
  if (evident && iconv.encode(SYNTAX, evident).toString('latin1') !== SYNTAX)
    throw new NamemillError('bad-data', `mask cannot write ${evident}. Save ${label} as UTF-8.`);
  if (!evident && head.includes(0))
    throw new NamemillError(
      'bad-data',
      `${label} is not text: it holds zero bytes. Check that it is the right file, or name its encoding with --encoding.`,
    );
  return bytewise(evident ?? (await detected(input)), head);
}
