/**
 * Bundles the command. Parsing code is most of what one name costs, so each quick command gets a bundle of its own,
 * and a small loader picks it. Everything else runs from one bundle of the whole program.
 */
import { join, relative } from 'node:path';
import { type BuildOptions, build, type Plugin } from 'esbuild';
import { QUICK_COMMANDS, writeLoader } from './command-loader.js';
import { bundlePlot, leavePlotOut } from './plot-bundle.js';

/** A quick start needs these inside the bundle. Other packages serve the slow commands and load from node_modules. */
const BUNDLED = /^(commander|msgpackr|@noble\/hashes)(\/|$)/;

const leavePackagesOut: Plugin = {
  name: 'leave-packages-out',
  setup(bundler): void {
    bundler.onResolve({ filter: /^[^./]/ }, ({ path, kind }) =>
      kind === 'entry-point' || BUNDLED.test(path) ? undefined : { path, external: true },
    );
  },
};

/** Keeps one command, and leaves what it imports on demand from the pipeline to bundles of their own. */
function onlyCommand(name: string, onDemand: Set<string>): Plugin {
  return {
    name: 'only-command',
    setup(bundler): void {
      bundler.onLoad({ filter: /cli[\\/]commands[\\/]index\.ts$/ }, () => ({
        contents: `import { register } from './${name}.js'; export const COMMANDS = new Map([['${name}', () => register]]);`,
      }));
      bundler.onResolve({ filter: /\/pipeline\// }, ({ path, kind, resolveDir }) => {
        if (kind !== 'dynamic-import') return undefined;
        const module = relative('.', join(resolveDir, path)).replaceAll('\\', '/').replace(/\.js$/, '');
        onDemand.add(`${module}.ts`);
        return { path: `./${module}.cjs`, external: true };
      });
      // Commander loads this for sub-programs, which we have none of, and it takes milliseconds.
      bundler.onResolve({ filter: /^node:child_process$/ }, ({ path, importer }) =>
        importer.includes('commander') ? { path, namespace: 'unused' } : undefined,
      );
      bundler.onLoad({ filter: /./, namespace: 'unused' }, () => ({ contents: '' }));
    },
  };
}

export async function bundleCommand(folder: string, base: BuildOptions): Promise<void> {
  // msgpackr's browser build is its plain decoder, without streams and the native add-on.
  const common: BuildOptions = {
    ...base,
    bundle: true,
    conditions: ['browser'],
    supported: { 'dynamic-import': false },
  };
  const onDemand = new Set<string>();
  const main = { ...common, entryPoints: ['cli/main.ts'] };
  await Promise.all([
    build({ ...main, supported: {}, plugins: [leavePlotOut, leavePackagesOut], outfile: join(folder, 'all.cjs') }),
    bundlePlot(folder, base),
    ...[...QUICK_COMMANDS.keys()].map((name) =>
      build({
        ...main,
        minify: true,
        plugins: [onlyCommand(name, onDemand), leavePackagesOut],
        outfile: join(folder, `${name}.cjs`),
      }),
    ),
  ]);
  await build({
    ...common,
    supported: {},
    entryPoints: [...onDemand],
    plugins: [leavePackagesOut],
    outbase: '.',
    outdir: folder,
    outExtension: { '.js': '.cjs' },
  });
  writeLoader(folder);
}
