/** Stands in for ../node/disk.ts in browsers and edge workers. */
import { NamemillError } from '../errors.js';
import type * as disk from '../node/disk.js';

export const prefersDisk: typeof disk.prefersDisk = false;

export const installedShelf: typeof disk.installedShelf = () => undefined;

export const loadPack: typeof disk.loadPack = () => {
  throw new NamemillError('missing-pack', 'There are no files here. Fetch the pack, and give its bytes to openPack.');
};

export const readPetnameLists: typeof disk.readPetnameLists = () => {
  throw new NamemillError('usage', 'There are no files here for the option dir. Use the option dictionaries.');
};
