/**
 * Invented names in ASCII come from a model of the Latin spellings. Respelling each letter as it is drawn would fail where
 * a script leaves out its vowels, and would give one name in two ways.
 */
import { Group } from '../../models/group.js';
import { syllableMeta } from '../../models/syllable.js';
import { trainModel } from '../../models/train.js';
import { GIVEN, pooledNames } from '../../models/train-groups.js';
import { tuningOf } from '../../models/tuning.js';
import type { InventSettings } from '../../options/invent.js';
import type { Edition } from '../../pack/shelf.js';
import type { WordList } from '../../space/word-list.js';
import { parseTemplate, slotsOf } from '../../templates/parse.js';
import { isAscii, type LatinSpeller, latinSpeller } from '../../text/latin.js';
import { CULTURE_PREFIX, cultureId, listCultures } from '../people/culture.js';
import { spellerOf, spellingsOf } from '../people/spellings.js';
import { SEXES } from '../people/us-names.js';
import { orRefusing, respelt } from '../script.js';
import type { Source } from './source.js';

/** The source's own rules, or else those of a culture of its language. */
function spellerFor(data: Edition, { pack, culture, language }: Source): LatinSpeller {
  if (pack && culture) return spellerOf(data, pack);
  const base = language?.toLowerCase().replace(/[-_].*/, '');
  const isKnown = base !== 'en' && listCultures(data).some(({ id }) => id.split('-')[0] === base);
  return isKnown ? spellerOf(data, data.pack(CULTURE_PREFIX + cultureId(data, language!))) : latinSpeller([], language);
}

export function latinSource(data: Edition, source: Source, options: InventSettings): Source {
  const { pack, culture } = source;
  const speller = spellerFor(data, source);
  const byRule = orRefusing(speller);
  const spellings = culture ? spellingsOf(data, pack) : (): typeof byRule => byRule;
  const namesOf = (group: string, names: WordList): WordList =>
    culture && group === GIVEN && !pack!.has(GIVEN)
      ? pooledNames(SEXES.map((sex) => namesOf(sex, source.open(sex).names!)))
      : respelt(names, spellings(group));

  const open = (group: string): Group => {
    const own = source.open(group);
    const { meta, names } = own;
    if (meta.model === 'syllable') {
      if (isAscii(JSON.stringify(meta.rules))) return own;
      const rules = JSON.stringify(meta.rules, (_, value) => (typeof value === 'string' ? byRule(value) : value));
      return Group.of({ meta: syllableMeta(JSON.parse(rules)), tables: {} }, undefined, undefined);
    }
    if (!names || names.words.every((name) => isAscii(name) && speller(name) === name)) return own;
    const latin = namesOf(group, names);
    // The stored models of cultures count every name alike.
    const training = { ...options, model: meta.model, language: undefined, tuning: tuningOf(data) };
    if (meta.model !== 'blend') return Group.of(trainModel(culture ? latin.even() : latin, training), latin, undefined);
    const women = meta.women && culture && namesOf('female', source.open('female').names!).size;
    const blending = { women, closed: meta.closed, parts: meta.latinParts };
    return Group.of(trainModel(latin, { ...training, blending }), latin, undefined);
  };

  const slots = culture && slotsOf(parseTemplate(culture.fullName)).map((slot) => slot.source);
  const spaced = culture?.fullName === slots?.join('') && slots && { ...culture!, fullName: slots.join(' ') };
  return { ...source, open, latin: speller, culture: spaced || culture };
}
