/** Runs the runtime off the page's thread. */
import type { Namer } from '../../../src/namers/namer.js';
import { openPack, type Pack } from '../../../src/pack/read.js';
import type { Shelf } from '../../../src/pack/shelf.js';
import { remember } from '../../../src/remember.js';
import { makeNamer } from '../namers.js';
import type { Odds, Order, Progress } from './messages.js';

const CURVE_STEPS = 96;
const MAX_DECADES = 308;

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

function oddsOf(namer: Namer, wanted: number | undefined): Odds {
  const stats = namer.stats({ draws: wanted });
  const decades = Math.min(Math.ceil(Math.log10(Math.max(3 * stats.drawsFor['0.5'], stats.draws))), MAX_DECADES);
  const steps = Array.from({ length: CURVE_STEPS + 1 }, (_, step) =>
    Math.round(10 ** ((decades * step) / CURVE_STEPS)),
  );
  return { stats, curve: [...new Set(steps)].map((draws) => [draws, namer.stats({ draws }).collisionProbability]) };
}

function report(progress: Progress): void {
  postMessage(progress);
}

let shelf: Shelf | undefined;

addEventListener('message', ({ data: order }: MessageEvent<Order>) => {
  try {
    shelf ??= serverShelf();
    const namer = makeNamer(shelf, order.namer, order.options);
    report({ names: namer.take(order.count) });
    report({ odds: oddsOf(namer, order.draws) });
  } catch (error) {
    report({ error: (error as Error).message });
  }
});
