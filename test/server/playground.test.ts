import { execFileSync } from 'node:child_process';
import { parse } from 'csv-parse/sync';
import { buildSync } from 'esbuild';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { CHROMIUM, launchChromium, watchedPage } from '../support/browser.js';
import { BIN, namemill, ROOT } from '../support/cli.js';
import { SLOW } from '../support/slow.js';
import { startServer } from './start.js';

const AWKWARD = `-<b>it's</b> "$HOME" \`pwd\` \\n !! * é`;

describe.skipIf(!CHROMIUM)('the playground', SLOW, () => {
  let server: Awaited<ReturnType<typeof startServer>>;
  let browser: Awaited<ReturnType<typeof launchChromium>>;
  beforeAll(async () => {
    [server, browser] = await Promise.all([startServer('--deadline', '60'), launchChromium()]);
  });
  afterAll(() => Promise.all([browser?.close(), server?.stop()]));

  /** Every page must end without an error, having loaded nothing from another host. */
  async function open(state, options) {
    const { page, errors, loaded } = await watchedPage(browser, options);
    onTestFinished(async () => {
      await page.context().close();
      expect(errors).toEqual([]);
      expect(loaded.filter((address) => !address.startsWith(`${server.url}/`))).toEqual([]);
    });
    await page.goto(`${server.url}/#${new URLSearchParams(state)}`);
    await names(page);
    return page;
  }

  async function names(page) {
    await page.waitForSelector('#results[aria-busy=false]', { timeout: 60_000 });
    return page.locator('#names li').allTextContents();
  }

  async function code(page, language) {
    await page.getByRole('radio', { name: language }).check();
    return page.locator('#code').textContent();
  }

  /** What a snippet logs when it is bundled for a browser and run there. */
  function inAnApp(page, contents) {
    const { text } = buildSync({ stdin: { contents, resolveDir: ROOT }, bundle: true, format: 'esm', write: false })
      .outputFiles[0];
    return page.evaluate(
      `new Promise(async (log, fail) => { try { const console = { log }; ${text} } catch (e) { fail(e); } }).then((value) => [value].flat())`,
    );
  }

  /** Runs a snippet in a real shell, where `curl` only prints its address and body. */
  function shell(line) {
    const functions = `namemill() { "$NODE" "$BIN" "$@"; }; curl() { echo "$1"; if [ "$5" = @- ]; then cat; echo; else printf '%s\\n' "$5"; fi; }`;
    const env = { ...process.env, NODE: process.execPath, BIN };
    return execFileSync('sh', ['-c', `${functions}\n${line}`], { env, encoding: 'utf8', stdio: 'pipe' })
      .split('\n')
      .slice(0, -1);
  }

  it.each([
    { mode: 'petname', words: '3', separator: AWKWARD, seed: AWKWARD, alliterate: 'true' },
    { mode: 'person', culture: 'ja', sex: 'female', seed: '' },
    { mode: 'pattern', templates: `${AWKWARD} {noun}\n{city}`, seed: '007' },
    { mode: 'invent', culture: 'fi', group: 'surname', temperature: '0.8', maxLength: '7' },
    { mode: 'train', from: `name\nO'Hara, Zoë\n# "$HOME"\nzoë\n<b>Ida</b>\nTotal`, novel: '' },
    { mode: 'train', from: 'NAME,2\nMCDONALD,30\nBROWN\t8\nALL OTHER NAMES,60\nTOTAL,100', novel: '', order: '1' },
    { mode: 'person', mix: 'pl:3,ja:1', script: 'latin' },
    { mode: 'person', culture: 'ru', script: 'latin', for: 'k' },
    { mode: 'person', sex: 'neutral' },
    { mode: 'invent', mix: 'el,dwarf', script: 'latin' },
    { mode: 'petname', language: 'de', nouns: 'animals', script: 'latin' },
    { mode: 'petname', language: 'fr', for: 'k' },
    { mode: 'id', nouns: 'animals', edition: '2' },
    { mode: 'id', length: '12', case: 'upper' },
    { mode: 'petname', for: AWKWARD },
    { mode: 'train', for: '-' },
    { mode: 'person', born: '1985', for: '-' },
    { mode: 'person', lists: 'small', at: '0042' },
    { mode: 'petname', lists: 'large', words: '6', at: '9007199254740993', shuffle: AWKWARD },
    { mode: 'pattern', templates: '{hex:1}', at: '4' },
    { mode: 'codec', codec: 'pgp', task: 'text', input: 'é', hash: 'md5', bytes: '4' },
    { mode: 'codec', codec: 'dense', task: 'text', input: AWKWARD, hash: 'sha1', bytes: '8', words: 'emoji' },
    { mode: 'codec', input: '0xC0:FF:EE', repair: '1', checksum: 'true' },
    { mode: 'codec', codec: 'bip39', input: '7f'.repeat(16), language: 'ja' },
    { mode: 'codec', codec: 'bip39', task: 'decode', input: `${'abac '.repeat(11)}abie` },
    { mode: 'codec', codec: 'proquint-npm', task: 'decode', input: 'fahab-hasab' },
  ])('offers a command, code and a request that give what it shows: $mode %#', async (state) => {
    const page = await open(state);
    const shown = await names(page);
    expect(shown).toHaveLength(state.mode === 'codec' || state.for ? 1 : 12);
    expect(await page.locator('#names li *').count()).toBe(0);
    expect(shell(await code(page, 'Command'))).toEqual(shown);

    const program = await code(page, 'JavaScript');
    const input = `console.log = (value) => process.stdout.write(JSON.stringify([value].flat()));\n${program}`;
    expect(JSON.parse(execFileSync(process.execPath, ['--input-type=module'], { input, cwd: ROOT }))).toEqual(shown);
    expect(await inAnApp(page, program)).toEqual(shown);

    const [address, body] = shell(await code(page, 'HTTP'));
    const { body: answer } = await server.send(address.replace(server.url, ''), { method: 'POST', body });
    expect(answer.names ?? [answer.name ?? answer.text ?? answer.hex]).toEqual(shown);
  });

  const rows = async (page) => {
    await names(page);
    return page.$$eval('#table tr', (all) => all.map((row) => [...row.cells].map((cell) => cell.textContent)));
  };

  it.each([
    { mode: 'person', fields: 'name,sex,title,email' },
    { mode: 'person', mix: 'pl:3,ja:1', edition: '2', domain: 'acme.test', fields: 'latin,culture,email' },
    { mode: 'person', culture: 'ru', fields: 'given', for: 'k' },
    { mode: 'person', culture: 'de', fields: 'name,sex,username', at: '7', shuffle: 'k' },
    { mode: 'petname', words: '4', fields: 'adverb2,noun' },
    { mode: 'pattern', templates: '<b>{noun.animals}</b>', fields: 'name' },
  ])('offers a command, code and a request that give its table: $fields', async (state) => {
    const page = await open(state);
    const [head, ...shown] = await rows(page);
    expect([head.join(), shown.length]).toEqual([state.fields, state.for ? 1 : 12]);
    expect(parse(shell(await code(page, 'Command')).join('\n'))).toEqual([head, ...shown]);
    expect(await inAnApp(page, await code(page, 'JavaScript'))).toEqual(shown);
    const [address, body] = shell(await code(page, 'HTTP'));
    const { body: answer } = await server.send(address.replace(server.url, ''), { method: 'POST', body });
    expect([answer.fields].flat().map(Object.values)).toEqual(shown);
  });

  it('shows the fields that are ticked, and lets one that is gone be unticked', async () => {
    const page = await open({ mode: 'petname', words: '3', seed: 's' });
    const shown = await names(page);
    for (const name of ['noun', 'adverb']) await page.getByRole('checkbox', { name, exact: true }).check();
    expect((await rows(page)).slice(1)).toEqual(shown.map((name) => name.split('-').toSpliced(1, 1)));
    await page.getByLabel('Words').fill('2');
    expect(await rows(page)).toEqual([]);
    expect(await page.getByRole('alert').textContent()).toContain('no field "adverb"');
    await page.getByRole('checkbox', { name: 'adverb' }).click();
    expect((await rows(page))[0]).toEqual(['noun']);
  });

  it('changes the names, the figures and the curve as you type, and explains an error', async () => {
    const page = await open({ mode: 'pattern', templates: '{hex:1}', draws: '5' });
    const curve = await page.locator('.line').getAttribute('d');
    // 1 - 16·15·14·13·12 / 16^5
    expect(await page.locator('dd').allTextContents()).toEqual(['16', '4.0 bits', '50%', '2']);
    await page.getByLabel('Templates').fill('{hex:2');
    expect(await names(page)).toEqual([]);
    expect(await page.getByRole('alert').textContent()).toContain('{hex:2');
    await page.keyboard.type('}');
    expect((await names(page))[0]).toMatch(/^[\da-f]{2}$/);
    expect(await page.locator('dd').first().textContent()).toBe('256');
    expect(await page.locator('.line').getAttribute('d')).not.toBe(curve);
  });

  it("offers each culture's own groups", async () => {
    const page = await open({ mode: 'invent', culture: 'fi', group: 'surname' });
    await page.getByRole('combobox', { name: 'Culture' }).selectOption('ru');
    const { groups } = JSON.parse(namemill(['cultures', '--json']).stdout).find(({ id }) => id === 'ru');
    expect(await page.locator('[name=group] option').allTextContents()).toEqual(['given name', ...groups]);
    expect((await names(page))[0]).toMatch(/^\p{Script=Cyrillic}/u);
  });

  it("offers each of the petnames' languages", async () => {
    const page = await open({ seed: 's' });
    await page.getByRole('combobox', { name: 'Language' }).selectOption({ label: 'Turkish' });
    expect(await names(page)).toEqual(namemill('petname --language tr --seed s --count 12'.split(' ')).lines);
  });

  it('drops costly counting for what is typed next', async () => {
    const page = await open({ mode: 'pattern', seed: 's' });
    // These names are quick to draw, and slow to count.
    await page.getByLabel('Templates').fill('{surname}'.repeat(200));
    await page.waitForSelector('[aria-busy=true] #names:not(.stale)');
    const ended = page.workers()[0].waitForEvent('close');
    await page.getByLabel('Templates').fill('{noun}');
    expect(await names(page)).toEqual(namemill('pattern {noun} --seed s --count 12'.split(' ')).lines);
    await ended;
  });

  it('works by keyboard alone, and shares its state by a link', async () => {
    const page = await open({}, { permissions: ['clipboard-read', 'clipboard-write'] });
    const press = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    const clipboard = async () => {
      await page.getByText('Copied.').waitFor();
      return page.evaluate(() => navigator.clipboard.readText());
    };
    await press('Tab', 'Tab', 'Tab', 'ArrowRight', 'Tab', 'Tab', 'Tab', 'ArrowDown');
    const shown = await names(page);
    expect(await page.locator('#code').textContent()).toMatch(/^namemill person .*--sex female/);
    await press('Shift+Tab', 'Shift+Tab', 'Shift+Tab', 'Shift+Tab', 'Enter');
    const link = await clipboard();
    expect(await names(await open(new URL(link).hash.slice(1)))).toEqual(shown);
    await page.bringToFront();
    await page.getByRole('button', { name: 'Copy code' }).press('Enter');
    await expect.poll(clipboard).toBe(await page.locator('#code').textContent());
    await page.getByRole('button', { name: 'Copy names' }).press('Enter');
    await expect.poll(clipboard).toBe(shown.join('\n'));
  });

  it('fits a phone in every mode', async () => {
    const page = await open({ words: '30', separator: '_' }, { viewport: { width: 320, height: 640 } });
    for (const tab of await page.locator('#modes input').all()) {
      await tab.check();
      expect(await names(page)).not.toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
    }
  });

  it('fits a phone with a wide table', async () => {
    const page = await open(
      { mode: 'person', fields: 'name,sortName,email' },
      { viewport: { width: 320, height: 640 } },
    );
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
  });

  it('is served with a policy that allows nothing inline and no other host', async () => {
    const policy = (await fetch(server.url)).headers.get('Content-Security-Policy');
    expect(policy).toContain("default-src 'none'");
    const sources = policy.split('; ').flatMap((rule) => rule.split(' ').slice(1));
    expect(new Set(sources)).toEqual(new Set(["'none'", "'self'"]));
  });
});
