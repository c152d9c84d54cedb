/** What makes an entry of a list unfit to be a name. */

/** Letters, with single spaces, hyphens, apostrophes or the Persian non-joiner between them. */
const SHAPE = /^\p{L}[\p{L}\p{M}]*(?:[ '’‘׳\u200c-][\p{L}\p{M}]+)*['‘׳]?$/u;
const TITLE = /^(Dr|Mr|Mrs|Ms|Miss|Prof|Sir|Sr|Sra|Herr|Frau) | (Jr|Sr|II|III)$/;

/** ALLCAPS, twoNames run together, or a last word without its capital. McDonald is none of these. */
const ODD_CAPITALS = /\p{Lu}\p{Lu}|(?<!Mc|Mac)(?<=\p{Ll})\p{Lu}|(?:^|[ -])(?!\p{Script=Georgian})\p{Ll}[^ ]*$/u;

/** Matches a letter of none of the scripts. Letters that scripts share, such as ー, belong to each. */
export function foreignLetter(scripts: readonly string[]): RegExp {
  return new RegExp(`(?=\\p{L})[^${scripts.map((script) => `\\p{Script_Extensions=${script}}`).join('')}]`, 'u');
}

/** Capitals are checked only in the pinned locale lists, since an invented culture may use them as it likes. */
export function flawOf(name: string, foreign: RegExp | undefined, checksCapitals: boolean): string | undefined {
  if (TITLE.test(name)) return 'title';
  if (!SHAPE.test(name)) return 'not a name';
  if (foreign?.test(name)) return 'another script';
  return checksCapitals && ODD_CAPITALS.test(name) ? 'odd capitals' : undefined;
}
