import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** Larger packs would double the size of the package. Bundlers load them as assets, through `openPack`. */
const MAX_MODULE_BYTES = 2_000_000;

const DECLARATION = "import type { Pack } from '../src/pack/read.js';\ndeclare const pack: Pack;\n";

/** One character a byte: unlike base64, this leaves the words visible to gzip. */
function byteString(bytes: Buffer): string {
  return JSON.stringify(bytes.toString('latin1'));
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
    const open = `openPack(Uint8Array.from(${byteString(bytes)}, (byte) => byte.charCodeAt(0)))`;
    write(
      'esm',
      `${module}.js`,
      `import { openPack } from '../src/pack/read.js';\nexport default /* @__PURE__ */ ${open};\n`,
    );
    write('esm', `${module}.d.ts`, `${DECLARATION}export default pack;\n`);
    // CommonJS borrows the bytes of the ES module rather than shipping them twice.
    write('cjs', `${module}.js`, `module.exports = require('../../esm/packs/${module}.js').default;\n`);
    write('cjs', `${module}.d.ts`, `${DECLARATION}export = pack;\n`);
  }
}
