/**
 * Observable Plot and linkedom install as some 60 packages, and only `report` needs them. So they are development
 * dependencies, and the parts that it uses ship as one file, beside their licences.
 */
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { type BuildOptions, build, type Plugin } from 'esbuild';

export const leavePlotOut: Plugin = {
  name: 'leave-plot-out',
  setup(bundler): void {
    bundler.onResolve({ filter: /^\.\/plot\.js$/ }, () => ({ path: './plot.cjs', external: true }));
  },
};

function licenceOf(folder: string): string {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const files = readdirSync(folder).filter((file) => /^licen[cs]e/i.test(file));
  return [`${name} ${version} (${license})`, ...files.map((file) => readFileSync(join(folder, file), 'utf8'))].join(
    '\n\n',
  );
}

export async function bundlePlot(folder: string, base: BuildOptions): Promise<void> {
  const { metafile } = await build({
    ...base,
    entryPoints: ['pipeline/report/plot.ts'],
    bundle: true,
    minify: true,
    metafile: true,
    external: ['canvas'],
    banner: { js: '// The licences of the code in this file are in plot.LICENSES.txt.' },
    outfile: join(folder, 'plot.cjs'),
  });
  const inputs = Object.values(metafile.outputs).flatMap((output) => Object.keys(output.inputs));
  const packages = new Set(inputs.flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? []));
  writeFileSync(join(folder, 'plot.LICENSES.txt'), [...packages].sort().map(licenceOf).join('\n\n'));
}
