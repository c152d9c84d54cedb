import { NamemillError } from '../errors.js';
import { collection, usage } from '../validate.js';
import type { Pack } from './read.js';

/** Somewhere packs are kept: the caller's own array, or the files of the package. */
export interface Shelf {
  /** The editions of a pack that are here. */
  editions(name: string): readonly number[];
  open(name: string, edition: number): Pack;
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

function missingPack(name: string, edition: number): NamemillError {
  return new NamemillError(
    'missing-pack',
    `These names need edition ${edition} of the pack ${name}. Import it from 'namemill/packs/${name}', or open its ` +
      'bytes with openPack, and pass it in the option packs.',
  );
}

/** The caller's packs in front of a shelf: they replace every edition of its packs of the same name. */
export function withPacks(shelf: Shelf, given: Iterable<Pack> | undefined): Shelf {
  if (given === undefined) return shelf;
  const packs = collection('packs', given);
  if (!packs.every((pack) => typeof pack?.text === 'function')) {
    throw usage("The option packs takes packs from 'namemill/packs/*' or from openPack.");
  }
  const named = (name: string): Pack[] => packs.filter((pack) => pack.name === name);
  return {
    editions: (name) => (named(name).length > 0 ? named(name).map((pack) => pack.edition) : shelf.editions(name)),
    open: (name, edition) => named(name).find((pack) => pack.edition === edition) ?? shelf.open(name, edition),
    newest: Math.max(shelf.newest, ...packs.map((pack) => pack.edition)),
    names: [...new Set([...packs.map((pack) => pack.name), ...shelf.names])],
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
    if (!this.has(name)) throw missingPack(name, this.number);
    return this.shelf.open(name, Math.max(...this.shelf.editions(name).filter((edition) => edition <= this.number)));
  }
}
