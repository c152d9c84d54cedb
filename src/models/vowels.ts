/** Which letters are vowels, for the models and rules that tell them from consonants. */

/** Latin, Greek and Cyrillic, once their accents are taken off. */
const VOWELS = /^[aeiouyæøœıəɛɔαεηιουωаеиоуыэюяієәөүұ]/;

/** Tells whether a lower-case letter or sound is a vowel: one of those given, or else one that we know. */
export function vowelTest(given?: readonly string[]): (symbol: string) => boolean {
  if (given) {
    const vowels = new Set(given);
    return (symbol) => vowels.has(symbol);
  }
  // The breve makes consonants: й, ў, ŭ.
  return (symbol) => VOWELS.test(symbol.normalize('NFD')) && !/^[йўŭ]/.test(symbol);
}
