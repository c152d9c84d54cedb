import { closeSync, openSync, readSync } from 'node:fs';

/** Loading Node's crypto takes a tenth of the time of one name, so the kernel is asked directly where it can be. */
export function fillFromKernel(bytes: Uint8Array<ArrayBuffer>): void {
  let filled = 0;
  try {
    // On Windows, that path could be anyone's file.
    if (process.platform !== 'win32') {
      const descriptor = openSync('/dev/urandom', 'r');
      filled = readSync(descriptor, bytes);
      closeSync(descriptor);
    }
  } catch {
    // A sandbox may hide the device.
  }
  if (filled < bytes.length) crypto.getRandomValues(bytes);
}
