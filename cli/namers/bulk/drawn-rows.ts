/** The rows of drawn names as bytes, from the words of the draw. They are the rows that reading each name back gives. */
import { FIRST_HASH, hashOn, isWoman } from '../../../src/namers/fields/identity.js';
import { type ByWord, domainOf } from '../../../src/namers/fields/person-fields.js';
import { SHAPES, shapeOf } from '../../../src/namers/fields/usernames.js';
import type { Compiled } from './compile.js';
import { Entry, Lexicon } from './lexicon.js';
import { type Lines, PAGE_BYTES } from './page.js';
import { type Plan, Step } from './row-plan.js';
import type { Skeleton } from './skeleton.js';

const NAMES_A_BATCH = 512;

export interface RowSource {
  readonly compiled: Compiled;
  readonly skeleton: Skeleton;
  readonly people: ByWord | undefined;
  readonly columns: readonly string[];
  readonly plan: Plan;
  /** The plain ways to a row, and to a name when the attempts run out. */
  line(name: string): string;
  drawByCount(): string;
}

export function* drawnRows(
  { compiled, skeleton, people, columns, plan, line, drawByCount }: RowSource,
  count: number,
): Lines {
  const lexicon = new Lexicon(compiled, skeleton, people, columns);
  const { entryOf, shares } = lexicon;
  const { lines } = lexicon.page;
  const width = skeleton.slots.length;
  const given = width > 1 ? skeleton.slots.indexOf('given') : -1;
  const numbered = (texts: readonly string[]): number => texts.map((text) => lexicon.piece(text))[0]!;
  const sexes = numbered(['male', 'female']);
  const signs = numbered(SHAPES.map(([, sign]) => sign));
  const domains = numbered(people?.domains.map((domain) => `@${domain}`) ?? ['']);
  const domainCount = people?.domains.length ?? 1;
  // From `width` up, a step is a piece: one for each run of fixed texts.
  const steps: number[] = [];
  for (let i = 0; i < plan.length; ) {
    let text = '';
    while (typeof plan[i] === 'string') text += plan[i++];
    steps.push(text === '' ? (plan[i++] as number) : width + lexicon.piece(text));
  }
  const out = new Int32Array(NAMES_A_BATCH * steps.length * (2 * width + 1));
  /** The entry of each word of a batch, and where it ends. */
  const drawn = new Int32Array(NAMES_A_BATCH * width);
  const ends = new Int32Array(drawn.length);

  const addUsername = (entries: Int32Array, at: number, hash: number, from: number): number => {
    const shape = shapeOf(hash);
    const isFree = given === width - 1 || entries[drawn[at + width - 1]! + Entry.EndsInDigit] === 0;
    const cut =
      SHAPES[shape]![2] && given >= 0 && isFree && entries[drawn[at + given]! + Entry.Initial]! >= 0 ? given : -1;
    let end = from;
    for (let i = 0; i < width; i++) {
      if (i > 0) out[end++] = signs + shape;
      out[end++] = entries[drawn[at + i]! + (i === cut ? Entry.Initial : Entry.Token)]!;
    }
    if (cut >= 0) out[end++] = entries[drawn[at + cut]! + Entry.InitialNumber]!;
    return end;
  };

  /** Notes the pieces of the row whose first word is `at`. Gives -1 if it has a word that is not plain. */
  const addRow = (entries: Int32Array, at: number, from: number): number => {
    let hash = FIRST_HASH;
    let women = 1;
    let men = 1;
    for (let i = 0; i < width; i++) {
      const entry = drawn[at + i]!;
      if (entries[entry + Entry.Text]! < 0) return -1;
      if (!people) continue;
      const stop = ends[at + i]!;
      for (let unit = entry + Entry.Units; unit < stop; unit++) hash = hashOn(hash, entries[unit]!);
      hash = hashOn(hash, 32);
      const female = women * shares[entries[entry + Entry.Shares]!]!;
      const male = men * shares[entries[entry + Entry.Shares]! + 1]!;
      if (female + male === 0) continue;
      women = female;
      men = male;
    }
    let end = from;
    for (let i = 0; i < steps.length; i++) {
      const step = steps[i]!;
      if (step >= width) out[end++] = step - width;
      else if (step >= 0) out[end++] = entries[drawn[at + step]! + Entry.Text]!;
      else if (step === Step.Sex) out[end++] = sexes + Number(isWoman(hash, women, men));
      else if (step === Step.Domain) out[end++] = domains + domainOf(hash, domainCount);
      else end = addUsername(entries, at, hash, end);
    }
    return end;
  };

  const addBatch = (wanted: number): number => {
    const names = compiled.draw(wanted);
    const { trail } = compiled;
    const words = names * width;
    // In short loops of their own, the processor fetches many of these at once.
    for (let i = 0; i < words; i++) drawn[i] = entryOf[trail[i]!]!;
    for (let i = 0; i < words; i++) drawn[i] ||= entryOf[trail[i]!] || lexicon.learn(trail[i]!, i % width);
    const { entries } = lexicon;
    for (let i = 0; i < words; i++) ends[i] = entries[drawn[i]! + Entry.Length]! + drawn[i]! + Entry.Units;
    let end = 0;
    for (let at = 0; at < words; at += width) {
      const further = addRow(entries, at, end);
      if (further < 0) {
        lexicon.write(out, end);
        const texts = Array.from(trail.subarray(at, at + width), (piece) => lexicon.wordOf(piece).text);
        lines.add(`${line(texts.join(skeleton.separator))}\n`);
      }
      end = Math.max(further, 0);
    }
    lexicon.write(out, end);
    if (names === 0) lines.add(`${line(drawByCount())}\n`);
    return names || 1;
  };

  for (let left = count; left > 0; lines.end = 0) {
    while (left > 0 && lines.end < PAGE_BYTES) left -= addBatch(Math.min(left, NAMES_A_BATCH));
    yield lines.buffer.subarray(0, lines.end);
  }
  return count;
}
