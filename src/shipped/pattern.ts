import cities from '#embedded/cities';
import given from '#embedded/given-us';
import profanity from '#embedded/profanity-en';
import surnames from '#embedded/surnames-us';
import words from '#embedded/words-medium';
import type { Namer } from '../namers/namer.js';
import { createPattern, type PatternOptions, type TemplateFile } from '../namers/pattern/pattern.js';
import type { AnyTier } from '../namers/words/words.js';
import { shelfWith } from './shelf.js';

const PACKS = [words, given, surnames, cities, profanity];

/** Names from one or more templates such as `{adjective}-{noun.animals}`, or from a template file. */
export function pattern(
  templates: string | readonly string[] | TemplateFile,
  options: AnyTier<PatternOptions> = {},
): Namer {
  return createPattern(shelfWith(PACKS), templates, options);
}
