/** What one request may ask. docs/reference/server.md states these. */
export const LIMITS = {
  bodyBytes: 1 << 20,
  headBytes: 1 << 14,
  nesting: 16,
  count: 10_000,
  templates: 100,
  fields: 300,
  /** Of a template, and of any other option that is one piece of text. */
  characters: 2000,
  /** Of the hex or text to encode. */
  dataCharacters: 1 << 16,
  answerCharacters: 4 << 20,
  /** Namers that each worker keeps. */
  cachedNamers: 32,
  waitingRequests: 256,
  connections: 1024,
  /** Longer than proxies keep an idle connection, so that they never send on one that is being closed. */
  idleSeconds: 65,
  /** For a client to send its whole request. */
  sendingSeconds: 30,
  /** A request that runs longer is costly, and gives way if costly ones hold every worker while others wait. */
  quickSeconds: 0.5,
} as const;

/** What the operator chooses. */
export interface Budget {
  readonly workers: number;
  /** The seconds that a request may compute, and the seconds that it may wait before that. */
  readonly deadline: number;
  /** The megabytes that a request may take. Between requests a worker may keep half as many. */
  readonly memory: number;
}

export const DEFAULT_BUDGET: Budget = { workers: 3, deadline: 3, memory: 512 };
