import { Unpackr } from 'msgpackr/unpack';
import { NamemillError } from '../errors.js';
import { isWords } from '../json.js';
import { isA } from '../validate.js';
import { withChanges } from './changes.js';
import { crc32 } from './crc32.js';
import { damaged } from './damaged.js';
import { type Checksum, checkEnvelope } from './envelope.js';
import { packFile } from './file-name.js';
import { WHOLE_VERSION } from './format.js';
import { type Document, Pack } from './pack.js';
import { isPlainMessagePack } from './plain.js';

export type { Pack };

function isMap(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}

function isTable(table: unknown, isEdits: boolean): boolean {
  if (!isMap(table) || !isMap(table.columns)) return false;
  const rows = table.rows as number;
  // Each row takes at least a byte of each column, so a pack cannot claim more rows than it has bytes.
  const holdsRows = (column: unknown): boolean =>
    isMap(column) && column.data instanceof Uint8Array && (isEdits || column.data.length >= rows);
  return Number.isSafeInteger(rows) && rows >= 0 && Object.values(table.columns).every(holdsRows);
}

function isBaseOf(base: unknown, edition: number): boolean {
  return (
    isMap(base) &&
    Number.isSafeInteger(base.edition) &&
    (base.edition as number) < edition &&
    isWords(base.dropped) &&
    isWords(base.kept) &&
    base.kept.every((field) => field === 'sources' || field === 'meta')
  );
}

function isDocument(value: unknown): value is Document & { readonly version: number } {
  return (
    isMap(value) &&
    typeof value.name === 'string' &&
    typeof value.kind === 'string' &&
    Number.isSafeInteger(value.edition) &&
    (value.version === WHOLE_VERSION || isBaseOf(value.base, value.edition as number)) &&
    Array.isArray(value.sources) &&
    value.sources.every(isMap) &&
    isMap(value.meta) &&
    isMap(value.tables) &&
    Object.values(value.tables).every((table) => isTable(table, value.version !== WHOLE_VERSION))
  );
}

/** What a file holds, under the name errors should call it by, with the platform's own CRC-32 where it has one. */
export function readDocument(bytes: Uint8Array, label: string, crc: Checksum = crc32): Document & { checksum: number } {
  const checksum = checkEnvelope(bytes, label, crc);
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
  return { ...document, checksum, base: document.version === WHOLE_VERSION ? undefined : document.base };
}

/** Gives the earlier edition that a pack of changes needs, if it is at hand. */
export type FindBase = (name: string, edition: number) => Pack | undefined;

export function readPack(bytes: Uint8Array, label: string, findBase?: FindBase, crc?: Checksum): Pack {
  const document = readDocument(bytes, label, crc);
  const { name, checksum, base: wanted } = document;
  if (!wanted) return Object.assign(new Pack(document), { checksum });
  const base = findBase?.(name, wanted.edition);
  if (base?.name === name && base.edition === wanted.edition && (base.checksum ?? wanted.checksum) === wanted.checksum)
    return Object.assign(withChanges(base, document), { checksum });
  throw new NamemillError(
    'missing-pack',
    `${label} holds only changes to ${packFile(name, wanted.edition)}${base ? ', and the one here is another' : ''}. ` +
      'Keep that file beside it, or give its pack to openPack in the option base.',
  );
}

/**
 * Opens the bytes of a `.msgpack` pack, which must not be changed afterwards. One that holds only changes needs its
 * earlier edition as `base`.
 */
export function openPack(bytes: Uint8Array | ArrayBuffer, options?: { readonly base?: Pack | undefined }): Pack {
  const findBase = (): Pack | undefined => options?.base;
  if (ArrayBuffer.isView(bytes))
    return readPack(new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength), 'The pack', findBase);
  if (isA('ArrayBuffer', bytes)) return readPack(new Uint8Array(bytes), 'The pack', findBase);
  throw new NamemillError('usage', 'openPack takes the bytes of a pack, as a Uint8Array or an ArrayBuffer.');
}
