/** A real culture's titles, sorting form, initials and Latin rules, as its pack holds them. */
import type { Customs } from '../../../src/namers/people/customs.js';
import { latinSpeller } from '../../../src/text/latin.js';
import { badCulture, type CultureDescription } from '../2-ingest/culture-description.js';
import { latinRules } from '../3-normalize/latin.js';

export function storedCustoms(culture: CultureDescription, names: readonly string[]): Customs {
  const { id, language, titles = {}, sortName, initials } = culture;
  const latin = latinRules(culture, names);
  const spell = latinSpeller(latin, language);
  const spelt = Object.entries<string | undefined>(titles).map(([sex, written]) => {
    const [own, plain = spell(own!)] = written!.normalize('NFC').split(' = ');
    if (plain === undefined) throw badCulture(id, `has no Latin spelling, as in "Title = Latin", for the title ${own}`);
    return [sex, [own, plain]];
  });
  const isLatin = names.every((name) => /\p{Script=Latin}/u.test(name));
  return { isLatin, latin, titles: Object.fromEntries(spelt), sortName, initials };
}
