/** What went wrong, for programs. The command line exits with 2 for `usage` and with 1 for the rest. */
export type ErrorCode =
  | 'usage'
  | 'bad-data'
  | 'impossible'
  | 'ambiguous'
  | 'exhausted'
  | 'limit'
  | 'missing-pack'
  | 'foreign-pack'
  | 'newer-pack'
  | 'truncated-pack'
  | 'damaged-pack'
  | 'build';

/** Every error namemill raises on purpose. The message gives the cause and the remedy. */
export class NamemillError extends Error {
  override readonly name = 'NamemillError';
  readonly code: ErrorCode;

  constructor(code: ErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}

/** Holds across copies of the class, such as those of the command's separate bundles. */
export function isNamemillError(error: unknown): error is NamemillError {
  return error instanceof Error && error.name === 'NamemillError';
}

/** Quotes a user's text for a message, shortened so that one bad value cannot flood it. */
export function quote(value: unknown): string {
  // An object from JSON can have a `toString` that is not a function.
  const text =
    typeof value === 'object' && value !== null ? (Array.isArray(value) ? 'an array' : 'an object') : String(value);
  return JSON.stringify(text.length > 80 ? `${text.slice(0, 77)}...` : text);
}
