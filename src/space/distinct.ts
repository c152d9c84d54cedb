/** Names without repeats, for `unique()` and its like. */
import { NamemillError } from '../errors.js';
import { permutation } from '../random/permutation.js';
import type { Random } from '../random/random.js';
import { remember } from '../remember.js';
import type { Holes, Stretch } from './holes.js';
import type { NarrowedSpace } from './narrowed-space.js';

/** After this many repeats in a row, the names taken so far are cut out of the weight line. */
export const MAX_REPEATS = 32;
/** JavaScript engines cap a Set at about 2^24 members. */
export const MAX_TAKEN = 16_000_000;

export function tooManyTaken(): NamemillError {
  return new NamemillError(
    'limit',
    `Weighted names are kept distinct by remembering them, up to ${MAX_TAKEN}. For more, use a shuffled order.`,
  );
}

/** Draws without replacement: each name is drawn by its weight among those not yet taken. */
export class DistinctDraws {
  private readonly space: NarrowedSpace;
  private readonly taken: Set<string>;
  private readonly stretches = new Map<string, Stretch[]>();
  private holes: Holes | undefined;

  constructor(space: NarrowedSpace, taken = new Set<string>()) {
    this.space = space;
    this.taken = taken;
  }

  /** Takes a name, unless none is left. */
  next(random: Random): string | undefined {
    if (this.taken.size >= MAX_TAKEN) throw tooManyTaken();
    for (let repeats = 1; ; repeats++) {
      const name = this.holes ? this.space.counted.draw(random, this.holes) : this.space.draw(random);
      if (name === undefined) return undefined;
      if (!this.taken.has(name)) {
        this.taken.add(name);
        return name;
      }
      if (repeats === MAX_REPEATS) this.cutOutTaken();
    }
  }

  /** Makes a taken name available again, and says whether it was taken. */
  release(name: string): boolean {
    if (this.stretches.delete(name)) this.holes = undefined;
    return this.taken.delete(name);
  }

  /** From here on, names are drawn by count from those not yet taken. */
  cutOutTaken(): void {
    const { counted } = this.space;
    const all = [...this.taken].flatMap((name) => remember(this.stretches, name, () => counted.stretchesOf(name)));
    this.holes = counted.holesWith(all);
  }
}

/** Every name once, in random order. An even space is walked through a permutation, in constant memory. */
export function* distinctNames(space: NarrowedSpace, random: Random): Generator<string, void> {
  if (space.isEven) {
    const { counted } = space;
    const { size } = counted;
    const order = permutation(size, random);
    for (let index = 0, end = Number(size); index < end; index++) yield counted.nameAt(order.forward(index));
    return;
  }
  const draws = new DistinctDraws(space);
  for (let name = draws.next(random); name !== undefined; name = draws.next(random)) yield name;
}
