import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { BIN } from '../support/cli.js';

/** Starts the compiled server on a free loopback port. */
export async function startServer(...flags) {
  const child = spawn(process.execPath, [BIN, 'serve', '--port', '0', ...flags]);
  let log = '';
  child.stderr.on('data', (text) => {
    log += text;
  });
  const exited = once(child, 'exit').then(([status]) => status);
  const printed = await Promise.race([once(child.stdout, 'data'), exited.then(() => undefined)]);
  if (!printed) throw new Error(`The server did not start: ${log}`);
  const url = String(printed[0]).trim();
  const send = async (path, init) => {
    const response = await fetch(url + path, init);
    return { status: response.status, body: await response.json(), headers: response.headers };
  };
  return {
    url,
    send,
    get: (path) => send(path),
    post: (path, body) => send(path, { method: 'POST', body: JSON.stringify(body) }),
    log: () => log,
    stop(signal = 'SIGTERM') {
      child.kill(signal);
      return exited;
    },
  };
}
