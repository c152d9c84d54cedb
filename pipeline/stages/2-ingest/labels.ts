/** The project's own files in raw-data/: fields between spaces, one record a line, `#` comments. */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { NamemillError } from '../../../src/errors.js';
import { readText } from '../../engine/files.js';
import type { Step } from '../../engine/step.js';
import { type Columns, type Row, spool, writeQuery } from '../../engine/tables.js';

export interface LabelFile {
  readonly name: string;
  readonly file: string;
  readonly description: string;
  /** How a line looks, in words for the error message and as a pattern. */
  readonly layout: readonly [string, RegExp];
  readonly columns: Columns;
  readonly key: readonly string[];
  /** A raw-data folder that was made before there was such a file need not have it. */
  readonly isOptional?: boolean;
  /** The rows of one line, where that is not simply its fields. */
  rows?(fields: string[], line: number): Row[];
}

export function readLabels(label: Pick<LabelFile, 'layout' | 'rows'>, file: string, text: string): Row[] {
  const rows: Row[] = [];
  parse(text, {
    delimiter: [' ', '\t'],
    record_delimiter: ['\r\n', '\n'],
    comment: '#',
    quote: false,
    bom: true,
    relax_column_count: true,
    on_record(record: string[], { lines }): null {
      const fields = record.filter((field) => field !== '');
      if (fields.length === 0) return null;
      const [layout, pattern] = label.layout;
      if (!pattern.test(fields.join(' '))) {
        throw new NamemillError('bad-data', `Line ${lines} of ${file} should be: ${layout}. Correct the line.`);
      }
      rows.push(...(label.rows?.(fields, lines) ?? [fields]));
      return null;
    },
  });
  return rows;
}

export function labelStep(label: LabelFile, rawData: string): Step {
  const file = join(rawData, label.file);
  const text = label.isOptional && !existsSync(file) ? '' : readText(file);
  return {
    name: label.name,
    stage: 'ingest',
    extension: 'parquet',
    needs: [],
    code: ['pipeline/stages/2-ingest/labels.ts', 'pipeline/stages/2-ingest/label-files.ts'],
    inputs: text,
    table: { description: label.description, key: label.key },
    run: (context) =>
      writeQuery(context, file, label.key, spool(context, label.columns, readLabels(label, file, text))),
  };
}
