/** Stands in for src/node/packs.ts in the page's bundles, so the package's packs come from the server. */
import { openPack, type Pack } from '../../../src/pack/read.js';
import { Edition, type Shelf } from '../../../src/pack/shelf.js';
import { remember } from '../../../src/remember.js';

/** The runtime opens a pack in the middle of its work, so this waits for it, which only a worker may do. */
function download(address: string): ArrayBuffer {
  const request = new XMLHttpRequest();
  request.open('GET', address, false);
  request.responseType = 'arraybuffer';
  try {
    request.send();
  } catch {
    throw new Error(`Cannot load ${address}. Check that the server is still running.`);
  }
  if (request.status !== 200) throw new Error(`The server answered ${request.status} for ${address}. Reload the page.`);
  return request.response;
}

function serverShelf(): Shelf {
  const editions = new Map<string, number[]>(JSON.parse(new TextDecoder().decode(download('packs.json'))));
  const opened = new Map<string, Pack>();
  return {
    editions: (name) => editions.get(name) ?? [],
    open(name, edition) {
      const address = `packs/${name}.${edition}.msgpack`;
      return remember(opened, address, () => openPack(download(address)));
    },
    newest: Math.max(...[...editions.values()].flat()),
    names: [...editions.keys()],
  };
}

let shelf: Shelf | undefined;

export function shippedShelf(): Shelf {
  shelf ??= serverShelf();
  return shelf;
}

export function shippedPack(name: string, edition = 1): Pack {
  return new Edition(shippedShelf(), edition).pack(name);
}
