/** A namer's space at each edition, made once for all the editions that have the same data for it. */
import { isNamemillError } from '../errors.js';
import type { EditionName } from '../options/source.js';
import { Edition, type Shelf } from '../pack/shelf.js';
import { atEdition } from './editions.js';

export interface Version<Made> {
  /** The edition that was named, or else the earliest that has these names. */
  readonly edition: number;
  readonly made: Made;
}

export class Versions<Made> {
  private readonly shelf: Shelf;
  private readonly named: EditionName | undefined;
  private readonly make: (data: Edition) => Made;
  /** Refusals are kept too, since some take seconds. */
  private readonly tried: { readonly data: Edition; readonly outcome: Version<Made> | Error }[] = [];
  private readonly chosen: Version<Made>[] = [];

  constructor(shelf: Shelf, named: EditionName | undefined, make: (data: Edition) => Made) {
    this.shelf = shelf;
    this.named = named;
    this.make = make;
  }

  choose(isReplayable: boolean): Version<Made> {
    this.chosen[Number(isReplayable)] ??= atEdition(this.shelf, this.named, isReplayable, (number) => {
      const outcome = this.tried.find(({ data }) => this.isAlike(data, number))?.outcome ?? this.attempt(number);
      if ('made' in outcome) return outcome;
      throw outcome;
    });
    return this.chosen[Number(isReplayable)]!;
  }

  private isAlike(data: Edition, number: number): boolean {
    const other = new Edition(this.shelf, number);
    return [...data.consulted].every((pack) => data.of(pack) === other.of(pack));
  }

  private attempt(number: number): Version<Made> | Error {
    const data = new Edition(this.shelf, number);
    let outcome: Version<Made> | Error;
    try {
      const made = this.make(data);
      const earliest = Math.max(1, ...[...data.consulted].map((pack) => data.of(pack)));
      outcome = { edition: this.named === undefined ? earliest : number, made };
    } catch (error) {
      if (!isNamemillError(error)) throw error;
      outcome = error;
    }
    this.tried.push({ data, outcome });
    return outcome;
  }
}
