/** Where a codec's data comes from. It is read in pieces, so that input of any size can be hashed. */
import { createHash } from 'node:crypto';
import { createReadStream, fstatSync } from 'node:fs';
import { isatty } from 'node:tty';
import { badData } from '../../src/codecs/codec.js';
import { bareHex } from '../../src/codecs/hex.js';
import { usage } from '../../src/validate.js';
import { readText } from '../read-text.js';
import type { CodecFlags } from './flags.js';

export type Input = { readonly typed: string } | { readonly text: string } | { readonly file: string };

/** The one place that the input comes from: the arguments, --text, --file, or else stdin. */
export function chooseInput(args: readonly string[], { text, file, words }: CodecFlags, what: string): Input {
  const given = [args.length > 0, text !== undefined, file !== undefined].filter(Boolean).length;
  if (given > 1) throw usage(`Give only one of ${what}, --text and --file.`);
  if (given === 0 && isatty(0)) throw usage(`Give ${what}, --text or --file, or pipe the input in.`);
  if (words === '-' && (given === 0 || file === '-' || args.join() === '-')) {
    throw usage('Standard input cannot hold both the list and the input. Put one of them in a file.');
  }
  if (text !== undefined) return { text };
  return args.length > 0 ? { typed: args.join(' ') } : { file: file ?? '-' };
}

/** The bytes to encode, piece by piece. */
export async function* chunksOf(input: Input): AsyncGenerator<Buffer> {
  if ('text' in input) yield Buffer.from(input.text);
  else if ('typed' in input) yield Buffer.from(bareHex(input.typed === '-' ? await readText('-') : input.typed), 'hex');
  else {
    try {
      // Node reads a folder on stdin as no bytes, which would have a digest.
      if (input.file === '-' && fstatSync(0).isDirectory()) throw new Error('it is a folder');
      yield* input.file === '-' ? process.stdin : createReadStream(input.file, { highWaterMark: 1 << 20 });
    } catch (error) {
      throw badData(`Cannot read ${input.file} (${(error as Error).message}). Check the path.`);
    }
  }
}

export async function digestOf(chunks: AsyncIterable<Buffer>, algorithm: string, salt: string): Promise<Buffer> {
  const hash = createHash(algorithm).update(salt);
  for await (const chunk of chunks) hash.update(chunk);
  return hash.digest();
}
