/**
 * A culture's people in ASCII. Names that come out alike become one before they are divided by sex and community, so
 * that each full name still has one reading.
 */
import { remember } from '../../remember.js';
import type { BlockedPairs } from '../../space/rules.js';
import type { WordList } from '../../space/word-list.js';
import { slotsOf, type Template } from '../../templates/parse.js';
import { fold } from '../../text/length.js';
import { respelt } from '../script.js';
import { groupFor, slotsFor } from './culture.js';
import type { People } from './people.js';
import type { Spellings } from './spellings.js';
import { SEXES, type Sex } from './us-names.js';

/** Chinese and Korean names run together, and their Latin spellings do not. */
export function withSpaces(layout: Template): Template {
  const slots = new Set<unknown>(slotsOf(layout));
  return layout.flatMap((piece, i) => (slots.has(piece) && slots.has(layout[i - 1]) ? [' ', piece] : [piece]));
}

export function latinPeople(people: People, spellings: Spellings): People {
  const spellerFor = (slot: string, sex: Sex): ((name: string) => string) =>
    spellings(groupFor(people.rules, slot, sex)!);
  const lists = new Map<WordList, WordList>();
  const names: People['names'] = (slot, sex) => {
    const own = people.names(slot, sex);
    return remember(lists, own, () => respelt(own, spellerFor(slot, sex)));
  };

  // A man's name and a woman's can come out alike too, and must then be of the same communities.
  const masks = new Map<string, ReadonlyMap<string, number>>();
  const joinedMasks = (slot: string): Map<string, number> => {
    const bits = new Map<string, number>();
    for (const sex of SEXES) {
      for (const [name, mask] of people.communities?.(slot, sex) ?? []) {
        const spelt = spellerFor(slot, sex)(name);
        bits.set(spelt, mask | (bits.get(spelt) ?? 0));
      }
    }
    return bits;
  };
  const communities: People['communities'] = (slot, sex) =>
    people.communities?.(slot, sex) && remember(masks, slot, () => joinedMasks(slot));

  const blockedPairs = (): BlockedPairs => {
    const pairs = people.blockedPairs();
    if ([...lists].every(([own, latin]) => own === latin)) return pairs;
    const blocked = new Set(pairs.flat(2));
    const forms = new Map<string, string[]>();
    for (const slot of slotsFor(people.rules)) {
      for (const sex of SEXES) {
        for (const name of people.names(slot, sex).words.filter((word) => blocked.has(fold(word))))
          remember(forms, fold(name), () => []).push(spellerFor(slot, sex)(name));
      }
    }
    const spelt = (keys: readonly string[]): string[] => keys.flatMap((key) => forms.get(key) ?? []);
    return pairs.map(([firsts, seconds]) => [spelt(firsts), spelt(seconds)] as const);
  };

  return { ...people, language: undefined, names, communities, blockedPairs };
}
