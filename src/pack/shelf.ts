/** Finds a pack by name and edition. Namers ask a shelf, and so need not know whether there is a disk. */
import { NamemillError } from '../errors.js';
import { collection, usage } from '../validate.js';
import { importLine, moduleOf, variableOf } from './module-name.js';
import type { Pack } from './read.js';

/** Somewhere packs are kept: the caller's own array, or the files of the package. */
export interface Shelf {
  /** The editions of a pack that are here. */
  editions(name: string): readonly number[];
  open(name: string, edition: number): Pack;
  /** The gist of a pack's meta, where that is known without the pack. */
  summary?(name: string): Pack['meta'] | undefined;
  /** The newest edition of any pack here. */
  readonly newest: number;
  /** The names of the packs here. */
  readonly names: readonly string[];
}

export const EMPTY_SHELF: Shelf = {
  editions: () => [],
  open: (name) => {
    throw missingPack(name, 1);
  },
  newest: 1,
  names: [],
};

export function missingPack(name: string, edition: number, later?: number): NamemillError {
  const remedy = later
    ? `The one given is edition ${later}: set the option edition to that.`
    : `Add ${variableOf(moduleOf(name, edition))} to the option packs, after this line: ${importLine(name, edition)}`;
  return new NamemillError('missing-pack', `These names need edition ${edition} of the pack ${name}. ${remedy}`);
}

/** The shipped pack that this one stands in for: the one that its build recipe says, or else the one of its own name. */
export function standsFor(pack: Pack): string {
  return String(pack.meta.replaces ?? pack.name);
}

/** A build recipe's pack has its maker's numbering, not ours. It serves at every edition, so a seed needs none named. */
function editionOf(pack: Pack): number {
  return pack.meta.replaces ? 1 : pack.edition;
}

function packsFor(name: string, packs: readonly Pack[]): Pack[] {
  const found = packs.filter((pack) => standsFor(pack) === name);
  const own = [...new Set(found.filter((pack) => pack.meta.replaces))];
  if (own.length < 2) return own.length > 0 ? own : found;
  const rivals = own.map((pack) => `${pack.name}.${pack.edition}`).join(' and ');
  throw usage(`The packs ${rivals} each stand in for ${name}. Give only one of them.`);
}

/** The caller's packs in front of a shelf: they replace every edition of its packs of the same name. */
export function withPacks(shelf: Shelf, given: Iterable<Pack> | undefined): Shelf {
  if (given === undefined) return shelf;
  const packs = collection('packs', given);
  if (!packs.every((pack) => typeof pack?.text === 'function')) {
    throw usage("The option packs takes packs from 'namemill/packs/*' or from openPack.");
  }
  const named = (name: string): Pack[] => packsFor(name, packs);
  return {
    editions: (name) => (named(name).length > 0 ? named(name).map(editionOf) : shelf.editions(name)),
    open: (name, edition) => named(name).find((pack) => editionOf(pack) === edition) ?? shelf.open(name, edition),
    summary: (name) => (named(name).length > 0 ? undefined : shelf.summary?.(name)),
    newest: Math.max(shelf.newest, ...packs.map(editionOf)),
    names: [...new Set([...packs.map(standsFor), ...shelf.names])],
  };
}

/** The data as it stood at one edition: of each pack, the newest edition that is not later. */
export class Edition {
  readonly shelf: Shelf;
  readonly number: number;

  constructor(shelf: Shelf, number: number) {
    this.shelf = shelf;
    this.number = number;
  }

  has(name: string): boolean {
    return this.shelf.editions(name).some((edition) => edition <= this.number);
  }

  pack(name: string): Pack {
    if (!this.has(name)) throw missingPack(name, this.number, this.shelf.editions(name)[0]);
    return this.shelf.open(name, Math.max(...this.shelf.editions(name).filter((edition) => edition <= this.number)));
  }
}
