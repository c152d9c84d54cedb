import { quote } from '../../src/errors.js';
import { type CodecName, DIGEST_BYTES, decoderOf } from '../../src/node/codec-by-name.js';
import { printLines, tell, write } from '../output.js';
import { readText } from '../read-text.js';
import type { CodecFlags } from './flags.js';
import { chooseInput, type Input } from './input.js';
import { codecOptions } from './word-file.js';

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
  const decoder = decoderOf(name, await codecOptions(flags), bytes);
  const { data, repairs } = decoder(await typedWords(input, flags.encoding));
  for (const { position, typed, word } of repairs)
    tell(`Repaired word ${position}: ${quote(typed)} is ${quote(word)}.`);
  if (flags.raw) return write(data);
  const hex = Buffer.from(data).toString('hex');
  printLines([flags.json ? JSON.stringify({ hex, repairs }) : hex]);
}
