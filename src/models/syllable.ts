/** Syllable rules as an automaton over characters. It can spell a name in many ways, until it is determinized. */
import { NamemillError } from '../errors.js';
import { remember } from '../remember.js';
import { characters, lengthOf } from '../text/length.js';
import { type Automaton, addTo, hasFewBeliefs, type Steps, tooIntricate } from './determinize.js';
import { MAX_NAME_LENGTH, type SyllableMeta } from './model.js';
import { type SyllableRules, shapesOf } from './syllable-rules.js';

const MAX_STATES = 500_000;

/** The sounds that each place of a shape can hold. */
function placesOf(shape: string, { consonants, vowels, start = [], end = [] }: SyllableRules): (readonly string[])[] {
  return characters(shape).map((sign, i, signs) => {
    if (sign !== 'C') return sign === 'V' ? vowels : [sign];
    return [...consonants, ...(i === 0 ? start : []), ...(i === signs.length - 1 ? end : [])];
  });
}

export function syllableMeta(rules: readonly SyllableRules[]): SyllableMeta {
  const extreme = (pick: (...values: number[]) => number, end: 0 | 1): number => {
    const lengthOfShape = (shape: string, own: SyllableRules): number =>
      placesOf(shape, own).reduce((sum, sounds) => sum + pick(...sounds.map(lengthOf)), 0);
    const shapes = (own: SyllableRules): string[] => [...shapesOf(own.syllable).keys()];
    return pick(...rules.flatMap((own) => shapes(own).map((shape) => lengthOfShape(shape, own) * own.length[end])));
  };
  const minLength = Math.max(1, extreme(Math.min, 0));
  if (minLength > MAX_NAME_LENGTH) {
    throw new NamemillError('limit', `An invented name has up to ${MAX_NAME_LENGTH} characters. Use fewer syllables.`);
  }
  const maxLength = Math.min(extreme(Math.max, 1), MAX_NAME_LENGTH);
  return { model: 'syllable', minLength, maxLength, rules, exact: hasFewBeliefs(syllableAutomaton(rules)) };
}

export function syllableAutomaton(all: readonly SyllableRules[]): Automaton {
  const ids = new Map<string, number>();
  const makers: (() => Steps)[] = [];
  const made: Steps[] = [];
  const steps = (state: number): Steps => (made[state] ??= makers[state]!());

  const mixture = (parts: readonly (readonly [state: number, chance: number])[]): number =>
    makers.push(() => {
      const mixed: Steps = new Map();
      for (const [state, chance] of parts) addTo(mixed, steps(state), chance);
      return mixed;
    }) - 1;
  const step = (next: number, character: string): number =>
    remember(ids, `${next} ${character}`, () => makers.push(() => new Map([[character, new Map([[next, 1]])]])) - 1);
  const anyOf = (next: number, sounds: readonly string[]): number =>
    remember(ids, `${next}\n${sounds.join('\n')}`, () => {
      if (makers.length > MAX_STATES) throw tooIntricate();
      return mixture(sounds.map((sound) => [characters(sound).reduceRight(step, next), 1 / sounds.length]));
    });

  const starts = all.flatMap((rules) => {
    const [least, most] = rules.length;
    const shapes = Array.from(shapesOf(rules.syllable), ([shape, chance]) => [placesOf(shape, rules), chance] as const);
    // The state before the last so many syllables.
    const before = [step(0, '')];
    while (before.length <= most) {
      before.push(mixture(shapes.map(([places, chance]) => [places.reduceRight(anyOf, before.at(-1)!), chance])));
    }
    return before.slice(least).map((state) => [state, 1 / (most - least + 1)] as const);
  });
  return { start: mixture(starts), steps };
}
