/** foliant's model: every name made of the list's pairs of sounds, within the list's limits, all equally likely. */
import { NamemillError } from '../errors.js';
import { remember } from '../remember.js';
import type { Chain, Moves } from '../space/space.js';
import { lower } from '../text/case.js';
import { characters, lengthOf } from '../text/length.js';
import { anyOf } from './alphabet.js';
import { cumulativeOf, MAX_NAME_LENGTH, type Traits, type TraitsMeta } from './model.js';
import { vowelTest } from './vowels.js';

const DIGRAPHS = ['ae', 'ch', 'ng', 'ph', 'sh', 'th', 'zh'];
const FINEST_SCALE = 4294967296;
const MAX_STATES = 1_000_000;

export function examine(
  names: readonly string[],
  language: string | undefined,
  ownVowels: readonly string[] | undefined,
  ownSounds: readonly string[] = DIGRAPHS,
): TraitsMeta {
  const groups = [...ownSounds, ...(ownVowels ?? [])].filter((sound) => lengthOf(sound) > 1);
  const group = new RegExp(`(${anyOf(groups) || '(?!)'})(?!\\p{M})`, 'u');
  const test = vowelTest(ownVowels);
  const isVowel = new Map<string, boolean>();
  const pairs = new Map<string, Set<string>>();
  const soundCount: [number, number] = [Number.POSITIVE_INFINITY, 0];
  const vowelCount: [number, number] = [...soundCount];
  const longestRun: [number, number] = [0, 0];
  const widen = (range: [number, number], value: number): void => {
    range[0] = Math.min(range[0], value);
    range[1] = Math.max(range[1], value);
  };
  for (const name of names) {
    const sounds = lower(name, language)
      .split(group)
      .flatMap((piece, i) => (i % 2 ? piece : characters(piece)));
    let [vowels, run, previous] = [0, 0, -1];
    sounds.forEach((sound, i) => {
      const kind = Number(remember(isVowel, sound, () => test(sound)));
      if (i > 0) remember(pairs, sounds[i - 1]!, () => new Set<string>()).add(sound);
      vowels += kind;
      run = kind === previous ? run + 1 : 1;
      previous = kind;
      longestRun[kind] = Math.max(longestRun[kind]!, run);
    });
    widen(soundCount, sounds.length);
    widen(vowelCount, vowels);
  }
  const sounds = [...isVowel.keys()].sort();
  const ids = new Map(sounds.map((sound, id) => [sound, id]));
  const longestSound = sounds.reduce((most, sound) => Math.max(most, lengthOf(sound)), 1);
  return {
    model: 'traits',
    minLength: soundCount[0],
    maxLength: Math.min(soundCount[1] * longestSound, MAX_NAME_LENGTH),
    sounds,
    vowels: sounds.filter((sound) => isVowel.get(sound)),
    followers: sounds.map((sound) => [...(pairs.get(sound) ?? [])].sort().map((next) => ids.get(next)!)),
    ...{ soundCount, vowelCount, longestRun },
  };
}

/** Each move weighs as many names as lie beyond it, which makes a walk even. */
export function traitsChain(traits: Traits): Pick<Chain, 'scale' | 'moves' | 'even' | 'texts'> {
  const { sounds, followers, soundCount, vowelCount, longestRun } = traits;
  const kinds = sounds.map((sound) => Number(traits.vowels.includes(sound)));
  const isLetter = sounds.map((sound) => !/^[\s\p{P}]/u.test(sound));
  const openings = [...sounds.keys()].filter((id) => isLetter[id] && sounds[id] !== 'ς');
  const ids = new Map<number, number>();
  const moves: Moves[] = [];
  const totals: number[] = [];

  const visit = (last: number, length: number, vowels: number, run: number): number =>
    remember(ids, (((last + 1) * 128 + length) * 128 + vowels) * 128 + run, () => {
      const id = totals.push(0) - 1;
      if (id > MAX_STATES) {
        throw new NamemillError('limit', 'These names are too long and varied for traits. Use the letter model.');
      }
      const ways: [token: string, next: number, names: number][] = [];
      if (length >= soundCount[0] && vowels >= vowelCount[0] && isLetter[last]) ways.push(['', 0, 1]);
      for (const sound of length < soundCount[1] ? (followers[last] ?? openings) : []) {
        const kind = kinds[sound]!;
        const longer = kind === kinds[last] ? run + 1 : 1;
        if (longer > longestRun[kind]! || vowels + kind > vowelCount[1]) continue;
        const next = visit(sound, length + 1, vowels + kind, longer);
        if (totals[next]! > 0) ways.push([sounds[sound]!, next, totals[next]!]);
      }
      const names = ways.map(([, , count]) => count);
      totals[id] = names.reduce((sum, count) => sum + count, 0);
      moves[id] = {
        tokens: ways.map(([token]) => token),
        next: ways.map(([, next]) => next),
        cumulative: cumulativeOf(names, FINEST_SCALE),
      };
      return id;
    });

  visit(-1, 0, 0, 0);
  return { scale: FINEST_SCALE, moves: (state) => moves[state]!, even: true, texts: BigInt(totals[0]!) };
}
