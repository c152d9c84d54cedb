/** The runtime as ES modules and as CommonJS. It stays a file for each source, since bundlers drop whole files best. */
import { readdirSync, readFileSync } from 'node:fs';
import type { BuildOptions, Plugin } from 'esbuild';
import { AS_COMMONJS, EMBEDDED, type Output } from './bundler.js';
import { withShortPrivates } from './private-members.js';

/** Only packages go inside a file. What it imports from `#embedded` is noted, for that is written afterwards. */
function fileByFile(extension: string, embedded: Set<string>): Plugin {
  return {
    name: 'file-by-file',
    setup(bundler): void {
      bundler.onResolve({ filter: /^\..*\.js$/ }, ({ path, importer, kind }) => {
        if (kind === 'entry-point' || /[\\/]node_modules[\\/]/.test(importer.slice(process.cwd().length))) return null;
        // Its enums are to become numbers in the loops that use them.
        if (path === './offsets.js') return null;
        return { path: path.endsWith('/disk.js') ? '#disk' : path.replace(/\.js$/, extension), external: true };
      });
      bundler.onResolve({ filter: EMBEDDED }, ({ path }) => {
        embedded.add(path.replace(EMBEDDED, ''));
        return { path, external: true };
      });
    },
  };
}

/** esbuild escapes strings but not regular expressions, which a page with no charset would then misread. */
function asciiOnly(source: string): string {
  return source.replace(/[^\t\n\r -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

const rewritten: Plugin = {
  name: 'rewritten',
  setup(bundler): void {
    bundler.onLoad({ filter: /\.ts$/ }, ({ path }) => ({
      contents: asciiOnly(withShortPrivates(readFileSync(path, 'utf8'))),
      loader: 'ts',
    }));
  },
};

/** Returns the modules that it needs under `#embedded`. */
export async function compileLibrary(out: Output): Promise<Set<string>> {
  const embedded = new Set<string>();
  const sources = readdirSync('src', { recursive: true, encoding: 'utf8' }).filter((file) =>
    /(?<!\.d)\.ts$/.test(file),
  );
  const compile = (folder: string, extension: string, format: BuildOptions): Promise<unknown> =>
    out.bundle({
      ...format,
      entryPoints: sources.map((file) => `src/${file}`),
      // Not `node`, which would choose the builds of packages that need it.
      platform: 'neutral',
      mainFields: ['module', 'main'],
      external: ['node:*'],
      target: 'es2022',
      outbase: '.',
      outdir: out.path(folder),
      outExtension: { '.js': extension },
      plugins: [rewritten, fileByFile(extension, embedded)],
    });
  await Promise.all([
    compile('esm', '.js', { format: 'esm' }),
    compile('cjs', '.cjs', { ...AS_COMMONJS, minifyWhitespace: true }),
  ]);
  return embedded;
}
