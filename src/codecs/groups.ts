/** Reads the five-letter words that proquint and Bubble Babble are made of. */
import { quote } from '../errors.js';
import { badData } from './codec.js';

/** The place of each letter of a five-letter word in its alphabet. `index` counts words from 0. */
export function readGroup(word: string, index: number, alphabets: readonly string[]): number[] {
  const letters = [...word.toLowerCase()];
  const named = `Word ${index + 1}, ${quote(word)},`;
  if (letters.length !== 5) throw badData(`${named} should have 5 letters. Check it, and the hyphens around it.`);
  const digits = letters.map((letter, i) => alphabets[i]!.indexOf(letter));
  const wrong = digits.indexOf(-1);
  if (wrong < 0) return digits;
  const nearest = letters.map((letter, i) => (digits[i]! < 0 ? '?' : letter)).join('');
  throw badData(
    `${named} is unknown. The nearest is "${nearest}", with one of ${alphabets[wrong]} as letter ${wrong + 1}.`,
  );
}
