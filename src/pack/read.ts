import { Unpackr } from 'msgpackr/unpack';
import { NamemillError, quote } from '../errors.js';
import { crc32 } from './crc32.js';
import { type Checksum, checkEnvelope, damaged } from './envelope.js';
import type { ColumnType, PackHeader, PackSource, StoredTable } from './format.js';

type Document = PackHeader & { readonly tables: Readonly<Record<string, StoredTable>> };

/** An opened pack. Columns are decoded when first read. */
export class Pack implements PackHeader {
  readonly name: string;
  readonly edition: number;
  readonly kind: string;
  readonly sources: readonly PackSource[];
  readonly meta: Readonly<Record<string, unknown>>;
  private readonly stored: ReadonlyMap<string, StoredTable>;
  private readonly decoded = new Map<Uint8Array, readonly string[] | Float64Array>();

  /** @internal */
  constructor(document: Document) {
    this.name = document.name;
    this.edition = document.edition;
    this.kind = document.kind;
    this.sources = document.sources;
    this.meta = document.meta;
    this.stored = new Map(Object.entries(document.tables));
  }

  /** @internal */
  get tables(): string[] {
    return [...this.stored.keys()];
  }

  /** @internal */
  has(table: string, column?: string): boolean {
    const found = this.stored.get(table);
    return found !== undefined && (column === undefined || Object.hasOwn(found.columns, column));
  }

  /** @internal */
  rows(table: string): number {
    return this.stored.get(table)?.rows ?? 0;
  }

  /** @internal */
  text(table: string, column: string): readonly string[] {
    return this.column(table, column, ['text'], decodeText);
  }

  /** @internal */
  integers(table: string, column: string): Float64Array {
    return this.column(table, column, ['uint', 'rising'], decodeIntegers);
  }

  /** @internal The error for content that passed the checksum and still makes no sense. */
  damage(cause: string): NamemillError {
    return damaged(`The pack ${quote(this.name)}`, cause);
  }

  private column<Values extends readonly string[] | Float64Array>(
    table: string,
    column: string,
    types: readonly ColumnType[],
    decode: (data: Uint8Array, rows: number, type: ColumnType) => Values | undefined,
  ): Values {
    const stored = this.has(table, column) ? this.stored.get(table)!.columns[column] : undefined;
    if (!stored || !types.includes(stored.type)) {
      throw new NamemillError(
        'bad-data',
        `The pack ${quote(this.name)} (kind ${quote(this.kind)}) has no ${types[0]} column ${quote(column)} ` +
          `in a table ${quote(table)}. Check that it is the right pack.`,
      );
    }
    const values = (this.decoded.get(stored.data) as Values) ?? decode(stored.data, this.rows(table), stored.type);
    if (!values) throw this.damage(`column ${quote(column)} of table ${quote(table)} is unreadable`);
    this.decoded.set(stored.data, values);
    return values;
  }
}

function decodeText(data: Uint8Array, rows: number): string[] | undefined {
  try {
    const values = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(data).split('\n');
    return values.pop() === '' && values.length === rows ? values : undefined;
  } catch {
    return undefined;
  }
}

function decodeIntegers(data: Uint8Array, rows: number, type: ColumnType): Float64Array | undefined {
  const values = new Float64Array(rows);
  const rising = type === 'rising';
  let row = 0;
  let value = 0;
  let scale = 1;
  for (let i = 0; i < data.length; i++) {
    const byte = data[i]!;
    value += (byte & 0x7f) * scale;
    scale *= 128;
    if (byte > 0x7f) continue;
    if (!(value <= Number.MAX_SAFE_INTEGER)) return undefined;
    values[row++] = value;
    scale = 1;
    if (!rising) value = 0;
  }
  return row === rows && scale === 1 ? values : undefined;
}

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
  if (bytes instanceof ArrayBuffer) return readPack(new Uint8Array(bytes), 'The pack');
  throw new NamemillError('usage', 'openPack takes the bytes of a pack, as a Uint8Array or an ArrayBuffer.');
}
