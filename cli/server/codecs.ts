/** The codecs by name, for data that is at hand and lists that are not files. The server and its page both use this. */
import { md5, sha1 } from '@noble/hashes/legacy.js';
import { sha256, sha512 } from '@noble/hashes/sha2.js';
import { bytesToHex, concatBytes, hexToBytes, utf8ToBytes } from '@noble/hashes/utils.js';
import { badData } from '../../src/codecs/codec.js';
import * as codecs from '../../src/codecs/node.js';
import { evenProfile } from '../../src/stats/even.js';
import type { Profile } from '../../src/stats/stats.js';
import { oneOf, usage, wholeNumber } from '../../src/validate.js';
import type { CodecName } from '../codecs/flags.js';
import { bareHex } from './hex.js';

const HASHES = { md5, sha1, sha256, sha512 };

export interface DecodeOptions {
  readonly text?: string | undefined;
  readonly bytes?: number | undefined;
}

export interface EncodeOptions extends DecodeOptions {
  readonly hex?: string | undefined;
  readonly hash?: string | undefined;
  readonly salt?: string | undefined;
}

type AnyCodec = codecs.Encoder | codecs.Codec | codecs.RepairingCodec;

function withoutOptions(make: () => AnyCodec): (options: object) => AnyCodec {
  return (options) => {
    const [foreign] = Object.keys(options);
    if (foreign) throw usage(`This codec does not take the option ${foreign}. Leave it out, or use bytewords.`);
    return make();
  };
}

const MAKERS: Record<CodecName, (options: object, bytes?: number) => AnyCodec> = {
  proquint: withoutOptions(() => codecs.proquint),
  'proquint-npm': withoutOptions(() => codecs.proquintNpm),
  bubblebabble: withoutOptions(() => codecs.bubblebabble),
  pgp: withoutOptions(codecs.pgp),
  bytewords: codecs.bytewords,
  fixed: (options, bytes) => codecs.fixed({ ...options, bytes }),
  dense: (options, bytes) => codecs.dense({ ...options, bytes }),
  mnemonic: codecs.mnemonic,
  bip39: codecs.bip39,
  twoten: codecs.twoten,
};

function makeCodec(name: CodecName, options: object, bytes?: number): AnyCodec {
  return MAKERS[oneOf('codec', name, Object.keys(MAKERS) as CodecName[])](options, bytes);
}

function dataOf(hex: string | undefined, text: string | undefined): Uint8Array {
  if ((hex === undefined) === (text === undefined)) throw usage('Give either the option hex or the option text.');
  return hex === undefined ? utf8ToBytes(text!) : hexToBytes(bareHex(hex));
}

function requireLength(data: Uint8Array, bytes: number | undefined): Uint8Array {
  if (bytes === undefined || bytes === data.length) return data;
  throw badData(`The data has ${data.length} bytes where the option bytes says ${bytes}. Correct one of them.`);
}

export function encode(name: CodecName, options: EncodeOptions): { text: string; hex: string } {
  const { hex, text, hash, salt, bytes, ...own } = options;
  if (salt !== undefined && !hash) throw usage('The option salt goes into a hash. Add the option hash.');
  const given = dataOf(hex, text);
  const digest = hash && HASHES[oneOf('hash', hash, Object.keys(HASHES) as (keyof typeof HASHES)[])];
  const data = digest ? digest(concatBytes(utf8ToBytes(salt ?? ''), given)).subarray(0, bytes) : given;
  return { text: makeCodec(name, own).encode(requireLength(data, bytes)), hex: bytesToHex(data) };
}

export function decode(name: CodecName, options: DecodeOptions): { hex: string; repairs: codecs.Repair[] } {
  const { text = '', bytes, ...own } = options;
  const codec = makeCodec(name, own, bytes);
  if (!('decode' in codec)) throw usage(`${name} is one-way. Encode the data again and compare.`);
  const { data, repairs } =
    'decodeWithRepairs' in codec ? codec.decodeWithRepairs(text) : { data: codec.decode(text), repairs: [] };
  return { hex: bytesToHex(requireLength(data, bytes)), repairs: [...repairs] };
}

export function wordCount(name: CodecName, options: object, bytes: number): number {
  return makeCodec(name, options).wordCount(bytes);
}

/** The odds that random data of this length gives the same words twice. twoten keeps only a hash of two bytes. */
export function codecProfile(name: CodecName, bytes: number): Profile {
  if (name !== 'twoten') return evenProfile(1n << BigInt(8 * wholeNumber('bytes', bytes, 0, 1 << 16)));
  const even = evenProfile(1n << BigInt(8 * Math.min(bytes, 2)));
  return { ...even, method: 'assumes that the hash spreads the data evenly' };
}
