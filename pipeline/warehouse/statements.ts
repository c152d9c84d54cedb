/** Runs a user's SQL so that it can read and nothing else. */
import type { DuckDBConnection, DuckDBPreparedStatement } from '@duckdb/node-api';
import { isNamemillError, NamemillError } from '../../src/errors.js';
import type { PipedFiles } from './piped-files.js';
import { prepareToRead, readOnly } from './read-only.js';
import { statementsIn } from './script.js';

/** DuckDB's error as one message, without the wrappers that its client adds. */
export function queryError(error: unknown): NamemillError {
  if (isNamemillError(error)) return error;
  const message = (error as Error).message.replace(/^Failed to [\w ]+: /, '').trim();
  if (/read-only mode|launched in read-only/.test(message)) return readOnly();
  if (/^Unexpected type id/.test(message)) {
    return new NamemillError('limit', "DuckDB's client cannot read the type of a column. Cast it to VARCHAR.");
  }
  const [refusal] = /The table \w+ needs a build.*/.exec(message) ?? [];
  if (refusal) return new NamemillError('build', refusal);
  const [, ofNames] = /^Invalid Input Error: (\w+_(?:for|at): .*)/.exec(message) ?? [];
  if (ofNames) return new NamemillError('bad-data', ofNames);
  const [, extension] = /(?:exists in the|requires the extension|required extension) '?(\w+)/.exec(message) ?? [];
  if (extension) {
    return new NamemillError(
      'bad-data',
      `The query needs DuckDB's extension ${extension}, and namemill loads no extensions. Run it in the DuckDB shell.`,
    );
  }
  return new NamemillError('bad-data', `The query failed. ${message.replaceAll('\n\n', '\n')}`);
}

/** Runs all statements but the last, which is returned ready to run. */
export async function lastStatement(
  connection: DuckDBConnection,
  sql: string,
  pipes: PipedFiles,
): Promise<DuckDBPreparedStatement> {
  if (statementsIn(sql).next().done) {
    throw new NamemillError('usage', 'The query is empty. Try: namemill sql "from surnames limit 5"');
  }
  await connection.run('begin transaction read only');
  let prepared: DuckDBPreparedStatement | undefined;
  for (const { text } of statementsIn(sql)) {
    await prepared?.run();
    const [statement] = statementsIn(await pipes.withCopies(connection, text));
    prepared = await prepareToRead(connection, statement!, sql);
  }
  return prepared!;
}
