/** Runs a user's SQL so that it can read and nothing else. */
import type { DuckDBConnection, DuckDBPreparedStatement } from '@duckdb/node-api';
import { isNamemillError, NamemillError } from '../../src/errors.js';
import { loadDuckDB } from '../engine/database.js';

/** The transaction confines these to temporary objects, of which PIVOT makes one. The others could write files. */
const ALLOWED = new Set(['SELECT', 'EXPLAIN', 'CALL', 'CREATE', 'INSERT', 'UPDATE', 'DELETE', 'DROP', 'SET']);

/** EXPLAIN ANALYZE runs the statement inside it, whose type the client does not show. */
function hidesWrite(sql: string): boolean {
  return /\banaly[sz]e\b/i.test(sql) && /\b(copy|export|attach|install|load|commit|rollback|abort)\b/i.test(sql);
}

function readOnly(): NamemillError {
  return new NamemillError(
    'bad-data',
    'The warehouse is read-only. Use a select or a temp table, and save results with --format and -o FILE.',
  );
}

/** DuckDB's error as one message, without the wrappers that its client adds. */
export function queryError(error: unknown): NamemillError {
  if (isNamemillError(error)) return error;
  const message = (error as Error).message.replace(/^Failed to [\w ]+: /, '').trim();
  if (/read-only mode|launched in read-only/.test(message)) return readOnly();
  const [refusal] = /The table \w+ needs a build.*/.exec(message) ?? [];
  if (refusal) return new NamemillError('build', refusal);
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
export async function lastStatement(connection: DuckDBConnection, sql: string): Promise<DuckDBPreparedStatement> {
  const { StatementType } = await loadDuckDB();
  if (/^[\s;]*$/.test(sql.replace(/--.*|\/\*[\s\S]*?\*\//g, ''))) {
    throw new NamemillError('usage', 'The query is empty. Try: namemill sql "from surnames limit 5"');
  }
  // This one makes its folder as soon as it is prepared.
  if (/\bexport\s+database\b/i.test(sql)) throw readOnly();
  await connection.run('begin transaction read only');
  const statements = await connection.extractStatements(sql);
  for (let i = 0; ; i++) {
    const statement = await statements.prepare(i);
    const type = StatementType[statement.statementType]!;
    if (!ALLOWED.has(type) || (type === 'EXPLAIN' && hidesWrite(sql))) throw readOnly();
    if (i === statements.count - 1) return statement;
    await statement.run();
  }
}
