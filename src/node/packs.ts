/** Packs on disk: one file, a folder, or the package's own dist-data/. */
import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { NamemillError } from '../errors.js';
import { editionNumber } from '../namers/editions.js';
import type { EditionName } from '../options/source.js';
import { crc32 } from '../pack/crc32.js';
import { packFile, parsePackFile } from '../pack/file-name.js';
import { type FindBase, type Pack, readPack } from '../pack/read.js';
import { Edition, type Shelf } from '../pack/shelf.js';
import { remember } from '../remember.js';
import { realFiles } from './own-files.js';
import { findPackageRoot, packageRoot } from './package-root.js';

/** Loading zlib takes as long as this many bytes do without it. */
const FEW_BYTES = 400_000;

function checksum(bytes: Uint8Array): number {
  return ((bytes.length > FEW_BYTES && process.getBuiltinModule?.('node:zlib').crc32) || crc32)(bytes);
}

function packAt(path: string, read: (path: string) => Uint8Array, findBase: FindBase): Pack {
  let bytes: Uint8Array;
  try {
    bytes = read(path);
  } catch (error) {
    throw new NamemillError(
      'missing-pack',
      `Cannot read the pack ${path} (${(error as Error).message}). Check the path.`,
    );
  }
  return readPack(bytes, `The pack ${path}`, findBase, checksum);
}

/** Looks for the edition that a file changes in that file's folder. */
export function baseBeside(path: string, edition = Number.POSITIVE_INFINITY): FindBase {
  return (name, wanted) => {
    const file = join(dirname(path), basename(packFile(name, wanted)));
    // A misnamed file could otherwise be its own base without end.
    return wanted < edition && existsSync(file) ? packAt(file, readFileSync, baseBeside(file, wanted)) : undefined;
  };
}

/** Opens a `.msgpack` pack on disk. If it holds only changes, its earlier edition must lie beside it. */
export function loadPack(path: string): Pack {
  return packAt(path, readFileSync, baseBeside(path));
}

/** The packs in a folder, by their file names. Each is read when first needed. */
export function folderShelf(folder: string): Shelf {
  const editions = new Map<string, number[]>();
  for (const file of realFiles().readdirSync(folder)) {
    const found = parsePackFile(file);
    if (found) remember(editions, found.name, () => []).push(found.edition);
  }
  const opened = new Map<string, Pack>();
  const open = (name: string, edition: number): Pack => {
    const file = packFile(name, edition);
    const findBase: FindBase = (_, base) => (base < edition ? open(name, base) : undefined);
    return remember(opened, file, () =>
      Object.assign(packAt(join(folder, file), realFiles().readFileSync, findBase), { isShipped: true }),
    );
  };
  return {
    editions: (name) => editions.get(name) ?? [],
    open,
    newest: Math.max(1, ...[...editions.values()].flat()),
    names: [...editions.keys()].sort(),
  };
}

let shipped: Shelf | undefined;

export function shippedShelf(): Shelf {
  shipped ??= folderShelf(join(packageRoot(), 'dist-data'));
  return shipped;
}

export function installedShelf(): Shelf | undefined {
  const root = findPackageRoot();
  return root && (shipped || realFiles().existsSync(join(root, 'dist-data'))) ? shippedShelf() : undefined;
}

export function shippedEdition(edition?: EditionName): Edition {
  return new Edition(shippedShelf(), editionNumber(shippedShelf(), edition));
}

export function shippedPack(name: string, edition?: EditionName): Pack {
  return shippedEdition(edition).pack(name);
}
