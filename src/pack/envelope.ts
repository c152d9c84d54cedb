/** Checks a pack's first and last bytes, so that each way of being the wrong file gets its own error. */
import { NamemillError } from '../errors.js';
import { damaged } from './damaged.js';
import { CHANGES_VERSION, FIELD_BYTES, FORMAT_NAME } from './format.js';

export type Checksum = (bytes: Uint8Array) => number;

const MAGIC = `\xa6format\xa8${FORMAT_NAME}\xa7version`;
const SIZE_KEY = '\xa4size\xc4\x04';
const MAP_16 = 0xde;

/** Where the value of `size` starts in a pack as we write it: after the map marker, the magic and the version. */
export const SIZE_OFFSET = 1 + MAGIC.length + 1 + SIZE_KEY.length;

function agreesSoFar(bytes: Uint8Array, offset: number, expected: string): boolean {
  return bytes.subarray(offset, offset + expected.length).every((byte, i) => byte === expected.charCodeAt(i));
}

function magicOffset(bytes: Uint8Array): number {
  return bytes[0] === MAP_16 ? 3 : 1;
}

/** Whether the bytes begin as a pack does, whole or not. */
export function looksLikePack(bytes: Uint8Array): boolean {
  const isMap = bytes[0] === MAP_16 || (bytes[0] ?? 0) >> 4 === 8;
  return isMap && agreesSoFar(bytes, magicOffset(bytes), MAGIC);
}

function truncated(label: string, actual: number, expected: string): NamemillError {
  return new NamemillError(
    'truncated-pack',
    `${label} is cut off: it has ${actual} bytes of ${expected}. Download or build it again.`,
  );
}

/** Tells foreign, newer, cut-off and damaged packs apart before a byte of them is decoded. Returns the checksum. */
export function checkEnvelope(bytes: Uint8Array, label: string, checksum: Checksum): number {
  if (!looksLikePack(bytes)) {
    const found = bytes.length === 0 ? 'it is empty' : `it does not begin with the format name "${FORMAT_NAME}"`;
    throw new NamemillError(
      'foreign-pack',
      `${label} is not a namemill pack: ${found}. Check that it is the right file.`,
    );
  }
  const versionAt = magicOffset(bytes) + MAGIC.length;
  const sizeAt = versionAt + 1 + SIZE_KEY.length;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  if (bytes.length < sizeAt + FIELD_BYTES) throw truncated(label, bytes.length, `at least ${sizeAt + FIELD_BYTES}`);
  const version = bytes[versionAt]!;
  if (version > CHANGES_VERSION) {
    throw new NamemillError(
      'newer-pack',
      `${label} has format version ${version < 128 ? version : '128 or later'}, newer than version ${CHANGES_VERSION}, ` +
        'which this release reads. Upgrade namemill.',
    );
  }
  if (version === 0 || !agreesSoFar(bytes, versionAt + 1, SIZE_KEY)) throw damaged(label, 'its header is unreadable');
  const size = view.getUint32(sizeAt, true);
  if (bytes.length < size) throw truncated(label, bytes.length, String(size));
  if (bytes.length > size) throw damaged(label, `it has ${bytes.length} bytes where its header says ${size}`);
  const expected = view.getUint32(size - FIELD_BYTES, true);
  const actual = checksum(bytes.subarray(0, size - FIELD_BYTES));
  if (actual !== expected) {
    throw damaged(label, `its checksum should be ${expected.toString(16)} and is ${actual.toString(16)}`);
  }
  return actual;
}
