/** Counting and comparing text as a reader sees it: by user-perceived characters, and without case. */

/** Below the combining marks, each code unit is a character of its own. */
const SIMPLE = /^[ -\u02ff\u0370-\u0482]*$/;

let segmenter: Intl.Segmenter | undefined;

/** The user-perceived characters of a text. */
export function characters(text: string): string[] {
  if (SIMPLE.test(text)) return text.split('');
  segmenter ??= new Intl.Segmenter('en');
  return Array.from(segmenter.segment(text), ({ segment }) => segment);
}

export function lengthOf(text: string): number {
  return SIMPLE.test(text) ? text.length : characters(text).length;
}

/** The form in which texts are compared without case. Folding two texts and joining them equals folding the join. */
export function fold(text: string): string {
  return text.toLowerCase().replaceAll('ς', 'σ');
}

/** The first letter of a folded word, for alliteration. */
export function initialOf(folded: string): string {
  return folded === '' ? '' : String.fromCodePoint(folded.codePointAt(0)!);
}
