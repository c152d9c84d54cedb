/** Whose name it is: the culture, the words and the sex. What the name leaves open, its hash decides. */
import { remember } from '../../remember.js';
import type { Space } from '../../space/space.js';
import type { BySex } from '../people/by-sex.js';
import { groupFor, slotsFor } from '../people/culture.js';
import type { Folk } from '../people/folk.js';
import type { Sex } from '../people/us-names.js';
import { nameReader, sourceOf, type Word } from './reader.js';

export type Role = 'given' | 'middle' | 'surname';

export interface Identity {
  readonly name: string;
  /** The place of its culture in the mix. */
  readonly member: number;
  readonly words: readonly Word[];
  readonly hash: number;
}

/** What a hash is used for. Each use gets a number of its own from it. */
export const USES = { culture: 1, sex: 2, shape: 3, domain: 4 } as const;

/** FNV-1a, of the words as the lists have them, so that a case style changes no field but the name's own. */
function hashOf(words: readonly Word[]): number {
  let hash = FIRST_HASH;
  for (const word of words) {
    const text = sourceOf(word);
    for (let i = 0; i <= text.length; i++) hash = hashOn(hash, i < text.length ? text.charCodeAt(i) : 32);
  }
  return hash;
}

export const FIRST_HASH = 0x811c9dc5 | 0;

export function hashOn(hash: number, unit: number): number {
  return Math.imul(hash ^ unit, 0x1000193);
}

/** From 0 up to 1, by MurmurHash3's last step. */
export function lotOf(hash: number, use: number): number {
  const start = hash + Math.imul(use, 0x9e3779b9);
  const first = Math.imul(start ^ (start >>> 16), 0x85ebca6b);
  const second = Math.imul(first ^ (first >>> 13), 0xc2b2ae35);
  return ((second ^ (second >>> 16)) >>> 0) / 4294967296;
}

/** The space of each culture, as it is printed. */
export function membersOf(folks: readonly Folk[], printed: Space): readonly Space[] {
  return folks.length > 1 && printed.kind === 'choice' ? printed.options : [printed];
}

/** A name that several cultures have goes to each in the proportion in which they give it. */
export function identifier(folks: readonly Folk[], printed: Space): (name: string) => Identity | undefined {
  const readers = membersOf(folks, printed).map(nameReader);
  const shares = folks.length > 1 && printed.kind === 'choice' ? printed.weights.map(Number) : [1];
  return (name) => {
    const alone = readers.length === 1 && readers[0]!(name);
    if (alone && alone.length === 1) return { name, member: 0, words: alone[0]!.words, hash: hashOf(alone[0]!.words) };
    const found: { member: number; words: readonly Word[]; upTo: number }[] = [];
    let total = 0;
    for (let member = 0; member < readers.length; member++) {
      for (const { words, chance } of alone || readers[member]!(name)) {
        total += chance * shares[member]!;
        found.push({ member, words, upTo: total });
      }
    }
    if (found.length === 0) return undefined;
    const hash = hashOf(found[0]!.words);
    const point = lotOf(hash, USES.culture) * total;
    const { member, words } = found.find(({ upTo }) => point < upTo) ?? found[0]!;
    return { name, member, words, hash };
  };
}

/** Digits in a layout have none. A clan, a house or a father's name that stands for one is a surname. */
export function rolesOf({ rules }: Folk): ReadonlyMap<string, Role> {
  const roleOf = (slot: string): Role => {
    if (slot === 'given') return slot;
    return slot === 'middle' || slot === rules.middle ? 'middle' : 'surname';
  };
  return new Map(slotsFor(rules).map((slot) => [slot, roleOf(slot)]));
}

/** The share of each sex that has a word. Both are 1 where the slot is the same for both. */
export function bearersOf(folk: Folk): (slot: string, word: string) => BySex<number> {
  const { rules } = folk;
  const sexed = new Set(
    slotsFor(rules).filter((slot) => groupFor(rules, slot, 'female') !== groupFor(rules, slot, 'male')),
  );
  const bearers = new Map<string, (word: string) => BySex<number>>();
  const everyone = { female: 1, male: 1 };
  return (slot, word) =>
    sexed.has(slot) ? (bearers.get(slot) ?? remember(bearers, slot, () => folk.bearers(slot)))(word) : everyone;
}

export function isWoman(hash: number, women: number, men: number): boolean {
  return lotOf(hash, USES.sex) * (women + men) < women;
}

/** Each sex in proportion to how many of it have all these words, so none that some part rules out. */
export function sexFinder(folk: Folk): (identity: Identity) => Sex {
  const bearers = bearersOf(folk);
  return ({ words, hash }) => {
    let [women, men] = [1, 1];
    for (const word of words) {
      const { female, male } = bearers(word.leaf.slot, sourceOf(word));
      // A transform can leave an invented word that says nothing.
      if (women * female + men * male > 0) [women, men] = [women * female, men * male];
    }
    return isWoman(hash, women, men) ? 'female' : 'male';
  };
}
