/** A person's initials and sorting form, by the culture's customs. */
import type { Customs } from '../people/customs.js';
import type { Role } from './identity.js';

/** The words of a name in their order, as the lists have them. Digits have no role. */
export type Named = readonly (readonly [role: Role | undefined, word: string])[];

const USUAL_SORT_NAME = '{core}, {given} {middle} {rest}';

/** Such as `van der `, `da ` or `d'`: in lower case, and before a capital. */
const PARTICLES = /^(?:['’]?\p{Ll}+[ '’-])+(?=\p{Lu})/u;

/**
 * A Thai vowel is written before the consonant that it follows, Arabic has its article, and Irish a letter before the
 * capital. An Indic conjunct stays whole.
 */
const INITIAL = /^(?:[เ-ไ]|ال(?=..))?(?:[hnt](?=\p{Lu}))?((?:\p{L}\p{M}*(?<=[\u094d\u09cd\u0a4d\u0c4d]))*\p{L}\p{M}*)/u;
/** A virama, and the marks of Thai, are no part of an initial. */
const SILENT = /[\u094d\u09cd\u0a4d\u0bcd\u0c4d\u0e31-\u0e4e]+$/;

/** In other scripts, letters side by side would read as a word. */
const STANDS_ALONE = /^[\p{Lu}\p{Ll}\p{Script=Han}\p{Script=Hangul}\p{Script=Hiragana}\p{Script=Katakana}]*$/u;

export function joined(named: Named, wanted: Role): string {
  return named.reduce((text, own) => (own[0] === wanted ? (text && `${text} `) + own[1] : text), '');
}

export function sortNameOf(named: Named, { sortName = USUAL_SORT_NAME }: Customs, isInLatin: boolean): string {
  const [given, middle, surname] = [joined(named, 'given'), joined(named, 'middle'), joined(named, 'surname')];
  const core = named.findLast(([role]) => role === 'surname')?.[1].replace(PARTICLES, '') ?? '';
  const values: Record<string, string> = { given, middle, surname, core, rest: surname.slice(0, -core.length) };
  return (isInLatin ? sortName.replace('،', ',') : sortName)
    .replace(/\{(\w+)\}/g, (_, slot: string) => (Object.hasOwn(values, slot) ? values[slot]! : ''))
    .replace(/ +(?=[ ,،])/g, '')
    .replace(/^[ ,،]+|[ ,،]+$/g, '');
}

export function initialsOf(named: Named, { initials: { particles, letters = [] } = {} }: Customs): string {
  const all = named.flatMap(([role, word]) => {
    if (!role) return [];
    const core = word.replace(PARTICLES, '');
    const small = particles ? (word.slice(0, -core.length).match(/(?<!\p{L})\p{L}/gu) ?? []) : [];
    const pieces = core.split(/[ -]/).filter((piece, i) => i === 0 || !/^[a-z](?!\p{Lu})/u.test(piece));
    const large = pieces.flatMap((piece) => {
      const initial = letters.find((letter) => piece.startsWith(letter)) ?? INITIAL.exec(piece)?.[1] ?? [];
      return typeof initial === 'string' ? initial.replace(SILENT, '') : initial;
    });
    return [...small, ...large];
  });
  return all.join(STANDS_ALONE.test(all.join('').normalize('NFC')) ? '' : '.');
}
