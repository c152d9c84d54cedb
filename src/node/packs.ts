/** Packs on disk: one file, a folder, or the package's own dist-data/. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as zlib from 'node:zlib';
import { NamemillError } from '../errors.js';
import { type Pack, readPack } from '../pack/read.js';
import { Edition, type Shelf } from '../pack/shelf.js';
import { remember } from '../remember.js';
import { realFiles } from './own-files.js';
import { findPackageRoot, packageRoot } from './package-root.js';

function packAt(path: string, read: (path: string) => Uint8Array): Pack {
  let bytes: Uint8Array;
  try {
    bytes = read(path);
  } catch (error) {
    throw new NamemillError(
      'missing-pack',
      `Cannot read the pack ${path} (${(error as Error).message}). Check the path.`,
    );
  }
  return readPack(bytes, `The pack ${path}`, zlib.crc32);
}

/** Opens a `.msgpack` pack on disk. */
export function loadPack(path: string): Pack {
  return packAt(path, readFileSync);
}

/** The packs in a folder, by their file names, NAME.EDITION.msgpack. Each is read when first needed. */
export function folderShelf(folder: string): Shelf {
  const editions = new Map<string, number[]>();
  for (const file of realFiles().readdirSync(folder)) {
    const [, name, edition] = /^(.+)\.(\d+)\.msgpack$/.exec(file) ?? [];
    if (name) remember(editions, name, () => []).push(Number(edition));
  }
  const opened = new Map<string, Pack>();
  return {
    editions: (name) => editions.get(name) ?? [],
    open: (name, edition) =>
      remember(opened, `${name}.${edition}`, () =>
        packAt(join(folder, `${name}.${edition}.msgpack`), realFiles().readFileSync),
      ),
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

export function shippedPack(name: string, edition = 1): Pack {
  return new Edition(shippedShelf(), edition).pack(name);
}
