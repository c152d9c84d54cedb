import { badData } from '../../src/codecs/codec.js';
import { quote } from '../../src/errors.js';
import { usage } from '../../src/validate.js';
import { printLines, tell, write } from '../output.js';
import { readText } from '../read-text.js';
import { chooseCodec } from './choose.js';
import { type CodecFlags, type CodecName, DIGEST_BYTES } from './flags.js';
import { chooseInput, type Input } from './input.js';

export interface DecodeFlags extends CodecFlags {
  readonly raw?: true;
}

async function typedWords(input: Input, encoding: string | undefined): Promise<string> {
  if ('text' in input) return input.text;
  if ('file' in input) return readText(input.file, encoding);
  return input.typed === '-' ? readText('-', encoding) : input.typed;
}

export async function decode(name: CodecName, words: readonly string[], flags: DecodeFlags): Promise<void> {
  const bytes = flags.bytes ?? (flags.hash && DIGEST_BYTES[flags.hash]);
  const input = chooseInput(words, flags, 'the words');
  const codec = await chooseCodec(name, flags, bytes);
  if (!('decode' in codec)) throw usage(`${name} is one-way and cannot be decoded. Encode the data again and compare.`);
  const typed = await typedWords(input, flags.encoding);
  const { data, repairs } =
    'decodeWithRepairs' in codec ? codec.decodeWithRepairs(typed) : { data: codec.decode(typed), repairs: [] };
  if (bytes !== undefined && data.length !== bytes) {
    throw badData(`The words hold ${data.length} bytes, not ${bytes}. Look for a missing or extra word.`);
  }
  for (const { position, typed, word } of repairs)
    tell(`Repaired word ${position}: ${quote(typed)} is ${quote(word)}.`);
  if (flags.raw) return write(data);
  const hex = Buffer.from(data).toString('hex');
  printLines([flags.json ? JSON.stringify({ hex, repairs }) : hex]);
}
