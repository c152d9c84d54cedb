/** What `mask` needs of a file, whatever its format. It is read twice: to learn the values, and to replace them. */

/** The cells of a row in the columns that were asked for, with the empty text for a null. The array is reused. */
export type Cells = readonly string[];

/** The new text of the first cells, or undefined for one that stays. */
export type Replace = (cells: Cells) => readonly (string | undefined)[];

export interface Table {
  scan(visit: (cells: Cells) => void): Promise<void>;
  /** Throws if the file has no way to write this text. */
  requireWritable(text: string): void;
  rewrite(replace: Replace): AsyncIterable<Uint8Array>;
}

export interface Wanted {
  /** The masked columns come first, and then those that are only read. */
  readonly columns: readonly string[];
  readonly masked: number;
}

export interface TextFlags {
  readonly encoding?: string;
  readonly delimiter?: string;
  readonly header?: boolean;
}
