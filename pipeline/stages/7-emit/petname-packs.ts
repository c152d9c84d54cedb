/** A pack for each language of petnames, once its words have passed the checks in their own spelling and in ASCII. */
import { writeFileSync } from 'node:fs';
import { NamemillError } from '../../../src/errors.js';
import { bare } from '../../../src/namers/words/joins.js';
import { LANGUAGE_PREFIX } from '../../../src/namers/words/languages.js';
import { encodePack, type Table } from '../../../src/pack/write.js';
import { remember } from '../../../src/remember.js';
import { latinSpeller } from '../../../src/text/latin.js';
import type { Step } from '../../engine/step.js';
import { kilobytes, someOf } from '../../engine/wording.js';
import { packStepName, UNNUMBERED } from '../../release/unnumbered.js';
import { findSource, type Source } from '../1-fetch/sources.js';
import { OURS } from '../2-ingest/culture-description.js';
import type { PetnameLanguage } from '../2-ingest/petname-languages.js';
import { joinTerms, listedTerms, TERM_TABLES } from '../5-weigh/joins.js';

/** A word as it is written, as `--script latin` spells it, and as people type it without accents. */
type Spellings = (word: string) => string[];

function wordsOf({ adverbs, adjectives, nouns }: PetnameLanguage): string[] {
  return [...new Set([...adverbs, ...adjectives.flat(), ...nouns.map(([word]) => word)])];
}

function faultsOf(own: PetnameLanguage, profane: ReadonlySet<string>, spellings: Spellings): string[] {
  const { genders, adverbs, adjectives, nouns, blocked, ordinary } = own;
  const words = wordsOf(own);
  const slots = [adverbs, nouns.map(([word]) => word), ...genders.map((_, i) => adjectives.map((forms) => forms[i]!))];
  const twins = slots.flatMap((slot) =>
    slot.filter((word, i) =>
      slot.slice(0, i).some((other) => spellings(other).some((form) => spellings(word).includes(form))),
    ),
  );
  return [
    ...words
      .filter((word) => !ordinary.includes(word) && spellings(word).some((form) => profane.has(form)))
      .map((word) => `${word} (profane)`),
    ...[...new Set(twins)].map((word) => `${word} (there twice, or like another without its accents)`),
    ...blocked.flat(2).flatMap((word) => (words.includes(word) ? [] : `${word} (blocked, but in no list)`)),
    ...own.shapes.flat().flatMap((slot) => (own[`${slot}s`].length > 0 ? [] : `no ${slot}s`)),
  ];
}

function textTable(columns: readonly string[], rows: readonly (readonly string[])[]): Table {
  // Sorted, so that the order of the files decides no name.
  const sorted = rows.toSorted((a, b) => (a.join('\n') < b.join('\n') ? -1 : 1));
  return Object.fromEntries(columns.map((name, i) => [name, { type: 'text', values: sorted.map((row) => row[i]!) }]));
}

function tablesOf(
  { genders, adverbs, adjectives, nouns, blocked }: PetnameLanguage,
  terms: readonly string[],
): Record<string, Table> {
  const withForms = (words: readonly string[]): string =>
    [...new Set(words.flatMap((word) => adjectives.find((forms) => forms.includes(word)) ?? word))].sort().join(' ');
  const single = (words: readonly string[]): string[][] => words.map((word) => [word]);
  return {
    adverb: textTable(['word'], single(adverbs)),
    adjective: textTable(genders, adjectives),
    noun: textTable(['word', 'gender', 'category'], nouns),
    blocked: textTable(
      ['first', 'second'],
      blocked.map((sides) => sides.map(withForms)),
    ),
    joins: textTable(['term'], single(terms)),
  };
}

export function petnamePackStep({ folder, ...content }: PetnameLanguage, pinned: readonly Source[]): Step {
  const own = { folder, ...content };
  const { language, label, genders, shapes, latin, refused } = content;
  const name = LANGUAGE_PREFIX + language;
  const sources = [OURS, ...['cuss', 'naughty-words'].map((source) => findSource(pinned, source))];
  return {
    name: packStepName(name),
    stage: 'emit',
    extension: 'msgpack',
    needs: TERM_TABLES,
    code: ['pipeline/stages/7-emit/petname-packs.ts'],
    inputs: [content, sources],
    async run(context): Promise<string> {
      const spell = latinSpeller(latin, language);
      const known = new Map<string, string[]>();
      const spellings: Spellings = (word) => remember(known, word, () => [word, spell(word) ?? word, bare(word)]);
      // Names end up in addresses and logs that are read in English too.
      const profane = [...(await listedTerms(context, [language, 'en'])), ...refused].flatMap(spellings);
      const faults = faultsOf(own, new Set(profane), spellings);
      if (faults.length > 0)
        throw new NamemillError('bad-data', `The lists in ${folder} cannot be used: ${someOf(faults)}. Correct them.`);
      const words = wordsOf(own).flatMap(spellings);
      const bytes = encodePack({
        ...{ name, edition: UNNUMBERED, kind: 'petnames', sources },
        meta: { language, label, genders, shapes, latin },
        tables: tablesOf(own, joinTerms(profane, words, words)),
      });
      writeFileSync(context.output, bytes);
      return kilobytes(bytes.length);
    },
  };
}
