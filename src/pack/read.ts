import { Unpackr } from 'msgpackr/unpack';
import { NamemillError } from '../errors.js';
import { isA } from '../validate.js';
import { crc32 } from './crc32.js';
import { type Checksum, checkEnvelope, damaged } from './envelope.js';
import { type Document, Pack } from './pack.js';
import { isPlainMessagePack } from './plain.js';

export type { Pack };

function isMap(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}

function isTable(table: unknown): boolean {
  if (!isMap(table) || !isMap(table.columns)) return false;
  const rows = table.rows as number;
  // Each row takes at least a byte of each column, so a pack cannot claim more rows than it has bytes.
  const holdsRows = (column: unknown): boolean =>
    isMap(column) && column.data instanceof Uint8Array && column.data.length >= rows;
  return Number.isSafeInteger(rows) && rows >= 0 && Object.values(table.columns).every(holdsRows);
}

function isDocument(value: unknown): value is Document {
  return (
    isMap(value) &&
    typeof value.name === 'string' &&
    typeof value.kind === 'string' &&
    Number.isSafeInteger(value.edition) &&
    Array.isArray(value.sources) &&
    value.sources.every(isMap) &&
    isMap(value.meta) &&
    isMap(value.tables) &&
    Object.values(value.tables).every(isTable)
  );
}

/** Opens a pack under the name errors should call it by, with the platform's own CRC-32 where it has one. */
export function readPack(bytes: Uint8Array, label: string, checksum: Checksum = crc32): Pack {
  checkEnvelope(bytes, label, checksum);
  if (!isPlainMessagePack(bytes)) throw damaged(label, 'it is not plain MessagePack');
  let document: unknown;
  try {
    // The decoder caches a view on the array it is given, so it gets one of our own.
    const view = new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
    document = new Unpackr({ useRecords: false, mapsAsObjects: true, structuredClone: false }).unpack(view);
  } catch {
    throw damaged(label, 'it is not valid MessagePack');
  }
  if (!isDocument(document)) throw damaged(label, 'its fields are not those of a pack');
  return new Pack(document);
}

/** Opens the bytes of a `.msgpack` pack, which must not be changed afterwards. */
export function openPack(bytes: Uint8Array | ArrayBuffer): Pack {
  if (ArrayBuffer.isView(bytes))
    return readPack(new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength), 'The pack');
  if (isA('ArrayBuffer', bytes)) return readPack(new Uint8Array(bytes), 'The pack');
  throw new NamemillError('usage', 'openPack takes the bytes of a pack, as a Uint8Array or an ArrayBuffer.');
}
