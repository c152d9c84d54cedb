import type { Pack } from '../pack/pack.js';
import { remember } from '../remember.js';

/** The ways to say each word, from the pack `pronunciations`. A way has one character for each phoneme. */
export function soundsOf(pack: Pack): Map<string, string[]> {
  const sounds = new Map<string, string[]>();
  const phonemes = pack.text('pronunciation', 'phonemes');
  for (const [row, word] of pack.text('pronunciation', 'word').entries()) {
    remember(sounds, word, () => []).push(phonemes[row]!);
  }
  return sounds;
}
