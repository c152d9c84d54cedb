/** The HTTP side of the main thread: it serves the page's files, and hands the API's requests to the pool. */
import { createHash } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import type { HttpBindings } from '@hono/node-server';
import { type Context, Hono } from 'hono';
import manifest from '../package.json' with { type: 'json' };
import { quote } from '../src/errors.js';
import { ROUTES } from './api/routes.js';
import { type Asset, assets } from './files.js';
import { LIMITS } from './limits.js';
import type { WorkerPool } from './pool.js';
import { type Reply, refusal, replyToError } from './reply.js';

type Node = { Bindings: HttpBindings };

const SAFE_HEADERS = {
  'Content-Security-Policy':
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; worker-src 'self'; " +
    "base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
  'X-Content-Type-Options': 'nosniff',
  'Referrer-Policy': 'no-referrer',
};

export function respond({ status, body }: Reply, extra?: Record<string, string>): Response {
  const headers = { ...SAFE_HEADERS, 'Content-Type': 'application/json', 'Cache-Control': 'no-store', ...extra };
  return new Response(`${body}\n`, { status, headers: status === 429 ? { ...headers, 'Retry-After': '1' } : headers });
}

/** Reads and hashes an asset once, when it is first asked for. */
function serving({ type, read }: Asset): (context: Context) => Promise<Response> {
  const load = async (): Promise<{ content: Awaited<ReturnType<Asset['read']>>; tag: string }> => {
    const content = await read();
    return { content, tag: `"${createHash('sha256').update(content).digest('base64url')}"` };
  };
  let loaded: ReturnType<typeof load> | undefined;
  return async ({ req }) => {
    loaded ??= load();
    const { content, tag } = await loaded;
    const headers = { ...SAFE_HEADERS, 'Content-Type': type, 'Cache-Control': 'no-cache', ETag: tag };
    if (req.header('If-None-Match')?.includes(tag)) return new Response(null, { status: 304, headers });
    return new Response(content, { headers });
  };
}

/**
 * Gives nothing for a body past the limit, and lets the rest of it flow away. Hono's own limit stops reading, which
 * breaks the client's next request on that connection.
 */
function readBody(incoming: IncomingMessage): Promise<Uint8Array | undefined> {
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    incoming.on('data', (chunk: Buffer) => {
      size += chunk.length;
      if (size > LIMITS.bodyBytes) resolve(undefined);
      else chunks.push(chunk);
    });
    // A copy, since a small Buffer is a view of a larger one that would all be sent to the worker.
    incoming.once('end', () => resolve(new Uint8Array(Buffer.concat(chunks)))).once('error', reject);
  });
}

export function createApp(pool: WorkerPool): Hono<Node> {
  const app = new Hono<Node>();
  const allowed = new Map([['/health', 'GET, HEAD']]);
  const health = JSON.stringify({ status: 'ok', version: manifest.version });
  app.get('/health', () => respond({ status: 200, body: health }));

  for (const [path, asset] of assets()) {
    allowed.set(path, 'GET, HEAD');
    app.get(path, serving(asset));
  }

  const tooLarge = refusal('limit', `The body is over ${LIMITS.bodyBytes} bytes. Send less, or use the command.`, 413);
  const compute = async ({ req, env }: Context<Node>): Promise<Response> => {
    const body = req.method === 'POST' ? await readBody(env.incoming) : new Uint8Array();
    if (!body) return respond(tooLarge);
    return respond(await pool.run({ path: req.path, query: new URL(req.url).search, body }, req.raw.signal));
  };
  for (const path of ROUTES.keys()) {
    allowed.set(path, 'GET, HEAD, POST');
    app.on(['GET', 'POST'], path, compute);
  }

  app.notFound(({ req }) => {
    const methods = allowed.get(req.path);
    if (!methods)
      return respond(refusal('not-found', `There is no route ${quote(req.path)}. /openapi.json lists them.`));
    return respond(refusal('wrong-method', `${req.path} takes ${methods}, not ${req.method}.`), { Allow: methods });
  });
  app.onError((error, { req }) => {
    const cutOff = req.raw.signal.aborted || (error as NodeJS.ErrnoException).code === 'ECONNRESET';
    return respond(cutOff ? refusal('usage', 'The request was cut off.') : replyToError(error));
  });
  return app;
}
