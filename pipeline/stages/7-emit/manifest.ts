import { readPack } from '../../../src/pack/read.js';
import { sha256 } from '../../engine/fingerprint.js';

/** The text of manifest.json. It is made from the packs' bytes alone, so it cannot disagree with them. */
export function manifestOf(packs: ReadonlyMap<string, Uint8Array>): string {
  const entries = [...packs.keys()].sort().map((file) => {
    const bytes = packs.get(file)!;
    const pack = readPack(bytes, file);
    return {
      file,
      name: pack.name,
      edition: pack.edition,
      kind: pack.kind,
      sha256: sha256(bytes),
      size: bytes.length,
      sources: pack.sources.map(({ name, version }) => `${name}@${version}`),
      entries: Object.fromEntries(pack.tables.map((table) => [table, pack.rows(table)])),
    };
  });
  return `${JSON.stringify({ packs: entries }, null, 2)}\n`;
}
