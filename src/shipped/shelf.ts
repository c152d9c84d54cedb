/**
 * The shipped packs, on any host. Each function of `namemill` has a file in this folder, which imports the packs that
 * its defaults need: so a bundler finds them, and leaves out those of the functions that an app does not call.
 */
import everyEdition from '#embedded/editions';
import { installedShelf, prefersDisk } from '../node/disk.js';
import type { Pack } from '../pack/pack.js';
import { missingPack, type Shelf } from '../pack/shelf.js';
import { type Summaries, summaryIn } from '../pack/summaries.js';
import { remember } from '../remember.js';

type Carried = readonly (() => Pack[])[];

type Editions = typeof everyEdition;

/** It lists the packs that it lacks too. Otherwise `en-IN` would fall back to `en`, and give other names than on disk. */
function carriedShelf(editions: Editions, carried: Carried, summaries?: Summaries): Shelf {
  const listed = new Map(Object.entries(editions()));
  const packs = carried.flatMap((load) => load());
  const find = (name: string, edition: number): Pack | undefined =>
    packs.find((pack) => pack.name === name && pack.edition === edition);
  return {
    editions: (name) => listed.get(name) ?? [],
    open(name, edition) {
      const pack = find(name, edition) ?? installedShelf()?.open(name, edition);
      if (pack) return pack;
      throw missingPack(name, edition);
    },
    summary: summaryIn(summaries?.() ?? []),
    newest: Math.max(1, ...[...listed.values()].flat()),
    names: [...listed.keys()],
  };
}

const shelves = new Map<Carried, Shelf>();

/** The package's files if they can be reached, and else the packs that came along. */
export function shelfListing(editions: Editions, carried: Carried, summaries?: Summaries): Shelf {
  return remember(
    shelves,
    carried,
    () => (prefersDisk && installedShelf()) || carriedShelf(editions, carried, summaries),
  );
}

export function shelfWith(carried: Carried, summaries?: Summaries): Shelf {
  return shelfListing(everyEdition, carried, summaries);
}
