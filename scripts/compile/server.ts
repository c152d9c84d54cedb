/** Bundles what `serve` loads by itself: the script of its worker threads, and its page. */
import { join, resolve } from 'node:path';
import type { Plugin } from 'esbuild';
import { type Output, PROGRAM } from './bundler.js';

const PAGE = ['page.ts', 'page-worker.ts', 'page.css', 'index.html', 'icon.svg'];

/** With these two modules replaced, code that uses the shipped packs runs in a browser as it is. */
const packsFromServer: Plugin = {
  name: 'packs-from-server',
  setup(bundler): void {
    bundler.onResolve({ filter: /\/node\/(packs|disk)\.js$/ }, () => ({
      path: resolve('server/page/packs.ts'),
      sideEffects: false,
    }));
  },
};

/** Lets the page import a pure function from a module whose other parts need Node. Those parts are shaken out. */
const withoutNode: Plugin = {
  name: 'without-node',
  setup(bundler): void {
    bundler.onResolve({ filter: /^(node:|csv-parse\/)/ }, () => ({ external: true, sideEffects: false }));
    bundler.onEnd(({ metafile }) => {
      const left = Object.entries(metafile?.outputs ?? {}).flatMap(([file, { imports }]) =>
        imports.map(({ path }) => ({ text: `${file} needs ${path}, which a browser does not have.` })),
      );
      return { errors: left };
    });
  },
};

export async function bundleServer(out: Output): Promise<void> {
  await Promise.all([
    // One file with its packages inside, since a thread that overran is replaced while requests wait.
    out.bundle({ ...PROGRAM, entryPoints: ['server/worker.ts'], outfile: out.path('server/worker.cjs') }),
    out.bundle({
      entryPoints: PAGE.map((file) => join('server/page', file)),
      minify: true,
      target: 'es2022',
      define: { 'import.meta.url': 'location.href' },
      loader: { '.html': 'copy', '.svg': 'copy' },
      plugins: [packsFromServer, withoutNode],
      outdir: out.path('server'),
    }),
  ]);
}
