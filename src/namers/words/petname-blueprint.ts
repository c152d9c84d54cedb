/** What `petname` draws from, in the full library and in `namemill/lite` alike. */
import type { Edition } from '../../pack/shelf.js';
import type { WordList } from '../../space/word-list.js';
import { usage } from '../../validate.js';
import { languageBlueprint, languagePack, otherLanguage, type PetnameBlueprint } from './languages.js';
import { joined, type PetnameSettings, petnameSlots, phrase } from './phrase.js';
import { type PetnameSlot, Words } from './words.js';

export function petnameBlueprint(
  data: Edition,
  options: PetnameSettings,
  own?: ReadonlyMap<PetnameSlot, WordList>,
): PetnameBlueprint {
  const { lists, nouns } = options;
  const language = otherLanguage(options.language);
  if (language !== undefined) {
    if (lists || own?.size) throw usage(`The option ${lists ? 'lists' : 'dictionaries'} is for English petnames only.`);
    return languageBlueprint(languagePack(data, language), options);
  }
  if (nouns !== undefined && own?.has('noun'))
    throw usage('The option nouns is for our nouns, not your own. Leave it out.');
  const words = new Words(data, lists);
  const space = phrase(
    petnameSlots(options.words).map((slot) => [
      slot,
      own?.get(slot) ?? words.list(slot === 'noun' ? words.nouns(nouns) : slot),
    ]),
    options,
  );
  return { space, ...joined(words.screens, options.separator) };
}
