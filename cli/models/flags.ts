import { type Command, Option } from 'commander';
import { MODEL_KINDS, type ModelOptions } from '../../src/models/model.js';
import { parseInteger } from '../parse-numbers.js';

export interface ModelFlags extends Omit<ModelOptions, 'weighted'> {
  readonly unweighted?: boolean;
  readonly language?: string;
}

/** `aeiou` is five letters, and `a,ai,th` three sounds. */
function parseSounds(text: string, letters: boolean): Iterable<string> {
  return letters && !/[\s,]/.test(text) ? text : text.split(/[\s,]+/).filter((sound) => sound !== '');
}

/** Adds the flags that say what to train, which `invent` and `train` share. */
export function addModelFlags(command: Command): Command {
  return command
    .addOption(
      new Option('--model <kind>', 'the kind of model (default: letter, or syllable for rules)').choices(MODEL_KINDS),
    )
    .option('--order <n>', 'how many letters or runs the next depends on, 0-6 (default: by list size)', parseInteger)
    .option('--unweighted', 'count every training name alike')
    .option('--vowels <letters>', 'the vowels, as aeiou or a,ai,e', (text) => parseSounds(text, true))
    .option('--sounds <th,sh,...>', 'for traits, the groups of letters that are one sound', (text) =>
      parseSounds(text, false),
    )
    .option('--language <tag>', 'the language of your names, for their capitals and their profanity');
}

export function modelOptions(flags: ModelFlags): ModelOptions & Pick<ModelFlags, 'language'> {
  const { model, order, vowels, sounds, language } = flags;
  return { model, order, vowels, sounds, language, weighted: flags.unweighted ? false : undefined };
}
