/** One invented word: a group's model under the lengths and filters that the options ask for. */

import { NamemillError, quote } from '../../errors.js';
import { otherThan, withOneAccent, withoutClusterStart, withoutTriples } from '../../models/filters.js';
import type { Group } from '../../models/group.js';
import { type Lengths, MAX_NAME_LENGTH, type ModelMeta } from '../../models/model.js';
import { soundsOf } from '../../models/train.js';
import { vowelTest } from '../../models/vowels.js';
import type { InventSettings } from '../../options/invent.js';
import type { Matcher } from '../../space/matcher.js';
import type { ChainSpace } from '../../space/space.js';
import { lengthOf } from '../../text/length.js';

/** How far past a least length that was asked for names may go, when that is at or past their usual longest. */
const HEADROOM = 3;

/** Lengths that were asked for replace the model's own. The namer's rules then cut to them exactly. */
function lengthsFor(
  usual: Lengths,
  { minLength, maxLength, startsWith = '', endsWith = '', wordLength }: InventSettings,
): Lengths {
  const [least, most] = wordLength ?? [minLength, maxLength];
  const needed = Math.max(least ?? 0, lengthOf(startsWith + endsWith));
  if (needed > MAX_NAME_LENGTH) {
    throw new NamemillError(
      'impossible',
      `No name is as long as ${needed} characters: these usually have ${usual.minLength} to ${usual.maxLength}, ` +
        `and an invented name can have up to ${MAX_NAME_LENGTH}.`,
    );
  }
  const longest = needed < usual.maxLength ? usual.maxLength : needed + HEADROOM;
  return {
    minLength:
      (most ?? usual.minLength) < usual.minLength ? 1 : Math.max(1, Math.min(usual.minLength, least ?? longest)),
    // Far past the usual lengths, names are too unlikely to be worth counting.
    maxLength: Math.min(
      most === undefined ? longest : Math.max(usual.maxLength, Math.min(most, 2 * longest)),
      MAX_NAME_LENGTH,
    ),
  };
}

/** Whether the model could put three equal letters in a row, which its names or rules do not mean it to. */
function makesStrayTriples(meta: ModelMeta, temperature: number): boolean {
  if (meta.model !== 'letter') return meta.model === 'syllable';
  return !meta.triples && (meta.floor < 2 || temperature > 1);
}

function vowelsOf({ meta, language }: Group, options: InventSettings): readonly string[] | undefined {
  if (meta.model === 'syllable') return meta.rules.flatMap(({ vowels }) => vowels.flatMap((vowel) => [...vowel]));
  return soundsOf('vowels', options.vowels, language) ?? (meta.model === 'blend' ? undefined : meta.vowels);
}

/** `safety` is the profanity filter, if there is one. `extra` filters serve a full name. */
export function inventedWord(
  slot: string,
  group: Group,
  options: InventSettings,
  safety: Matcher | undefined,
  extra: readonly Matcher[] = [],
): ChainSpace {
  const { meta } = group;
  const { temperature = 1 } = options;
  const known = (options.novel ?? ('novel' in meta && meta.novel)) ? group.words() : undefined;
  if (known?.every((name) => name === known[0])) {
    throw new NamemillError(
      'impossible',
      `No novel name can be learnt from the one training name ${quote(known[0]!)}. Add more, or leave out the option novel.`,
    );
  }
  const forbidsTriples = options.triples === undefined ? makesStrayTriples(meta, temperature) : !options.triples;
  const filters: [Matcher | false | undefined, cause: string][] = [
    [safety, 'is profane. Add other names, or set the option unsafe'],
    [forbidsTriples && withoutTriples(), 'has three equal letters in a row. Set the option triples'],
    [/^el\b/.test(group.language ?? '') && withOneAccent(), 'has two accents in a word, as no Greek name does'],
    [
      options.clusterStart === false && withoutClusterStart(vowelTest(vowelsOf(group, options))),
      'starts with two consonants. Allow that, or say which letters are vowels',
    ],
    [
      known && otherThan(known, group.language),
      'is a training name. Add more, lower the order, raise the temperature, or leave out the option novel',
    ],
  ];
  const lengths = lengthsFor(meta, options);
  const upTo = (count: number): ChainSpace => {
    const active = filters.slice(0, count).flatMap(([filter]) => filter || []);
    return group.space(slot, { ...lengths, temperature, filters: [...active, ...extra] });
  };
  const whyEmpty: ChainSpace['whyEmpty'] = (hasNames) => {
    const span = `${lengths.minLength} to ${lengths.maxLength} characters`;
    const cause = hasNames(upTo(0)) ? filters.find((_, i) => !hasNames(upTo(i + 1)))?.[1] : undefined;
    if (hasNames(upTo(filters.length))) return `No name suits the options of the slot {${slot}}. Loosen them`;
    return cause
      ? `Every name of ${span} that the model can make ${cause}`
      : `The model makes no name of ${span}. Ask for others`;
  };
  return { ...upTo(filters.length), whyEmpty };
}
