import { createReadStream } from 'node:fs';
import { NamemillError } from '../../src/errors.js';

/** The most that one file, or one member of a zip, may hold once unpacked. */
export const MAX_BYTES = 256 * 2 ** 20;

export interface Source {
  /** What messages call it. */
  readonly label: string;
  readonly bytes: Uint8Array;
}

export function tooLarge(label: string): NamemillError {
  return new NamemillError(
    'limit',
    `${label} holds more than ${MAX_BYTES / 2 ** 20} MB, the limit for a list. Split it, or add up its rows first.`,
  );
}

const CAUSES = new Map([
  ['ENOENT', 'there is no such file. Check the path'],
  ['EISDIR', 'it is a folder. Name a file in it'],
  ['EACCES', 'permission is denied. Check who may read it'],
]);

export function cannotRead(path: string, error: unknown): NamemillError {
  if (error instanceof NamemillError) return error;
  const { code, message } = error as NodeJS.ErrnoException;
  return new NamemillError('bad-data', `Cannot read ${path}: ${CAUSES.get(code ?? '') ?? message}.`);
}

/** Collects a stream, up to the size limit. */
export async function drain(stream: AsyncIterable<Buffer>, label: string): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stream) {
    size += chunk.length;
    if (size > MAX_BYTES) throw tooLarge(label);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** The bytes of a file, or of stdin for `-`. */
export async function readSource(path: string): Promise<Source> {
  if (path === '-') return { label: 'stdin', bytes: await drain(process.stdin, 'stdin') };
  try {
    return { label: path, bytes: await drain(createReadStream(path, { highWaterMark: 1 << 20 }), path) };
  } catch (error) {
    throw cannotRead(path, error);
  }
}
