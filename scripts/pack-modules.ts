import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { EmbeddedTable } from '../src/pack/embedded.js';
import { readPack } from '../src/pack/read.js';

/** Larger packs would double the size of the package. Bundlers load them as assets, through `openPack`. */
const MAX_MODULE_BYTES = 2_000_000;

const DECLARATION = "import type { Pack } from '../src/pack/pack.js';\ndeclare const pack: Pack;\n";

/** The call that makes the pack. Text stays text and other bytes are a character each, which gzips better than base64. */
function embedding(bytes: Buffer, label: string): string {
  const { name, edition, kind, sources, meta, stored } = readPack(bytes, label);
  const tables = [...stored].map(([table, { rows, columns }]): EmbeddedTable => {
    const embedded = Object.entries(columns).map(
      ([column, { type, data }]) =>
        [column, type, Buffer.from(data).toString(type === 'text' ? 'utf8' : 'latin1')] as const,
    );
    return [table, rows, embedded];
  });
  return `embeddedPack(${JSON.stringify({ name, edition, kind, sources, meta })}, ${JSON.stringify(tables)})`;
}

/** Writes `namemill/packs/NAME` for the first edition of each pack, and `namemill/packs/NAME.EDITION` for later ones. */
export function writePackModules(out: string): void {
  const write = (format: string, file: string, code: string): void => {
    mkdirSync(join(out, format, 'packs'), { recursive: true });
    writeFileSync(join(out, format, 'packs', file), code);
  };
  for (const file of existsSync('dist-data') ? readdirSync('dist-data') : []) {
    const [, name, edition] = /^(.+)\.(\d+)\.msgpack$/.exec(file) ?? [];
    const bytes = name ? readFileSync(join('dist-data', file)) : undefined;
    if (!bytes || bytes.length > MAX_MODULE_BYTES) continue;
    const module = edition === '1' ? name : `${name}.${edition}`;
    const open = embedding(bytes, file);
    write(
      'esm',
      `${module}.js`,
      `import { embeddedPack } from '../src/pack/embedded.js';\nexport default /* @__PURE__ */ ${open};\n`,
    );
    write('esm', `${module}.d.ts`, `${DECLARATION}export default pack;\n`);
    // CommonJS borrows the bytes of the ES module rather than shipping them twice.
    write('cjs', `${module}.js`, `module.exports = require('../../esm/packs/${module}.js').default;\n`);
    write('cjs', `${module}.d.ts`, `${DECLARATION}export = pack;\n`);
  }
}
