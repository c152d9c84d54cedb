/** The API's answers as plain data, and the HTTP status of each error. */
import { type ErrorCode, isNamemillError, NamemillError } from '../src/errors.js';
import { LIMITS } from './limits.js';

/** An answer, as it crosses from a worker. The body is JSON. */
export interface Reply {
  readonly status: number;
  readonly body: string;
}

type Code = ErrorCode | 'not-found' | 'wrong-method' | 'busy' | 'internal';

const STATUSES: Partial<Record<Code, number>> = {
  usage: 400,
  'bad-data': 400,
  'not-found': 404,
  'wrong-method': 405,
  impossible: 422,
  ambiguous: 422,
  exhausted: 422,
  limit: 422,
  'missing-pack': 422,
  busy: 429,
};

export function refusal(code: Code, message: string, status = STATUSES[code] ?? 500): Reply {
  return { status, body: JSON.stringify({ code, message }) };
}

export function requireRoom(characters: number): void {
  if (characters > LIMITS.answerCharacters)
    throw new NamemillError('limit', `The answer comes to over ${LIMITS.answerCharacters} characters. Ask for less.`);
}

/** Only errors that are the request's fault are explained to the client. The rest can hold paths, and go to the log. */
export function replyToError(error: unknown): Reply {
  if (isNamemillError(error) && STATUSES[error.code]) return refusal(error.code, error.message);
  console.error(error);
  return refusal('internal', "namemill failed on this request. The server's log has the cause.");
}
