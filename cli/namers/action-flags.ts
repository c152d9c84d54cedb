export const TABLE_FORMATS = ['csv', 'tsv', 'parquet'] as const;

export type TableFormat = (typeof TABLE_FORMATS)[number] | 'json';

/** The flags that say what to do with a namer. */
export interface ActionFlags {
  readonly count?: number;
  readonly stream?: boolean;
  readonly json?: boolean;
  readonly unique?: boolean;
  readonly for?: string;
  readonly salt?: string;
  readonly at?: bigint | '-';
  readonly indexOf?: string;
  readonly shuffle?: string;
  readonly all?: boolean;
  readonly fromBytes?: string;
  readonly toBytes?: string;
  readonly score?: string;
  readonly stats?: boolean;
  readonly draws?: number;
  readonly fields?: readonly string[];
  readonly print?: string;
  readonly format?: TableFormat;
  readonly out?: string;
}
