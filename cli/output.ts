import { writeSync } from 'node:fs';

const BATCH_CHARACTERS = 1 << 16;

/** Thrown to unwind a command whose reader has gone away. */
export class ClosedPipe extends Error {}

/** Sleeps a moment, for a descriptor that another process left non-blocking. */
export function pause(): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
}

function writeFully(descriptor: number, data: string | Uint8Array): void {
  const bytes = typeof data === 'string' ? Buffer.from(data) : data;
  for (let written = 0; written < bytes.length; ) {
    try {
      written += writeSync(descriptor, bytes, written);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'EPIPE' || code === 'EOF' || code === 'ECONNRESET') throw new ClosedPipe();
      if (code !== 'EAGAIN') throw error;
      pause();
    }
  }
}

/** All output passes through here, so a caller in the same process can take it. */
export const outlet = { write: writeFully };

/** Writes to stdout and waits, so memory stays flat however slow the reader is. */
export function write(data: string | Uint8Array): void {
  outlet.write(1, data);
}

/** Lines joined into batches. Those made before an error still come out. */
export function* inBatches(lines: Iterable<string>): Generator<string, void> {
  let batch = '';
  try {
    for (const line of lines) {
      batch += `${line}\n`;
      if (batch.length < BATCH_CHARACTERS) continue;
      yield batch;
      batch = '';
    }
  } catch (error) {
    yield batch;
    throw error;
  }
  yield batch;
}

export function printLines(lines: Iterable<string>): void {
  for (const batch of inBatches(lines)) write(batch);
}

export function writeError(text: string): void {
  try {
    outlet.write(2, text);
  } catch (error) {
    // Nobody is listening, which is no reason to stop.
    if (!(error instanceof ClosedPipe)) throw error;
  }
}

/** Tells the user something on stderr, which keeps stdout for results. */
export function tell(message: string): void {
  writeError(`${message}\n`);
}
