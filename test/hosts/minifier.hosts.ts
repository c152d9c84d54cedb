/** What a minifier inlines depends on what else an app calls, and so do its bugs. So each function is bundled alone. */
import { writeFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { project, tool } from './support.js';

const USES = {
  petname: "petname({ ...words, words: 3, maxLength: 16 }).for('key')",
  person: "person({ ...polish, parts: 3 }).shuffled('key').at(7)",
  id: "id({ ...words, length: 8 }).shuffled('key').at(7)",
  slug: 'slug(words).stats().size',
  pattern: "pattern('{noun:upper}-{digits:3}', words).takeUnique(3)",
  invent: "[invent({ ...polish, full: true }).next(), invent({ ...polish, model: 'run' }).score('Anna').rating]",
  shortestPetname: 'shortestPetname({ ...words, draws: 100, risk: 0.01 }).maxLength',
  validateId: "validateId('calm-otter', { lists: 'small', packs: words.packs })",
  train: "train(['Danube', 'Drava', 'Sava']).join()",
};

const LITE_USES = {
  petname: 'petname(words).take(3)',
  person: 'person(polish).take(3)',
  invent: 'invent(polish).take(3)',
};

it.each([
  ['namemill', USES],
  ['namemill/core', USES],
  ['namemill/lite', LITE_USES],
])("webpack's minifier changes nothing that %s gives", (entry, uses) => {
  const app = project();
  const names = Object.keys(uses);
  for (const name of names) {
    const program = `import { ${name} } from '${entry}';
      import culture from 'namemill/packs/culture-pl';
      import small from 'namemill/packs/words-small';
      const words = { seed: 1, lists: 'small', packs: [small] };
      const polish = { seed: 1, culture: 'pl', packs: [culture] };
      console.log(JSON.stringify(${uses[name]}));`;
    writeFileSync(app.path(`only-${name}.js`), program);
  }
  const builds = names.map((name) => ({
    mode: 'production',
    entry: `./only-${name}.js`,
    output: { filename: `${name}.js` },
  }));
  writeFileSync(app.path('webpack.config.js'), `export default ${JSON.stringify(builds)};`);
  app.node(tool('webpack/bin/webpack.js'));
  for (const name of names) expect(app.node(`dist/${name}.js`), name).toBe(app.node(`only-${name}.js`));
});
