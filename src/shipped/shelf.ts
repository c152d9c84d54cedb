/**
 * The shipped packs, on any host. Each function of `namemill` has a file in this folder, which imports the packs that
 * its defaults need: so a bundler finds them, and leaves out those of the functions that an app does not call.
 */
import editions from '#embedded/editions';
import { installedShelf, prefersDisk } from '../node/disk.js';
import { inflated } from '../pack/deflated.js';
import { type EmbeddedPack, embeddedPack } from '../pack/embedded.js';
import type { Pack } from '../pack/pack.js';
import { missingPack, type Shelf } from '../pack/shelf.js';
import { remember } from '../remember.js';

type Carried = readonly (() => EmbeddedPack[])[];
type Summaries = () => Record<string, Pack['meta']>;

/** It lists the packs that it lacks too. Otherwise `en-IN` would fall back to `en`, and give other names than on disk. */
function carriedShelf(carried: Carried, summaries?: Summaries): Shelf {
  const listed = new Map(Object.entries(editions()));
  const summaryOf = new Map(Object.entries(summaries?.() ?? {}));
  const packs = carried.flatMap((load) => load()).map((pack) => embeddedPack(pack, inflated));
  return {
    editions: (name) => listed.get(name) ?? [],
    open(name, edition) {
      const pack =
        packs.find((own) => own.name === name && own.edition === edition) ?? installedShelf()?.open(name, edition);
      if (pack) return pack;
      throw missingPack(name, edition);
    },
    summary: (name) => summaryOf.get(name),
    newest: Math.max(1, ...[...listed.values()].flat()),
    names: [...listed.keys()],
  };
}

const shelves = new Map<Carried, Shelf>();

/** The package's files if they can be reached, and else the packs that came along. */
export function shelfWith(carried: Carried, summaries?: Summaries): Shelf {
  return remember(shelves, carried, () => (prefersDisk && installedShelf()) || carriedShelf(carried, summaries));
}
