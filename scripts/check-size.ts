/** Holds each way of importing namemill to its budget, bundled by esbuild, minified and gzipped. Prints a Markdown table. */
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { cultures } from '../src/index.js';
import { shippedPack } from '../src/node/packs.js';
import { moduleOf } from '../src/pack/module-name.js';

/** Where there are several packs, each is bundled alone and the budget holds for the median. */
type Budget = readonly [use: string, name: string, entry: string, packs: readonly string[], kilobytes: number];

const newest = (id: string): string => moduleOf(`culture-${id}`, shippedPack(`culture-${id}`).edition);

const first = cultures({ edition: 1 });
const everyCulture = first.map(({ id }) => `culture-${id}`);
// For en-US, `person` takes the census packs instead.
const realIds = (all: typeof first): string[] =>
  all.flatMap(({ id, kind }) => (kind === 'real' && id !== 'en-US' ? id : []));
const realCultures = realIds(first).map((id) => `culture-${id}`);

const BUDGETS: readonly Budget[] = [
  ['`petname`', 'petname', '', [], 60],
  ['`id`', 'id', '', [], 85],
  ['`slug`', 'slug', '', [], 85],
  ['`invent`', 'invent', '', [], 118],
  ['`person`', 'person', '', [], 490],
  ['`pattern`', 'pattern', '', [], 660],
  ['`person` and the small US pack', 'person', '/core', ['names-us-small'], 80],
  ['`petname` and the small words', 'petname', '/lite', ['words-small'], 25],
  ['`person` and one culture', 'person', '/lite', realCultures, 40],
  ['`invent` and one culture', 'invent', '/lite', everyCulture, 40],
  ['`person` and one culture, of the newest edition', 'person', '/lite', realIds(cultures()).map(newest), 40],
  ['`invent` and one culture, of the newest edition', 'invent', '/lite', cultures().map(({ id }) => newest(id)), 40],
  ['`proquint`', 'proquint', '/codecs', [], 1.5],
  ['`petname` and the small words', 'petname', '/core', ['words-small'], 48],
  ['`person` and `ja`', 'person', '/core', ['culture-ja'], 73],
  ['`invent` and `dwarf`', 'invent', '/core', ['culture-dwarf'], 69],
];

async function kilobytesOf(contents: string): Promise<number> {
  const stdin = { contents, resolveDir: '.' };
  const { outputFiles } = await build({ stdin, bundle: true, minify: true, format: 'esm', write: false });
  return gzipSync(outputFiles[0]!.contents, { level: 9 }).length / 1000;
}

console.log('| Use | From | Size | Budget |\n| --- | --- | --- | --- |');
for (const [use, name, entry, packs, budget] of BUDGETS) {
  const data = packs.length > 0 ? packs.map((pack) => `export { default } from 'namemill/packs/${pack}';`) : [''];
  const sizes = await Promise.all(
    data.map((line) => kilobytesOf(`export { ${name} } from 'namemill${entry}'; ${line}`)),
  );
  const median = sizes.sort((a, b) => a - b)[sizes.length >> 1]!;
  const within = sizes.filter((size) => size <= budget).length;
  const spread =
    sizes.length > 1
      ? ` at the median; ${within} of ${sizes.length} within budget, the largest ${Math.round(sizes.at(-1)!)} kB`
      : '';
  console.log(
    `| ${use} | \`namemill${entry}\` | ${median.toFixed(1)} kB${spread} | ${budget} kB${median > budget ? ', EXCEEDED' : ''} |`,
  );
  if (median > budget) process.exitCode = 1;
}
