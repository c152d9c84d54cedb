/** Where the head of one name can meet the tail of another, and how much speaks for each such blend. */
import { remember } from '../remember.js';
import { vowelTest } from './vowels.js';

/**
 * What is never cut: a letter with its marks, an Indic conjunct, or a Thai consonant with the vowels around it. Unlike a
 * segmenter's characters, these are the same on every platform.
 */
const UNIT = /[เ-ไ]?(?:.[\u094d\u09cd\u0a4d\u0c4d])*.[\p{M}ะาำ]*/gsu;
/** That pattern takes milliseconds to compile, and most names do not need it. */
const SIMPLE = /^[ -\u02ff\u0370-\u0482]*$/;

/** For none to three letters that two names share before the seam: the strength that both parts need, and the factor. */
const LEAST_STRENGTH = [3, 1, 0, 0];
const SHARING = [2, 3, 5, 12];

/** How many times a blend that keeps the rhythm outweighs one that does not. */
const IN_RHYTHM = 32;

export function unitsOf(text: string): string[] {
  return SIMPLE.test(text) ? text.split('') : text.match(UNIT)!;
}

/** What a unit adds to a name's rhythm, and about how many letters of an alphabet it is worth. */
function soundOf(unit: string): readonly [beat: string, size: number] {
  if (/[ '’‘-]/.test(unit)) return [unit, 0];
  if (unit > '\u3400') return ['H', 3];
  // Ethiopic and kana spell syllables, and the scripts from Hebrew to Thai leave out vowels or attach them.
  if (/[\u1200-\u137f\u3040-\u30ff]/.test(unit)) return ['x', 2];
  if (/[\u0590-\u0fff]/.test(unit)) return ['x', Math.min(unit.length + 0.5, 3)];
  const letter = unit.toLowerCase();
  if (!vowelTest()(letter) && !/[աեէըիոօაეიოუ]/.test(letter)) return ['', 1];
  // A stress or a tone belongs to its syllable, so a blend has as many as a real name, and in the same places.
  return [/[\u0300\u0301\u0303\u0309\u0323]/.test(unit.normalize('NFD')) ? 'V' : 'v', 1];
}

interface Tail {
  readonly text: string;
  /** In letters. */
  readonly size: number;
  /** Its first vowels or consonants. */
  readonly run: string;
  /** How many different units come before it, less one. */
  variety: number;
}

/** A place in a name. Its size and run are those of the head's last word. */
interface Cut {
  readonly name: string;
  readonly at: number;
  readonly size: number;
  readonly runStart: number;
  /** The head's syllables, accents and spaces. */
  readonly rhythm: string;
  /** Only the last word is cut. */
  tail: Tail | undefined;
}

/** A long part that meets many others is likely to be an element of names, such as Thor or stein. */
function strengthOf(size: number, variety: number): number {
  return Math.min(variety, 5) * Math.min(Math.max(Math.floor(size) - 2, 0), 3);
}

/** Equal tails are one object. This runs before a command's first name, so it makes few strings. */
function cutsOf(names: readonly string[]): Cut[][] {
  const sounds = new Map<string, ReturnType<typeof soundOf>>();
  const tails = new Map<string, Tail>();
  return names.map((name) => {
    const cuts: Cut[] = [];
    let cut: Cut = { name, at: 0, size: 0, runStart: 0, rhythm: '', tail: undefined };
    let last: string | undefined;
    for (const unit of unitsOf(name)) {
      cuts.push(cut);
      const sound = sounds.get(unit) ?? remember(sounds, unit, () => soundOf(unit));
      const beat = sound[0];
      const goesOn = sound[1] === 1 && last !== undefined && !beat === !last;
      const at = cut.at + unit.length;
      const size = unit === ' ' || unit === '-' ? 0 : cut.size + sound[1];
      const rhythm = beat === '' || (beat === 'v' && goesOn) ? cut.rhythm : cut.rhythm + beat;
      cut = { name, at, size, runStart: goesOn ? cut.runStart : at - 1, rhythm, tail: undefined };
      last = sound[1] === 1 ? beat : undefined;
    }
    const { size } = cut;
    let later: Cut | undefined;
    for (let i = cuts.length - 1; i >= 0 && cut.size > 0; i--) {
      const own = cuts[i]!;
      const text = name.slice(own.at);
      own.tail = tails.get(text);
      if (!own.tail) {
        const run = text[0] + (later?.runStart === cut.runStart ? cut.tail!.run : '');
        own.tail = { text, size: size - own.size, run, variety: -1 };
        tails.set(text, own.tail);
        if (cut.tail) cut.tail.variety++;
      }
      later = cut;
      cut = own;
    }
    return cuts;
  });
}

/**
 * Finds the blends with an opening, once for each seam that makes them, with a whole score. A head takes the place of
 * another that ends alike and has the same rhythm, or with `loose`, for a low score, of any other.
 */
export function blender(
  names: readonly string[],
  loose: boolean,
): (opening: string, add: (name: string, score: number) => void) => void {
  const cuts = cutsOf(names);
  /** The cuts by their head's last letter. Under '' are those whose tail is strong enough to need no letter alike. */
  const byLetter = new Map<string, Cut[]>([['', []]]);
  const strong = new Set<string>();
  for (const cut of cuts.flat()) {
    const { name, at, tail } = cut;
    if (at === 0 || !tail || tail.size < 2) continue;
    (byLetter.get(name[at - 1]!) ?? remember(byLetter, name[at - 1]!, () => [])).push(cut);
    const isStrong = tail.variety > 0 && strengthOf(tail.size, tail.variety) >= (loose ? 1 : LEAST_STRENGTH[0]!);
    if (isStrong && strong.size < strong.add(`${cut.rhythm}\n${tail.text}`).size) byLetter.get('')!.push(cut);
  }
  const all = `\n${names.join('\n')}\n`;
  const seams = new Map<string, boolean>();

  const blend = (head: string, cut: Cut, variety: number, add: (name: string, score: number) => void): void => {
    const strength = strengthOf(cut.size, variety);
    const worth = Math.floor(soundOf(head.at(-1)!)[1]) || 1;
    const factors = new Map<Tail, number>();
    const others = loose || strength >= LEAST_STRENGTH[0]! ? byLetter.get('')! : [];
    for (const { name, at, rhythm, tail } of others.concat(byLetter.get(head.at(-1)!) ?? [])) {
      if (!loose && rhythm !== cut.rhythm) continue;
      let alike = 0;
      while (alike < 3 && name[at - 1 - alike] === head[head.length - 1 - alike] && alike < at) alike++;
      const shared = Math.min(alike * worth, 3);
      if (!loose && strength < LEAST_STRENGTH[shared]!) continue;
      const own = strengthOf(tail!.size, tail!.variety);
      const isFirm = rhythm === cut.rhythm && Math.min(strength, own) >= LEAST_STRENGTH[shared]!;
      const factor = SHARING[shared]! * (isFirm ? IN_RHYTHM : Number(loose && shared + own > 0));
      if (factor > (factors.get(tail!) ?? 0)) factors.set(tail!, factor);
    }
    factors.forEach((factor, tail) => {
      const seam = head.slice(cut.runStart) + tail.run;
      if (worth < 3 && !(seams.get(seam) ?? remember(seams, seam, () => all.includes(seam)))) return;
      const name = head + tail.text;
      // Short tails that follow many letters most often give a real name that the list lacks.
      const score = (Math.min(variety, 3) + 2) * (2 * Math.min(tail.variety, 5) + 1) * (tail.size > 4 ? 1 : 2);
      add(name, score * factor);
    });
  };

  return (opening, add) => {
    const heads = new Map<string, [Cut, Set<string>]>();
    for (const cut of cuts.filter((_, i) => names[i]!.startsWith(opening)).flat()) {
      if (cut.size < 3 || !cut.tail) continue;
      remember(heads, cut.name.slice(0, cut.at), (): [Cut, Set<string>] => [cut, new Set()])[1].add(cut.name[cut.at]!);
    }
    for (const [head, [cut, next]] of heads) blend(head, cut, next.size - Number(!all.includes(`\n${head}\n`)), add);
  };
}
