import { quote } from '../errors.js';
import { FIT_NAMES } from '../namers/fit.js';
import { CASE_STYLES } from '../text/case.js';
import { lengthOf } from '../text/length.js';
import { lineOfText, usage } from '../validate.js';
import { type Checked, choice, flag, type Given, line, many, type Option, span, whole } from './declare.js';
import { SOURCE } from './source.js';

/** Gives the letter, or the empty text for any one letter. */
const initial: Option<boolean | string, string | undefined> = {
  shape: 'flag or text',
  check(name, value) {
    if (typeof value === 'boolean') return value ? '' : undefined;
    const letter = lineOfText(name, value);
    if (lengthOf(letter) !== 1) throw usage(`Words alliterate on one letter, and ${quote(letter)} is not one.`);
    return letter;
  },
};

/** Not composed, since two pieces of a name can meet in a way that composing would change. */
function entryAsGiven(name: string, entry: string): string {
  lineOfText(name, entry);
  return entry;
}

function someText(name: string, text: string): string {
  if (text === '') throw usage(`Every name holds the empty text. Give the option ${name} at least one character.`);
  return lineOfText(name, text);
}

function pairOfWords(name: string, pair: readonly [first: string, second: string]): [string, string] {
  if (!Array.isArray(pair) || pair.length !== 2) throw usage(`The option ${name} takes pairs of two words.`);
  return [lineOfText(name, pair[0]), lineOfText(name, pair[1])];
}

/** What narrows and styles any namer's names. Lengths count user-perceived characters. */
export const RULES = {
  /** The fewest characters in a name. */
  minLength: whole(0),
  /** The most characters in a name. */
  maxLength: whole(0),
  /** The characters in each word: a number, or a range such as 3-6. */
  wordLength: span(1),
  /** How names begin, in any case. */
  startsWith: line(),
  /** How names end, in any case. */
  endsWith: line(),
  /**
   * `true` makes all words begin with the same letter; a letter says which.
   * @flag -a, --alliterate: all words begin with the same letter
   */
  alliterate: initial,
  /**
   * Names to leave out, in any case, as written or as styled. An entry that is not a name but a word leaves out every
   * name with that word.
   */
  exclude: many('texts', entryAsGiven),
  /** Names or words withdrawn after launch. Unlike `exclude`, only the keys and indexes that had one get a new name. */
  retire: many('texts', entryAsGiven),
  /** Texts that no name may hold, in any case, not even across the joins between its words. */
  excludeContaining: many('texts', someText),
  /** Pairs of words, of which the first may not stand directly before the second. */
  blockedPairs: many('pairs', pairOfWords),
  /** Let a word follow itself. */
  allowRepeats: flag(),
  /**
   * The case style.
   * @flag --case <style>
   */
  case: choice(CASE_STYLES),
  /**
   * Only names that the target accepts.
   * @flag --fit <target>
   */
  fit: choice(FIT_NAMES),
  /**
   * `latin` gives the names in plain ASCII, by each language's custom. Rules and statistics go by what is printed.
   * @flag --script <script>
   */
  script: choice(['latin']),
  /** Fail at once if some name can be read in two ways, and not when an index is first asked for. */
  reversible: flag(),
};

export const EVERY_NAMER = { ...SOURCE, ...RULES };

/** The options that every namer takes. */
export interface NamerOptions extends Given<typeof EVERY_NAMER> {}

export type Shared = Checked<typeof EVERY_NAMER>;
