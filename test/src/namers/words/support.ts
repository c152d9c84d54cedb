import { shippedPack } from '../../../../src/node/packs.js';

export const LANGUAGES = ['de', 'es', 'fr', 'it', 'pt', 'tr'];

/** The terms of a pack's `profanity`, which the build of the joins does not read. */
export const profanityOf = (name) =>
  shippedPack(name)
    .text('profanity', 'pattern')
    .map((pattern) => pattern.replace(/[$^]/g, ''))
    .filter((term) => term.length > 2);

/** Finds a term that lies across a join of the words, by trying every stretch of their letters. */
export function crossing(terms) {
  const known = new Set(terms);
  const beginnings = new Set(terms.flatMap((term) => [...term].map((_, i) => term.slice(0, i + 1))));
  return (words) => {
    const name = words.join('');
    let join = 0;
    for (const word of words.slice(0, -1)) {
      join += word.length;
      for (let from = 0; from < join; from++) {
        for (let to = join + 1; to <= name.length && beginnings.has(name.slice(from, to)); to++)
          if (known.has(name.slice(from, to))) return name.slice(from, to);
      }
    }
  };
}

export const wordsOfCamel = (name) => name.split(/(?=[A-Z])/).map((word) => word.toLowerCase());
