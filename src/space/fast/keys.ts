/** The rules about neighbours, over small numbers that stand for the words' keys. No word has the id 0. */
import { remember } from '../../remember.js';
import type { Neighbours } from '../rules.js';

/** Each word that begins a blocked pair costs a bit for every paired word, so very many rule the fast paths out. */
const MAX_FIRSTS = 4000;

export class Keys {
  readonly allowRepeats: boolean;
  /** The ids up to the first of these begin a blocked pair, and those up to the second are in one. */
  readonly firsts: number;
  readonly paired: number;
  readonly ids = new Map<string, number>();
  /** A row for each word that begins a pair, with a bit for each id that may not follow it. */
  private readonly blocked: Uint8Array;
  private readonly width: number;

  private constructor(neighbours: Neighbours | undefined, firsts: readonly string[]) {
    for (const first of firsts) this.idOf(first);
    const known = new Map<ReadonlySet<string>, number[]>();
    const after = firsts.map((first) =>
      neighbours!.pairedAfter(first).map((set) => remember(known, set, () => [...set].map((key) => this.idOf(key)))),
    );
    this.allowRepeats = neighbours?.allowRepeats ?? true;
    this.firsts = firsts.length;
    this.paired = this.ids.size;
    const width = (this.paired >> 3) + 1;
    const blocked = new Uint8Array(width * (firsts.length + 1));
    after.forEach((sets, i) => {
      for (const ids of sets)
        ids.forEach((id) => {
          blocked[width * (i + 1) + (id >> 3)]! |= 1 << (id & 7);
        });
    });
    this.width = width;
    this.blocked = blocked;
  }

  static of(neighbours: Neighbours | undefined): Keys | undefined {
    const firsts = neighbours?.firsts ?? [];
    return firsts.length <= MAX_FIRSTS ? new Keys(neighbours, firsts) : undefined;
  }

  idOf(key: string): number {
    return this.ids.get(key) ?? this.ids.set(key, this.ids.size + 1).size;
  }

  forbids(previous: number, id: number): boolean {
    if (id === previous && !this.allowRepeats) return true;
    return (
      previous <= this.firsts &&
      id <= this.paired &&
      ((this.blocked[this.width * previous + (id >> 3)]! >> (id & 7)) & 1) === 1
    );
  }
}
