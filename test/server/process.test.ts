import { once } from 'node:events';
import { request } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, it, onTestFinished } from 'vitest';
import { namemill } from '../support/cli.js';
import { SLOW } from '../support/slow.js';
import { startServer } from './start.js';

const COSTLY = '/v1/petname/stats?words=255&maxLength=2000';

async function started(...flags) {
  const server = await startServer(...flags);
  onTestFinished(() => server.stop('SIGKILL'));
  return server;
}

describe('a costly request', () => {
  it('is stopped at the deadline, after others have been answered', async () => {
    const server = await started('--workers', '2', '--deadline', '1', '--memory', '4096');
    await server.get('/v1/petname');
    const costly = server.get(COSTLY);
    expect(await Promise.race([costly, server.get('/health')])).toMatchObject({ body: { status: 'ok' } });
    expect(await Promise.race([costly, server.get('/v1/pattern?templates=x')])).toMatchObject({ status: 200 });
    expect(await costly).toMatchObject({ status: 422, body: { code: 'limit', message: expect.stringMatching('1 s') } });
    expect((await server.get('/v1/pattern?templates=x')).body).toEqual({ names: ['x'] });
  });

  it('is stopped at the memory limit, and its worker is replaced', SLOW, async () => {
    const server = await started('--workers', '2', '--deadline', '60', '--memory', '64');
    for (let round = 0; round < 2; round++)
      expect(await server.get(COSTLY)).toMatchObject({
        status: 422,
        body: { message: expect.stringMatching('64 MB') },
      });
    expect((await server.get('/v1/pattern?templates=x')).body).toEqual({ names: ['x'] });
  });
});

describe('serve', () => {
  it('listens on loopback, and says so when the port is taken', async () => {
    const { url } = await started();
    expect(url).toMatch(/^http:\/\/127\.0\.0\.1:[1-9]\d*$/);
    const { port } = new URL(url);
    expect(namemill(['serve', '--port', port])).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringMatching(`^namemill: Port ${port} is in use.*--port.*\n$`),
    });
  });

  it.each([
    ['--port', '65536'],
    ['--workers', '1'],
    ['--deadline', '0'],
  ])('refuses %s %s', (flag, value) => {
    expect(namemill(['serve', flag, value])).toMatchObject({ status: 2, stderr: expect.stringContaining(flag) });
  });

  it('answers the request it has on SIGTERM, takes no other, and exits with 0', async () => {
    const server = await started('--deadline', '20');
    await server.get('/health');
    const sending = request(`${server.url}/v1/pattern`, { method: 'POST', headers: { Expect: '100-continue' } });
    await once(sending, 'continue');
    const exited = server.stop();
    while (await server.get('/health').catch(() => undefined)) await sleep(20);
    const [response] = await once(sending.end('{"templates":"last"}'), 'response');
    expect(JSON.parse((await response.toArray()).join(''))).toEqual({ names: ['last'] });
    expect(await exited).toBe(0);
  });

  it('logs nothing for a client that hangs up halfway', async () => {
    const server = await started();
    const sending = request(`${server.url}/v1/pattern`, { method: 'POST', headers: { Expect: '100-continue' } });
    await once(sending, 'continue');
    sending.on('error', () => {}).write('{"templ', () => sending.destroy());
    await server.get('/v1/petname');
    expect(await server.stop()).toBe(0);
    expect(server.log()).not.toMatch(/error/i);
  });
});
