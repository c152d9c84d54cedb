/** Invented full names, put together so that each can be read in one way only. */

import { endingAs } from '../../models/filters.js';
import type { Group } from '../../models/group.js';
import { GIVEN } from '../../models/train-groups.js';
import type { InventSettings } from '../../options/invent.js';
import { remember } from '../../remember.js';
import { avoiding, type Matcher } from '../../space/matcher.js';
import { choice, type Space, sequence } from '../../space/space.js';
import { templateCompiler } from '../../templates/compile.js';
import { type Slot, slotsOf } from '../../templates/parse.js';
import { lower } from '../../text/case.js';
import { type BySex, bySex } from '../people/by-sex.js';
import { type CultureMeta, groupFor, slotsFor } from '../people/culture.js';
import { layoutOf } from '../people/name-layout.js';
import { SEXES, type Sex } from '../people/us-names.js';
import type { Source } from './source.js';
import { inventedWord } from './word.js';

/** Blends end as real names do, so this many of their letters tell the sex. Other models go by the last. */
const TELLING_LETTERS = 4;

/** For each sex, a filter that leaves it the endings that are commoner in its names. The longest known one decides. */
function byEnding(groups: BySex<Group>): BySex<Matcher> {
  const longest = SEXES.every((sex) => groups[sex].meta.model === 'blend') ? TELLING_LETTERS : 1;
  const lead = new Map<string, number>();
  for (const sex of SEXES) {
    const { words } = groups[sex].examples;
    const share = (sex === 'female' ? 1 : -1) / words.length;
    for (const word of words) {
      for (let length = 1; length <= longest; length++) {
        const ending = lower(word.slice(-length));
        lead.set(ending, (lead.get(ending) ?? 0) + share);
      }
    }
  }
  const isHers = (ending: string): boolean =>
    ending !== '' && (lead.has(ending) ? lead.get(ending)! > 0 : isHers(ending.slice(1)));
  // An ending that says what its own end says would only add states.
  const telling = [...lead.keys()].filter((ending) => isHers(ending) !== isHers(ending.slice(1)));
  return bySex((sex) => endingAs(telling, (ending) => isHers(ending) === (sex === 'female')));
}

/** Surnames of one syllable, as in Chinese, cannot be made anew. */
function isClosed({ meta }: Group): boolean {
  if (meta.model === 'blend') return meta.closed === true;
  return meta.model === 'letter' && meta.floor === 0 && meta.order > 0;
}

export function inventedFullName(
  source: Source,
  culture: CultureMeta,
  options: InventSettings,
  safety?: Matcher,
): Space {
  const layout = layoutOf(culture.id, culture, options);
  const slots = slotsOf(layout);
  const known = slotsFor(culture);
  const opened = new Map<string, Group>();
  const open = (group: string): Group => remember(opened, group, () => source.open(group));
  const isGiven = (name: string): boolean => groupFor(culture, name, 'male') === 'male';
  const isSexed = (name: string): boolean => groupFor(culture, name, 'female') !== groupFor(culture, name, 'male');
  // Were two parts to have spaces, Ana María Soler could be divided in two ways.
  const spaced = slots.length === 1 ? slots[0] : slots.filter(({ names }) => !names.some(isGiven)).at(-1);
  const hasTwin = slots.filter((slot) => slot.source === spaced?.source).length > 1;
  const wordOptions = {
    ...options,
    minLength: undefined,
    maxLength: undefined,
    startsWith: undefined,
    endsWith: undefined,
  };

  const compile = (sex: Sex | undefined, decider?: Slot, ending?: Matcher): Space => {
    const resolve = (name: string, slot: Slot): Space | undefined => {
      if (!known.includes(name)) return undefined;
      const group = open(sex === undefined && isGiven(name) ? GIVEN : groupFor(culture, name, sex ?? 'male')!);
      const extra = [
        ...(slot.source === spaced?.source && !hasTwin ? [] : [avoiding([' '])]),
        ...(ending && slot.source === decider?.source ? [ending] : []),
      ];
      const novel = options.novel && (isGiven(name) || !isClosed(group));
      return inventedWord(name, group, { ...wordOptions, novel }, safety, extra);
    };
    return sequence(templateCompiler(resolve, known, options, source.latin ? undefined : source.language)(layout));
  };

  if (options.sex !== undefined) return compile(options.sex);
  const sexed = slots.filter(({ names }) => names.some(isSexed));
  const decider = sexed.find(({ names }) => names.some(isGiven)) ?? sexed[0];
  if (!decider || (sexed.length === 1 && decider.names.every(isGiven))) return compile(undefined);
  // Both sexes' models can spell one name, so its ending decides which sex the other parts agree with.
  const endings = byEnding(bySex((sex) => open(groupFor(culture, decider.names.find(isSexed)!, sex)!)));
  return choice(SEXES.map((sex) => compile(sex, decider, endings[sex])));
}
