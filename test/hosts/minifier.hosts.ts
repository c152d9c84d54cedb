/** What a minifier inlines depends on what else an app calls, and so do its bugs. So each export is bundled alone. */
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { ROOT } from '../support/cli.js';
import { lostFunctions } from './lost-functions.js';
import { project, tool } from './support.js';

/** `core` is the code of `namemill` without its data. */
const ENTRIES = { namemill: 'index', 'namemill/lite': 'lite', 'namemill/codecs': 'codecs/index' };

it.each(Object.entries(ENTRIES))("webpack's minifier loses no part of any export of %s", async (entry, module) => {
  const app = project();
  const names = Object.keys(await import(join(ROOT, `src/${module}.ts`)));
  for (const name of names) {
    const packs = ['culture-pl', 'words-small', 'given-us-years'].slice(0, name === 'person' ? 3 : 2);
    const imports = packs.map((pack, i) => `import pack${i} from 'namemill/packs/${pack}';`).join('\n');
    const kept = [name, ...packs.map((_, i) => `pack${i}`)];
    writeFileSync(
      app.path(`${name}.mjs`),
      `import { ${name} } from '${entry}';\n${imports}\nglobalThis.kept = [${kept}];`,
    );
  }
  const builds = names.map((name) => ({
    mode: 'production',
    entry: `./${name}.mjs`,
    optimization: { minimize: false },
    output: { filename: `${name}.js` },
  }));
  writeFileSync(app.path('webpack.config.js'), `export default ${JSON.stringify(builds)};`);
  app.node(tool('webpack/bin/webpack.js'));
  for (const name of names) {
    const code = readFileSync(app.path(`dist/${name}.js`), 'utf8');
    expect.soft((await lostFunctions(code)).join(), name).toBe('');
  }
});

it('the check for lost functions finds one', async () => {
  const code = `(() => {
function outer(a, b) {
  return { a, b };
}
function inner(x) {
  for (const y of x) y();
}
globalThis.f = (x, other) => outer(x, other(inner(x)));
})();`;
  expect(await lostFunctions(code)).toEqual(['inner']);
});
