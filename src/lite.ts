/**
 * `namemill/lite`: for the smallest bundles. It gives the same names as `namemill/core` for the same seed or key, and
 * leaves out everything that counts: constraints, indexes, unique names and statistics.
 */

import { NamemillError } from './errors.js';
import { cultureBlueprint } from './namers/invent/blueprint.js';
import { type LiteNamer, liteNamer } from './namers/lite-namer.js';
import { asksForLatin, culturePack, isMix } from './namers/people/culture.js';
import { realPeopleBlueprint } from './namers/people/real-people.js';
import { petnameBlueprint } from './namers/words/petname-blueprint.js';
import type { AnyTier } from './namers/words/words.js';
import type { Given } from './options/declare.js';
import { INVENTING } from './options/inventing.js';
import { PEOPLE } from './options/people.js';
import { PERSON } from './options/person.js';
import type { SOURCE } from './options/source.js';
import { PETNAME } from './options/words.js';
import type { Edition } from './pack/shelf.js';

export type { LiteNamer };

/** Refuses a tag for which `namemill/core` would give other names than the culture's own. */
function oneCulture<Settings extends { readonly culture?: string | undefined }>(
  data: Edition,
  settings: Settings,
): Settings {
  const { culture = '' } = settings;
  if (!isMix(culture) && !(/latn/i.test(culture) && asksForLatin(culturePack(data, culture), culture))) return settings;
  throw new NamemillError('limit', "For a mix of cultures or Latin letters, import from 'namemill/core'.");
}

/** Names like `gently-calm-otter`, from a pack of words. */
export function petname(options: AnyTier<Given<typeof PETNAME & typeof SOURCE>>): LiteNamer {
  return liteNamer(options, PETNAME, petnameBlueprint);
}

/** The names of a real culture. For a fantasy culture, use `invent` with `full`. */
export function person(options: Given<typeof PERSON & typeof SOURCE>): LiteNamer {
  return liteNamer(options, PERSON, (data, settings) => realPeopleBlueprint(data, oneCulture(data, settings)));
}

/** New names that sound like a culture. */
export function invent(options: Given<typeof PEOPLE & typeof INVENTING & typeof SOURCE>): LiteNamer {
  return liteNamer(options, { ...PEOPLE, ...INVENTING }, (data, settings) =>
    cultureBlueprint(data, oneCulture(data, settings)),
  );
}
