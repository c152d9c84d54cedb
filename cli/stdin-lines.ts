import { readSync } from 'node:fs';
import { NamemillError } from '../src/errors.js';
import { pause } from './output.js';

const MAX_LINE_CHARACTERS = 1 << 24;

function readChunk(buffer: Uint8Array): Uint8Array {
  for (;;) {
    try {
      return buffer.subarray(0, readSync(0, buffer));
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'EOF') return buffer.subarray(0, 0);
      if (code !== 'EAGAIN') throw error;
      pause();
    }
  }
}

/** Replaced by a caller in the same process, which has its own input to give. */
export const inlet = { read: readChunk };

function decoderFor([first]: Uint8Array): (chunk: Uint8Array) => string {
  // Neither byte of a UTF-16 mark can begin UTF-8.
  const encoding = first === 0xff ? 'utf-16le' : first === 0xfe ? 'utf-16be' : 'utf-8';
  const decoder = new TextDecoder(encoding, { fatal: true });
  return (chunk) => {
    try {
      return decoder.decode(chunk, { stream: chunk.length > 0 });
    } catch {
      throw new NamemillError('bad-data', `Standard input is not valid ${encoding}. Convert it to UTF-8.`);
    }
  };
}

/** The lines of stdin, a batch for each read, so that a program which sends one line gets its answer at once. */
export function* stdinBatches(): Generator<string[]> {
  const buffer = new Uint8Array(1 << 16);
  let chunk = inlet.read(buffer);
  const decode = decoderFor(chunk);
  let rest = '';
  let afterReturn = false;
  for (; chunk.length > 0; chunk = inlet.read(buffer)) {
    const text = decode(chunk);
    const lines = (rest + (afterReturn ? text.replace(/^\n/, '') : text)).split(/\r\n?|\n/);
    if (text !== '') afterReturn = text.endsWith('\r');
    rest = lines.pop()!;
    if (rest.length > MAX_LINE_CHARACTERS) {
      throw new NamemillError('limit', `A line of standard input can have up to ${MAX_LINE_CHARACTERS} characters.`);
    }
    yield lines;
  }
  rest += decode(chunk);
  if (rest !== '') yield [rest];
}
