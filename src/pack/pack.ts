import { NamemillError, quote } from '../errors.js';
import { Lines } from '../text/lines.js';
import { fromUtf8 } from '../text/utf8.js';
import { damaged } from './damaged.js';
import type { BaseReference, ColumnType, PackHeader, PackSource, StoredTable } from './format.js';

export interface Document extends PackHeader {
  readonly tables: Readonly<Record<string, StoredTable>>;
  /** Set if the tables are changes to an earlier edition. */
  readonly base?: BaseReference | undefined;
}

/** An opened pack. Columns are decoded when first read. */
export class Pack implements PackHeader {
  readonly name: string;
  readonly edition: number;
  readonly kind: string;
  readonly sources: readonly PackSource[];
  readonly meta: Readonly<Record<string, unknown>>;
  /** @internal */
  readonly stored: ReadonlyMap<string, StoredTable>;
  /** @internal The earlier edition that this one was stored as changes to. */
  declare base?: Pack;
  /** @internal That of the file it was read from. */
  declare checksum?: number;
  /** @internal Set on the package's own, which unlike a user's may have later editions. */
  declare isShipped?: boolean;
  private readonly decoded = new Map<Uint8Array, Lines | Float64Array>();

  /** @internal */
  constructor(document: Document) {
    this.name = document.name;
    this.edition = document.edition;
    this.kind = document.kind;
    this.sources = document.sources;
    this.meta = document.meta;
    this.stored = new Map(Object.entries(document.tables));
  }

  /** @internal Whether any column has been asked for. */
  get isRead(): boolean {
    return this.decoded.size > 0;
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
    return this.lines(table, column).all;
  }

  /** @internal */
  lines(table: string, column: string): Lines {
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

  private column<Values extends Lines | Float64Array>(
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

function decodeText(data: Uint8Array, rows: number): Lines | undefined {
  const text = fromUtf8(data);
  return text === undefined ? undefined : Lines.of(text, rows);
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
