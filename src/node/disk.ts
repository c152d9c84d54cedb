/** All that `namemill` asks of a disk. Hosts that have none get ../shipped/no-disk.ts instead: see `#disk` in package.json. */
export { installedShelf, loadPack } from './packs.js';
export { readPetnameLists } from './petname-directory.js';

/** A pack's file opens faster than its module. Deno would ask for permission, so there the disk is the last resort. */
export const prefersDisk: boolean = !('Deno' in globalThis);
