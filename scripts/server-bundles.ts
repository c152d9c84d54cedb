/** Bundles what `serve` loads by itself: the script of its worker threads, and its page. */
import { join, resolve } from 'node:path';
import { type BuildOptions, build, type Plugin } from 'esbuild';

const PAGE = ['page.ts', 'page-worker.ts', 'page.css', 'index.html', 'icon.svg'];

/** With this one module replaced, code that uses the shipped packs runs in a browser as it is. */
const packsFromServer: Plugin = {
  name: 'packs-from-server',
  setup(bundler): void {
    bundler.onResolve({ filter: /\/node\/packs\.js$/ }, () => ({
      path: resolve('cli/server/page/packs.ts'),
      sideEffects: false,
    }));
  },
};

/** Lets the page import a pure function from a module whose other parts need Node. Those parts are shaken out. */
const withoutNode: Plugin = {
  name: 'without-node',
  setup(bundler): void {
    bundler.onResolve({ filter: /^(node:|commander$|csv-parse\/)/ }, () => ({ external: true, sideEffects: false }));
    bundler.onEnd(({ metafile }) => {
      const left = Object.entries(metafile?.outputs ?? {}).flatMap(([file, { imports }]) =>
        imports.map(({ path }) => ({ text: `${file} needs ${path}, which a browser does not have.` })),
      );
      return { errors: left };
    });
  },
};

export async function bundleServer(folder: string, forNode: BuildOptions): Promise<void> {
  await Promise.all([
    // One file with its packages inside, since a thread that overran is replaced while requests wait.
    build({
      ...forNode,
      entryPoints: ['cli/server/worker.ts'],
      bundle: true,
      conditions: ['browser'],
      outfile: join(folder, 'worker.cjs'),
    }),
    build({
      entryPoints: PAGE.map((file) => join('cli/server/page', file)),
      bundle: true,
      minify: true,
      metafile: true,
      target: 'es2022',
      define: { 'import.meta.url': 'location.href' },
      loader: { '.html': 'copy', '.svg': 'copy' },
      plugins: [packsFromServer, withoutNode],
      logLevel: 'warning',
      outdir: folder,
    }),
  ]);
}
