import { NamemillError } from '../errors.js';
import type { Names } from '../namers/names.js';
import { permutation } from '../random/permutation.js';
import { type Key, keyedRandom } from '../random/seed.js';

/** What comes of offering a name to someone. */
export type Outcome = 'given' | 'taken' | 'own';

function* shuffled({ listed: counted }: Names, salt: Key, limit: number): Generator<string, void> {
  const { size } = counted;
  const order = permutation(size, keyedRandom('shuffle', 'mask', salt));
  for (let index = 0, end = Number(size); index < end; index++) {
    // A field can be the same in endlessly many names.
    if (index === limit) {
      throw new NamemillError(
        'exhausted',
        `Of ${limit} names tried, too many are alike in a masked field, or are someone's own. Loosen the rules.`,
      );
    }
    yield counted.nameAt(order.forward(index));
  }
}

/** All the names in one keyed order, gone through once, so that even the last free name is found in linear time. */
export class Stock {
  private readonly unseen: Iterator<string>;
  /** Those that someone passed over as their own. */
  private readonly spare = new Set<string>();

  /** `needed` is how many names will have been given out in the end. */
  constructor(names: Names, salt: Key, needed: number) {
    this.unseen = shuffled(names, salt, 20 * needed + 100_000);
  }

  /** Offers names until one is given, and says whether one was. */
  offer(take: (name: string) => Outcome): boolean {
    for (const name of this.spare) {
      const outcome = take(name);
      if (outcome !== 'own') this.spare.delete(name);
      if (outcome === 'given') return true;
    }
    for (let next = this.unseen.next(); !next.done; next = this.unseen.next()) {
      const outcome = take(next.value);
      if (outcome === 'own') this.spare.add(next.value);
      if (outcome === 'given') return true;
    }
    return false;
  }
}
