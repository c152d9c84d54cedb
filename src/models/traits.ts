/** foliant's model: every name made of the list's pairs of sounds, within the list's limits, all equally likely. */
import { NamemillError } from '../errors.js';
import { remember } from '../remember.js';
import type { Chain, Moves } from '../space/space.js';
import { lower } from '../text/case.js';
import { characters, lengthOf } from '../text/length.js';
import { anyOf } from './alphabet.js';
import { cumulativeOf, MAX_NAME_LENGTH, type Traits, type TraitsMeta } from './model.js';
import type { TraitsTuning } from './tuning.js';
import { vowelTest } from './vowels.js';

const DIGRAPHS = ['ae', 'ch', 'ng', 'ph', 'sh', 'th', 'zh'];
const FINEST_SCALE = 4294967296;
const MAX_STATES = 1_000_000;

/**
 * With a tuning, a sound is told apart by its place: its syllable, its run of vowels or consonants so far, and in a long
 * list the sounds before that. So names begin, go on and end as the list's do.
 */
export function examine(
  names: readonly string[],
  language: string | undefined,
  ownVowels: readonly string[] | undefined,
  ownSounds: readonly string[] = DIGRAPHS,
  tuned?: TraitsTuning,
): TraitsMeta {
  // A handful of names would give little but themselves.
  const tuning = tuned && names.length >= tuned.names ? tuned : undefined;
  const groups = [...ownSounds, ...(ownVowels ?? [])].filter((sound) => lengthOf(sound) > 1);
  const group = new RegExp(`(${anyOf(groups) || '(?!)'})(?!\\p{M})`, 'u');
  const test = vowelTest(ownVowels);
  const memory = tuning?.memory.filter((least) => names.length >= least).length ?? 0;
  // Without vowel letters a name is one run, and the list would give only itself.
  const hasRuns = names.some((name) => characters(lower(name, language)).some(test));
  const isVowel = new Map<string, boolean>();
  const pairs = new Map<string, Set<string>>([['', new Set()]]);
  const [soundCounts, vowelCounts]: [number[], number[]] = [[], []];
  const longestRun: [number, number] = [0, 0];
  const last = new Set<string>();
  for (const name of names) {
    const sounds = lower(name, language)
      .split(group)
      .flatMap((piece, i) => (i % 2 ? piece : characters(piece)));
    let [vowels, run, previous, place] = [0, 0, -1, ''];
    sounds.forEach((sound, i) => {
      const kind = Number(remember(isVowel, sound, () => test(sound)));
      vowels += kind;
      run = kind === previous ? run + 1 : 1;
      previous = kind;
      longestRun[kind] = Math.max(longestRun[kind]!, run);
      const before = sounds.slice(Math.max(i - Math.max(hasRuns ? run - 1 : 0, memory), 0), i);
      const next = tuning ? [sound, vowels, ...before].join('\n') : sound;
      pairs.get(place)!.add(next);
      remember(pairs, next, () => new Set<string>());
      place = next;
    });
    last.add(place);
    soundCounts.push(sounds.length);
    vowelCounts.push(vowels);
  }
  const [soundCount, vowelCount] = [soundCounts, vowelCounts].map((counts): [number, number] => [
    counts.sort((a, b) => a - b)[0]!,
    counts[Math.ceil(counts.length * (tuning?.longest ?? 1)) - 1]!,
  ]) as [[number, number], [number, number]];
  const places = [...pairs.keys()].sort().slice(1);
  const sounds = places.map((place) => place.split('\n')[0]!);
  const ids = new Map(places.map((place, id) => [place, id]));
  const idsOf = (own: Set<string>): number[] => [...own].sort().map((place) => ids.get(place)!);
  const longestSound = sounds.reduce((most, sound) => Math.max(most, lengthOf(sound)), 1);
  return {
    model: 'traits',
    minLength: soundCount[0],
    maxLength: Math.min(soundCount[1] * longestSound, MAX_NAME_LENGTH),
    sounds,
    vowels: [...new Set(sounds)].filter((sound) => isVowel.get(sound)),
    followers: places.map((place) => idsOf(pairs.get(place)!)),
    ...{ soundCount, vowelCount, longestRun },
    ...(tuning && { openings: idsOf(pairs.get('')!), closings: idsOf(last) }),
  };
}

/** Each move weighs as many names as lie beyond it, which makes a walk even. */
export function traitsChain(traits: Traits): Pick<Chain, 'scale' | 'moves' | 'even' | 'texts'> {
  const { sounds, followers, soundCount, vowelCount, longestRun } = traits;
  const kinds = sounds.map((sound) => Number(traits.vowels.includes(sound)));
  const isLetter = sounds.map((sound) => !/^[\s\p{P}]/u.test(sound));
  const openings = traits.openings ?? [...sounds.keys()].filter((id) => isLetter[id] && sounds[id] !== 'ς');
  const closings = new Set(traits.closings ?? [...sounds.keys()].filter((id) => isLetter[id]));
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
      if (length >= soundCount[0] && vowels >= vowelCount[0] && closings.has(last)) ways.push(['', 0, 1]);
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
