/** The folder being compiled into, and esbuild as every part of the package uses it. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { type BuildOptions, build, type Metafile, type Plugin } from 'esbuild';

export const AS_COMMONJS: BuildOptions = { format: 'cjs', define: { 'import.meta.url': '__filename' } };

/** One file for Node, with its packages inside. */
export const PROGRAM: BuildOptions = {
  ...AS_COMMONJS,
  platform: 'node',
  target: 'node20',
  minify: true,
  external: ['@duckdb/node-api'],
};

export const EMBEDDED = /^#embedded\//;

/** Under Node's conditions, msgpackr would bring its streams and its native add-on. */
const plainMessagePack: Plugin = {
  name: 'plain-message-pack',
  setup(bundler): void {
    bundler.onResolve({ filter: /^msgpackr\/(un)?pack$/ }, ({ path }) => ({
      path: resolve(`node_modules/${path}.js`),
    }));
  },
};

export class Output {
  /** The folders of the packages whose code was compiled in. */
  readonly packages = new Set<string>();

  constructor(private readonly folder: string) {}

  path(file: string): string {
    return resolve(this.folder, file);
  }

  write(file: string, content: string | Uint8Array, mode?: number): void {
    mkdirSync(dirname(this.path(file)), { recursive: true });
    writeFileSync(this.path(file), content, { mode });
  }

  async bundle({ plugins = [], ...options }: BuildOptions): Promise<Metafile> {
    // A program stays beside dist-data/, so it carries no packs, only what lists them.
    const withoutPacks: Plugin = {
      name: 'without-packs',
      setup: (bundler) => {
        bundler.onResolve({ filter: /^#embedded\/(editions|petname-editions|cultures|option-help)$/ }, ({ path }) => ({
          path: this.path(`esm/${path.slice(1)}.js`),
        }));
        bundler.onResolve({ filter: EMBEDDED }, () => ({ path: 'none', namespace: 'no-packs' }));
        bundler.onLoad({ filter: /./, namespace: 'no-packs' }, () => ({ contents: 'export default () => [];' }));
      },
    };
    const { metafile } = await build({
      bundle: true,
      logLevel: 'warning',
      legalComments: 'none',
      charset: 'ascii',
      ...options,
      metafile: true,
      plugins: [...plugins, plainMessagePack, withoutPacks],
    });
    for (const file of Object.values(metafile.outputs).flatMap(({ inputs }) => Object.keys(inputs))) {
      const [folder] = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file) ?? [];
      if (folder) this.packages.add(folder);
    }
    return metafile;
  }
}
