/** The option script: the same space with its words in ASCII. Rules are applied afterwards, to what is printed. */
import { NamemillError, quote } from '../errors.js';
import { remember } from '../remember.js';
import { mapLeaves } from '../space/space.js';
import { WordList } from '../space/word-list.js';
import { type LatinSpeller, latinSpeller } from '../text/latin.js';
import type { Blueprint } from './constraints.js';

export function orRefusing(spell: LatinSpeller): (text: string) => string {
  return (text) => {
    const spelt = spell(text);
    if (spelt !== undefined) return spelt;
    throw new NamemillError(
      'impossible',
      `No rule spells ${quote(text)} in Latin letters. Write it in them, or leave out the option script.`,
    );
  };
}

/** Unlike a styled list, it forgets what its words were, so that alliteration and repeats go by the new letters. */
export function respelt(list: WordList, spell: (word: string) => string): WordList {
  const mapped = list.map(spell);
  return mapped === list ? list : new WordList(mapped.words, mapped.cumulative);
}

export function inLatin(blueprint: Blueprint): Blueprint {
  const { latin = latinSpeller([], blueprint.language), blockedPairs } = blueprint;
  const [spellWord, spellText] = [orRefusing(latin), orRefusing(latinSpeller())];
  const lists = new Map<WordList, WordList>();
  const space = mapLeaves(blueprint.space, (leaf) => {
    if (leaf.kind === 'text') return { ...leaf, text: spellText(leaf.text) };
    if (leaf.kind === 'chain') return { ...leaf, spell: (token, at) => spellText(leaf.spell(token, at)) };
    return { ...leaf, list: remember(lists, leaf.list, () => respelt(leaf.list, spellWord)) };
  });
  const spellAll = (words: readonly string[]): string[] => words.map((word) => latin(word) ?? word);
  const pairs = blockedPairs?.map(([firsts, seconds]) => [spellAll(firsts), spellAll(seconds)] as const);
  // With its language, a Turkish i would be raised to a letter that ASCII lacks.
  return { ...blueprint, space, blockedPairs: pairs, language: undefined };
}
