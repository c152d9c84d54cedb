/** Chooses between one invented word and a full name, for `invent` and for a fantasy culture's `person`. */
import { quote } from '../../errors.js';
import type { Group } from '../../models/group.js';
import { judgeOf } from '../../models/judge.js';
import type { InventSettings } from '../../options/invent.js';
import type { Edition } from '../../pack/shelf.js';
import { usage } from '../../validate.js';
import type { Blueprint } from '../constraints.js';
import { groupFor } from '../people/culture.js';
import { wantsLatin } from '../people/spellings.js';
import { SEXES } from '../people/us-names.js';
import { inventedFullName } from './full-name.js';
import { latinSource } from './latin-source.js';
import { cultureSource, profanityFilter, type Source, sourceOf } from './source.js';
import { inventedWord } from './word.js';

function groupOf({ label, groups, usual }: Source, { group, style, sex }: InventSettings): string {
  if (group !== undefined && style !== undefined) throw usage('Give the option group or the option style, not both.');
  const named = group ?? style ?? usual;
  const known = { groups: Object.fromEntries(groups.map((name) => [name, true])), fullName: '', middle: 'none' };
  const found = named !== undefined && sex ? groupFor(known, named, sex) : named;
  const choices = groups.join(', ');
  if (named === undefined) throw usage(`${label} has several groups: ${choices}. Choose one with the option group.`);
  if (found === undefined || !groups.includes(found)) {
    throw usage(`${label} has no ${style === undefined ? 'group' : 'style'} ${quote(named)}. It has ${choices}.`);
  }
  if (sex && !groups.includes(sex)) throw usage(`${label} has no names by sex. Leave out the option sex.`);
  if (sex && SEXES.some((other) => other !== sex && `-${found}`.endsWith(`-${other}`))) {
    throw usage(`The group ${found} is not ${sex}. Leave out the option sex.`);
  }
  return found;
}

function blueprintOf(source: Source, data: Edition, options: InventSettings): Blueprint & { readonly group?: Group } {
  const { culture } = source;
  const language = source.latin ? undefined : source.language;
  const safety = options.unsafe ? undefined : profanityFilter(data, source);
  if (!(options.full || options.surnameFirst) && options.layout === undefined && options.parts === undefined) {
    const name = groupOf(source, options);
    const group = source.open(name);
    return { space: inventedWord(name, group, options, safety), language, group, culture: culture?.id };
  }
  if (!culture) throw usage(`${source.label} has no template for full names. Only a culture has.`);
  if (options.group !== undefined)
    throw usage('A full name takes its groups from its template. Leave out the option group.');
  return {
    space: inventedFullName(source, culture, options, safety),
    language,
    culture: culture.id,
    joinedFilter: safety,
  };
}

/** For a culture's models as they are stored. It trains nothing, so a bundle of it alone holds no trainer. */
export function cultureBlueprint(data: Edition, options: InventSettings): Blueprint {
  const source = cultureSource(data, options.culture);
  return blueprintOf(source, data, options);
}

export function inventBlueprint(data: Edition, options: InventSettings): Blueprint {
  const native = sourceOf(data, options);
  const isInLatin = wantsLatin(native.culture && native.pack, options);
  const source = isInLatin ? latinSource(data, native, options) : native;
  const { group, ...blueprint } = blueprintOf(source, data, options);
  return { ...blueprint, judge: group && judgeOf(group) };
}
