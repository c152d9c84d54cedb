/** Finds a pack by name and edition. Namers ask a shelf, and so need not know whether there is a disk. */
import { NamemillError } from '../errors.js';
import { collection, usage } from '../validate.js';
import { importLine, moduleOf, variableOf } from './module-name.js';
import type { Pack } from './read.js';

/** Somewhere packs are kept: the caller's own array, or the files of the package. */
export interface Shelf {
  /** The editions of a pack that are known here. */
  editions(name: string): readonly number[];
  open(name: string, edition: number): Pack;
  /** The gist of a pack's meta, where that is known without the pack. */
  summary?(name: string, edition: number): Pack['meta'] | undefined;
  /** The newest edition of any pack here. */
  readonly newest: number;
  /** The names of the packs here. */
  readonly names: readonly string[];
  /** Those that the caller gave. */
  readonly given?: readonly Pack[];
  /** The shelf that they stand in front of. */
  readonly behind?: Shelf;
}

export const EMPTY_SHELF: Shelf = {
  editions: () => [],
  open: (name, edition) => {
    throw missingPack(name, edition);
  },
  newest: 1,
  names: [],
};

export function missingPack(name: string, edition: number, other?: number): NamemillError {
  const remedy = other
    ? `The one given is edition ${other}: set the option edition to that.`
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

function withBases(pack: Pack): Pack[] {
  return pack.base ? [pack, ...withBases(pack.base)] : [pack];
}

/**
 * The caller's packs in front of a shelf: they replace every edition of its packs of the same name. But where an edition
 * is named, an old one of ours cannot pass for it.
 */
export function withPacks(shelf: Shelf, given: Iterable<Pack> | undefined, edition?: unknown): Shelf {
  if (given === undefined) return shelf;
  const listed = collection('packs', given);
  if (!listed.every((pack) => typeof pack?.text === 'function')) {
    throw usage("The option packs takes packs from 'namemill/packs/*' or from openPack.");
  }
  const packs = [...listed, ...listed.flatMap(withBases)];
  const named = (name: string): Pack[] => packsFor(name, packs);
  return {
    editions(name) {
      const own = named(name);
      if (own.length === 0) return shelf.editions(name);
      // The first edition counts even if it was not given, or a seeded call would take a later one for it.
      const first = Number(own[0]!.meta.since ?? 1);
      return [first, ...own.map(editionOf), ...(edition && own[0]!.isShipped ? shelf.editions(name) : [])];
    },
    open(name, wanted) {
      const own = named(name);
      const found = own.find((pack) => editionOf(pack) === wanted);
      if (found || own.every((pack) => pack.isShipped)) return found ?? shelf.open(name, wanted);
      throw missingPack(name, wanted, own[0]!.edition);
    },
    summary: (name, wanted) => (named(name).length > 0 ? undefined : shelf.summary?.(name, wanted)),
    newest: Math.max(shelf.newest, ...packs.map(editionOf)),
    names: [...new Set([...packs.map(standsFor), ...shelf.names])],
    given: packs,
    behind: shelf,
  };
}

/** The data as it stood at one edition: of each pack, the newest edition that is not later. */
export class Edition {
  readonly shelf: Shelf;
  readonly number: number;
  /** The packs that were asked about. Any edition that has the same of each gives the same names. */
  readonly consulted = new Set<string>();

  constructor(shelf: Shelf, number: number) {
    this.shelf = shelf;
    this.number = number;
  }

  /** The edition of a pack, or 0 if there is none yet. */
  of(name: string): number {
    this.consulted.add(name);
    return Math.max(0, ...this.shelf.editions(name).filter((edition) => edition <= this.number));
  }

  has(name: string): boolean {
    return this.of(name) > 0;
  }

  pack(name: string): Pack {
    if (this.has(name)) return this.shelf.open(name, this.of(name));
    throw this.shelf.names.includes(name) ? this.notYet(`The pack ${name}`, name) : missingPack(name, this.number);
  }

  /** The error for something that a later edition brings. */
  notYet(what: string, pack: string): NamemillError {
    const first = Math.min(...this.shelf.editions(pack));
    return new NamemillError('impossible', `${what} is new in edition ${first}. Leave out the option edition.`);
  }
}
