/** Holds each way of importing namemill to its budget, bundled by esbuild, minified and gzipped. Prints a Markdown table. */
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

type Budget = readonly [use: string, name: string, entry: string, pack: string | undefined, kilobytes: number];

const BUDGETS: readonly Budget[] = [
  ['Petnames with the small words', 'petname', 'lite', 'words-small', 25],
  ['One real culture (`pl`)', 'person', 'lite', 'culture-pl', 40],
  ['One fantasy culture (`dwarf`)', 'invent', 'lite', 'culture-dwarf', 40],
  ['proquint', 'proquint', 'codecs', undefined, 1.5],
  ['Petnames with the small words', 'petname', 'core', 'words-small', 41],
  ['One real culture (`pl`)', 'person', 'core', 'culture-pl', 70],
  ['One fantasy culture (`dwarf`)', 'invent', 'core', 'culture-dwarf', 55],
];

console.log('| Use | From | Size | Budget |\n| --- | --- | --- | --- |');
for (const [use, name, entry, pack, kilobytes] of BUDGETS) {
  const contents = `export { ${name} } from 'namemill/${entry}'; ${pack ? `export { default } from 'namemill/packs/${pack}';` : ''}`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: '.' },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  });
  const size = gzipSync(outputFiles[0]!.contents, { level: 9 }).length / 1000;
  console.log(
    `| ${use} | \`namemill/${entry}\` | ${size.toFixed(1)} kB | ${kilobytes} kB${size > kilobytes ? ', EXCEEDED' : ''} |`,
  );
  if (size > kilobytes) process.exitCode = 1;
}
