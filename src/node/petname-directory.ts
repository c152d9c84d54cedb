import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { NamemillError } from '../errors.js';
import { petnameLists } from '../namers/words/petname-directory.js';
import type { PetnameSlot } from '../namers/words/words.js';
import { fromUtf8 } from '../text/utf8.js';

function utf8(bytes: Uint8Array, path: string): string {
  const text = fromUtf8(bytes);
  if (text === undefined) throw new NamemillError('bad-data', `${path} is not UTF-8. Save it as UTF-8.`);
  return text.replace(/^\ufeff/, '');
}

/** Reads the lists of a petname word directory, with a decoder of the caller's choice. */
export function readPetnameLists(directory: string, decode = utf8): Partial<Record<PetnameSlot, string[]>> {
  if (!statSync(directory, { throwIfNoEntry: false })?.isDirectory()) {
    throw new NamemillError(
      'bad-data',
      `There is no directory ${directory}. It should hold adjectives.txt, adverbs.txt and nouns.txt.`,
    );
  }
  return petnameLists((file) => {
    const path = join(directory, file);
    return existsSync(path) ? decode(readFileSync(path), path) : undefined;
  });
}
