/** Syllable rules as an automaton over characters. It can spell a name in many ways, until it is determinized. */
import { NamemillError } from '../errors.js';
import { remember } from '../remember.js';
import { characters, lengthOf } from '../text/length.js';
import { type Automaton, addTo, type Steps } from './determinize.js';
import { MAX_NAME_LENGTH, type SyllableMeta } from './model.js';
import { type SyllableRules, shapesOf } from './syllable-rules.js';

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
  return { model: 'syllable', minLength, maxLength: Math.min(extreme(Math.max, 1), MAX_NAME_LENGTH), rules };
}

export function syllableAutomaton(all: readonly SyllableRules[]): Automaton {
  const ids = new Map<string, number>();
  const makers: (() => Steps)[] = [];
  const made: Steps[] = [];
  const steps = (state: number): Steps => (made[state] ??= makers[state]!());
  const stateOf = (key: string, make: () => Steps): number => remember(ids, key, () => makers.push(make) - 1);

  const mix = (parts: Iterable<readonly [state: number, chance: number]>): Steps => {
    const mixed: Steps = new Map();
    for (const [state, chance] of parts) addTo(mixed, steps(state), chance);
    return mixed;
  };
  const step = (character: string, next: number): number =>
    stateOf(`${next} ${character}`, () => new Map([[character, new Map([[next, 1]])]]));
  const spelling = (sound: string, next: number): number =>
    characters(sound).reduceRight((rest, character) => step(character, rest), next);
  const anyOf = (sounds: readonly string[], next: number): number =>
    stateOf(`${next}\n${sounds.join('\n')}`, () =>
      mix(sounds.map((sound) => [spelling(sound, next), 1 / sounds.length])),
    );

  const starts = all.flatMap((rules, i) => {
    const [least, most] = rules.length;
    const shapes = Array.from(shapesOf(rules.syllable), ([shape, chance]) => [placesOf(shape, rules), chance] as const);
    // The state before the last so many syllables.
    const before = [step('', 0)];
    for (let left = 1; left <= most; left++) {
      const begin = (places: (readonly string[])[]): number =>
        places.reduceRight((rest, sounds) => anyOf(sounds, rest), before[left - 1]!);
      before.push(stateOf(`rules ${i} ${left}`, () => mix(shapes.map(([places, chance]) => [begin(places), chance]))));
    }
    return before.slice(least).map((state) => [state, 1 / (most - least + 1)] as const);
  });
  return { start: stateOf('start', () => mix(starts)), steps };
}
