/** When two cells hold one value. Pseudonyms are keyed by this form, so it is frozen. */

const NOT_ASCII = /[^\0-\x7f]/;

/**
 * A value without its case, outer spaces and Unicode composition. Going by way of the capitals makes Weiß one with
 * WEISS and Yılmaz one with YILMAZ. U+0307 is the dot that lowering İ leaves.
 */
export function plainValue(value: string): string {
  const lower = value.trim().toLowerCase();
  if (!NOT_ASCII.test(lower)) return lower;
  return lower.normalize('NFD').toUpperCase().toLowerCase().replaceAll('i\u0307', 'i').normalize('NFC');
}

function unaccented(plain: string): string {
  return NOT_ASCII.test(plain) ? plain.normalize('NFD').replace(/[\u0300-\u036f]/g, '') : plain;
}

/** Whether a word of the name, of three letters or more, stands in one of the values, accents aside. All are plain. */
export function echoes(name: string, values: Iterable<string>): boolean {
  const words = unaccented(name).split(/[ ,.'-]/);
  for (const value of values) {
    const text = unaccented(value);
    for (const word of words) if (word.length > 2 && text.includes(word)) return true;
  }
  return false;
}
