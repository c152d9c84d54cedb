/** Starts the server and its pool, and stops them without dropping a request. */
import { once } from 'node:events';
import { createServer, type Server, type ServerResponse, STATUS_CODES } from 'node:http';
import { type AddressInfo, isIPv6 } from 'node:net';
import type { Duplex } from 'node:stream';
import { getRequestListener } from '@hono/node-server';
import { quote } from '../src/errors.js';
import { createApp, respond } from './app.js';
import { builtFile } from './files.js';
import { type Budget, LIMITS } from './limits.js';
import { WorkerPool } from './pool.js';
import { type Reply, refusal } from './reply.js';

export interface Listening {
  readonly url: string;
  /** Takes no more connections, answers the requests it has, and ends the workers. */
  drain(): Promise<void>;
}

const MALFORMED = refusal('usage', 'The request is not valid HTTP. Percent-encode the address, and send a Host.');

const UNREADABLE = new Map<string | undefined, Reply>([
  [
    'HPE_HEADER_OVERFLOW',
    refusal('limit', `The address and headers are over ${LIMITS.headBytes} bytes. POST the options as JSON.`, 431),
  ],
  ['ERR_HTTP_REQUEST_TIMEOUT', refusal('limit', `The request took over ${LIMITS.sendingSeconds} s to send.`, 408)],
]);

/** Node would answer these with an empty body. */
function refuseUnreadable({ code }: NodeJS.ErrnoException, socket: Duplex): void {
  const { status, body } = UNREADABLE.get(code) ?? MALFORMED;
  const head = `HTTP/1.1 ${status} ${STATUS_CODES[status]}\r\nContent-Type: application/json\r\nConnection: close`;
  if (socket.writable) socket.write(`${head}\r\nContent-Length: ${body.length}\r\n\r\n${body}`);
  socket.destroy();
}

function cannotListen({ code, message }: NodeJS.ErrnoException, host: string, port: number): Error {
  const another = 'Choose another with --port; 0 picks a free one.';
  if (code === 'EADDRINUSE') return new Error(`Port ${port} is in use on ${host}. ${another}`);
  if (code === 'EACCES') return new Error(`Port ${port} needs more privileges. ${another}`);
  return new Error(`Cannot listen on ${quote(host)} (${message}). Give --host an address of this machine.`);
}

/** Gives the function that closes a server once its requests are answered, or after so many seconds. */
function draining(server: Server, seconds: number): () => Promise<void> {
  let unanswered = 0;
  const closeIfDone = (): void => {
    if (!server.listening && unanswered === 0) server.closeAllConnections();
  };
  server.prependListener('request', (_, response: ServerResponse) => {
    unanswered++;
    if (!server.listening) response.setHeader('Connection', 'close');
    response.once('close', () => {
      unanswered--;
      closeIfDone();
    });
  });
  return async () => {
    const closed = once(server.close(), 'close');
    setTimeout(() => server.closeAllConnections(), 1000 * seconds).unref();
    closeIfDone();
    await closed;
  };
}

export async function listen(host: string, port: number, budget: Budget): Promise<Listening> {
  const pool = new WorkerPool(builtFile('worker.cjs'), budget);
  const timeout = 1000 * LIMITS.sendingSeconds;
  const server = createServer(
    { maxHeaderSize: LIMITS.headBytes, requestTimeout: timeout, connectionsCheckingInterval: timeout / 10 },
    getRequestListener(createApp(pool).fetch, { errorHandler: () => respond(MALFORMED) }),
  ).on('clientError', refuseUnreadable);
  server.maxConnections = LIMITS.connections;
  server.keepAliveTimeout = 1000 * LIMITS.idleSeconds;
  // The last request can wait for one deadline and run for another.
  const close = draining(server, 2 * budget.deadline + 1);
  try {
    await pool.start();
    await once(server.listen(port, host), 'listening').catch((error) => {
      throw cannotListen(error, host, port);
    });
  } catch (error) {
    await pool.close();
    throw error;
  }
  const bound = server.address() as AddressInfo;
  return {
    url: `http://${isIPv6(bound.address) ? `[${bound.address}]` : bound.address}:${bound.port}`,
    drain: () => close().then(() => pool.close()),
  };
}
