/** The compiled package, as an application bundles it. */
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { describe, expect, it, onTestFinished } from 'vitest';
import { remember } from '../../../src/remember.js';
import { CHROMIUM, launchChromium, watchedPage } from '../../support/browser.js';
import { namemill, ROOT } from '../../support/cli.js';
import { SLOW } from '../../support/slow.js';

const YEARS = readFileSync(join(ROOT, 'dist-data/given-us-years.1.msgpack'));
const STRICT = "default-src 'none'; script-src 'self'; connect-src 'self'; worker-src 'self'";

function bundle(code) {
  const stdin = { contents: `import { results } from './consumer.js';\n${code}`, resolveDir: import.meta.dirname };
  return buildSync({ stdin, bundle: true, minify: true, write: false, logLevel: 'error' }).outputFiles[0].text;
}

const printed = new Map();

function expectSameAsCommand(results) {
  expect(Object.keys(results).length).toBeGreaterThan(8);
  for (const [line, names] of Object.entries(results))
    expect(names, line).toEqual(remember(printed, line, () => namemill(line.split(' ')).lines));
}

describe.skipIf(!CHROMIUM)('Chromium, under a strict content security policy', SLOW, () => {
  it("gives the command's names in a page and in a worker", async () => {
    const script = bundle(`
      const mayEvaluate = () => { try { return new Function('return true')(); } catch { return false; } };
      const own = fetch('/years').then((response) => response.arrayBuffer())
        .then((bytes) => ({ results: results(bytes), mayEvaluate: mayEvaluate() }));
      if (!globalThis.document) own.then(postMessage, (error) => postMessage({ error: error.message }));
      else globalThis.both = Promise.all([own, new Promise((resolve, reject) => {
        Object.assign(new Worker('/app.js'), { onmessage: ({ data }) => resolve(data), onerror: reject });
      })]);`);
    const files = new Map([
      ['/', ['text/html', '<!doctype html><script src="/app.js"></script>']],
      ['/app.js', ['text/javascript', script]],
      ['/years', ['application/octet-stream', YEARS]],
    ]);
    const server = createServer(({ url }, response) => {
      const [type, content] = files.get(url) ?? ['text/plain', ''];
      response.writeHead(200, { 'Content-Type': type, 'Content-Security-Policy': STRICT }).end(content);
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const browser = await launchChromium();
    onTestFinished(() => browser.close().finally(() => server.close()));

    const { page, errors } = await watchedPage(browser);
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    const both = await page.evaluate(() => globalThis.both);
    expect(both).toMatchObject([{ mayEvaluate: false }, { mayEvaluate: false }]);
    for (const { results } of both) expectSameAsCommand(results);
    expect(errors).toEqual([]);
  });
});
