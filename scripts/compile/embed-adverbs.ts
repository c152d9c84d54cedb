/** Writes a pack of words in the form that src/pack/embedded-adverbs.ts reads. */
import { adverbOf, LONGEST_SKIP } from '../../src/pack/embedded-adverbs.js';
import type { Pack } from '../../src/pack/pack.js';
import { asText, type Encode } from './embed.js';

/** The form loses the adverbs' order, so that must be the sorted one. */
export function hasSortedAdverbs(pack: Pack): boolean {
  return (
    pack.has('adjective', 'word') &&
    Object.keys(pack.stored.get('adverb')?.columns ?? {}).join() === 'word' &&
    pack.text('adverb', 'word').every((word, row, words) => row === 0 || words[row - 1]! < word)
  );
}

export function asWords(pack: Pack): Encode {
  return (column, name, table) => {
    if (table !== 'adverb') return asText(column, name, table);
    const others = new Set(pack.text(table, name));
    let [skips, skipped] = ['', 0];
    for (const adjective of pack.text('adjective', 'word')) {
      if (others.delete(adverbOf(adjective)) || ++skipped === LONGEST_SKIP) [skips, skipped] = [skips + skipped, 0];
    }
    const data = Buffer.from([...others, ''].join('\n'));
    return `${skips}\n${asText({ type: 'text', data }, name, table)}`;
  };
}
