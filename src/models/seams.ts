/** Where the head of one name can meet the tail of another, and how much speaks for each such blend. */
import { remember } from '../remember.js';
import { vowelTest } from './vowels.js';

/** What is never cut: a letter with its marks, an Indic conjunct, or a Thai consonant with the vowels around it. */
const UNIT = /[เ-ไ]?(?:.[\u094d\u09cd\u0a4d\u0c4d])*.[\p{M}ะาำ]*/gsu;

/** For none to three letters that two names share before the seam, the strength that both parts need. */
const LEAST_STRENGTH = [3, 1, 0, 0];

/** And what they count for. */
const SHARING = [2, 2, 3, 6];

/** How many times a blend that keeps the rhythm outweighs one that does not. */
const IN_RHYTHM = 32;

/** Unlike a segmenter's characters, it is the same on every platform. */
export function firstUnit(text: string): string {
  return text.match(UNIT)?.[0] ?? '';
}

/** What a unit adds to a name's rhythm, and about how many letters of an alphabet it is worth. */
function soundOf(unit: string): readonly [beat: string, size: number] {
  if (/^\P{L}/u.test(unit)) return [unit, 0];
  if (unit > '\u3400') return ['H', 3];
  // Ethiopic and kana spell syllables, and the scripts from Hebrew to Thai leave out vowels or attach them.
  if (/[\u1200-\u137f\u3040-\u30ff]/.test(unit)) return ['x', 2];
  if (/[\u0590-\u0fff]/.test(unit)) return ['x', Math.min(unit.length + 0.5, 3)];
  const letter = unit.toLowerCase();
  if (!vowelTest()(letter) && !/[աեէըիոօაეიოუ]/.test(letter)) return ['', 1];
  // A stress or a tone belongs to its syllable, so a blend has as many as a real name, and in the same places.
  return [/[\u0300\u0301\u0303\u0309\u0323]/.test(unit.normalize('NFD')) ? 'V' : 'v', 1];
}

/** A head or a tail. */
interface Part {
  readonly text: string;
  /** That of its word at the seam, in letters. */
  readonly size: number;
  /** Its vowels or its consonants at the seam. */
  readonly run: string;
  /** How many different units it meets at the seam, less one. */
  variety: number;
}

interface Head extends Part {
  readonly rhythm: string;
  /** Its last none to three letters, where no unit is cut by taking them. */
  readonly ends: readonly (string | undefined)[];
}

/** A long part that meets many others is likely to be an element of names, such as Thor or stein. */
function strengthOf({ size, variety }: Part): number {
  return Math.min(variety, 5) * Math.min(Math.max(Math.floor(size) - 2, 0), 3);
}

/** Each place where a name can be cut. Only its last word is, and equal parts are one object. */
function cutsOf(names: readonly string[]): [Head, Part][] {
  const known = new Map<string, ReturnType<typeof soundOf>>();
  const heads = new Map<string, Head>();
  const tails = new Map<string, Part>();
  const cuts: [Head, Part][] = [];
  for (const name of names) {
    const units = name.match(UNIT)!;
    const sounds = units.map((unit) => known.get(unit) ?? remember(known, unit, () => soundOf(unit)));
    const goesOn = (i: number): boolean => sounds[i]?.[1] === 1 && !sounds[i]![0] === !sounds[i - 1]?.[0];
    const own: Head[] = [];
    let head: Head = { text: '', size: 0, run: '', variety: 0, rhythm: '', ends: [''] };
    units.forEach((unit, i) => {
      own.push(head);
      const text = head.text + unit;
      if (!heads.has(text)) {
        const [beat, size] = sounds[i]!;
        head.variety++;
        heads.set(text, {
          text,
          size: /[ -]/.test(unit) ? 0 : head.size + size,
          run: (goesOn(i) ? head.run : '') + unit.slice(-1),
          variety: -1,
          rhythm: head.rhythm + (beat === 'v' && goesOn(i) ? '' : beat),
          ends: LEAST_STRENGTH.map((_, n) => (n ? head.ends[n - Math.floor(size || 1)]?.concat(unit) : '')),
        });
      }
      head = heads.get(text)!;
    });
    head.variety++;
    let tail: Part = { text: '', size: 0, run: '', variety: 0 };
    for (let i = units.length - 1; i >= 0 && !/[ -]/.test(units[i]!); i--) {
      const text = units[i] + tail.text;
      if (!tails.has(text)) {
        tail.variety++;
        const run = text[0] + (goesOn(i + 1) ? tail.run : '');
        tails.set(text, { text, size: tail.size + sounds[i]![1], run, variety: -1 });
      }
      tail = tails.get(text)!;
      if (i > 0 && tail.size >= 2) cuts.push([own[i]!, tail]);
    }
  }
  return cuts;
}

/**
 * Finds the blends that begin with an initial, once for each way to make them, with a whole score. A head takes the
 * place of another that ends alike and has the same rhythm, or with `loose`, for a low score, of any other.
 */
export function blender(
  names: readonly string[],
  loose: boolean,
): (initial: string, add: (name: string, score: number) => void) => void {
  const eachSeam = (head: Head, part: Part, visit: (key: string, factor: number) => void): void =>
    head.ends.forEach((end, shared) => {
      if (end === undefined) return;
      const strength = strengthOf(part);
      if (strength >= LEAST_STRENGTH[shared]!) visit(`${head.rhythm}\n${end}`, SHARING[shared]! * IN_RHYTHM);
      if (loose && (shared || strength || part === head)) visit(end, SHARING[shared]!);
    });
  const heads = new Set<Head>();
  const fitting = new Map<string, Set<Part>>();
  for (const [head, tail] of cutsOf(names)) {
    if (head.size >= 3) heads.add(head);
    eachSeam(head, tail, (key) => (fitting.get(key) ?? remember(fitting, key, () => new Set())).add(tail));
  }
  // A known name with another first letter reads as a slip of the pen.
  const rests = new Set(names.map((name) => name.slice(1)));
  const all = names.join('\n');
  const seams = new Map<string, boolean>();

  return (initial, add) => {
    for (const head of heads) {
      if (!head.text.startsWith(initial)) continue;
      eachSeam(head, head, (key, factor) => {
        for (const tail of fitting.get(key) ?? []) {
          const seam = head.run + tail.run;
          if (!head.rhythm.endsWith('H') && !(seams.get(seam) ?? remember(seams, seam, () => all.includes(seam))))
            continue;
          const name = head.text + tail.text;
          const score = (Math.min(head.variety, 3) + 2) * (2 * Math.min(tail.variety, 5) + 1) * factor;
          add(name, score * (tail.size > 4 ? 1 : 2) * (name.length > 4 && rests.has(name.slice(1)) ? 1 : 3));
        }
      });
    }
  };
}
