/** The profanity that words can spell across their joins, which a pack lists so that names with no separator avoid it. */
import { bare } from '../../../src/namers/words/joins.js';
import { parquet, sqlText } from '../../engine/database.js';
import type { Step, StepContext } from '../../engine/step.js';
import { spool, writeQuery } from '../../engine/tables.js';

/** Two letters meet at so many joins that no reader sees them as a word. */
const LEAST_LETTERS = 3;

/** What a step that calls `listedTerms` needs. */
export const TERM_TABLES = ['profanity', 'label_profane_patterns', 'label_unsafe_names'];

/** The terms of the pinned lists that are likely or maybe profane, and our own stems and names. `languages` are bare tags. */
export async function listedTerms({ database, fileOf }: StepContext, languages: readonly string[]): Promise<string[]> {
  const chosen = `split_part(language, '-', 1) in (${languages.map(sqlText)})`;
  const [terms = []] = await database.columns(
    `select term from ${parquet(fileOf('profanity'))} where ${chosen} and rating > 0
     union select trim(pattern, '^$') from ${parquet(fileOf('label_profane_patterns'))} where ${chosen}
     union select word from ${parquet(fileOf('label_unsafe_names'))}`,
  );
  return terms.map(String);
}

function piecesOf(words: Iterable<string>, cut: (word: string, at: number) => string): Set<string> {
  const pieces = new Set<string>();
  for (const word of words) for (let at = 0; at < word.length; at++) pieces.add(cut(word, at));
  return pieces;
}

/**
 * The terms that can begin in one of the `leading` words and end in one of the `following`, with any words of both kinds
 * between. A term is left out where a shorter one within it lies across the same join.
 */
export function joinTerms(
  listed: readonly string[],
  leading: readonly string[],
  following: readonly string[],
): string[] {
  const terms = new Set(
    listed.map((term) => bare(term).replace(/[ '-]/g, '')).filter((term) => term.length >= LEAST_LETTERS),
  );
  const [before, after] = [new Set(leading.map(bare)), new Set(following.map(bare))];
  const endings = piecesOf(before, (word, at) => word.slice(at));
  const beginnings = piecesOf(after, (word, at) => word.slice(0, at + 1));
  const places = (text: string): number[] => Array.from({ length: text.length - 1 }, (_, i) => i + 1);
  const isMiddle = (word: string): boolean => before.has(word) && after.has(word);
  const canFollow = (rest: string): boolean =>
    beginnings.has(rest) || places(rest).some((at) => isMiddle(rest.slice(0, at)) && canFollow(rest.slice(at)));
  const holdsShorter = (term: string, join: number): boolean => {
    for (let from = 0; from < join; from++)
      for (let to = term.length - Number(from === 0); to > join; to--) if (terms.has(term.slice(from, to))) return true;
    return false;
  };
  const isNeeded = (term: string): boolean =>
    places(term).some((at) => endings.has(term.slice(0, at)) && canFollow(term.slice(at)) && !holdsShorter(term, at));
  return [...terms].filter(isNeeded).sort();
}

const KEY = ['tier', 'part', 'position'];

export const JOINS: Step = {
  name: 'pack_joins',
  stage: 'weigh',
  extension: 'parquet',
  needs: [...TERM_TABLES, 'tier_words'],
  code: ['pipeline/stages/5-weigh/joins.ts'],
  inputs: null,
  table: { description: 'One row per tier and profane term that its words can spell across a join.', key: KEY },
  async run(context): Promise<string> {
    const listed = await listedTerms(context, ['en']);
    const words = await context.database.rows<{ tier: string; word: string; pos: string }>(
      `select distinct tier, pos, unnest(if(pos = 'verb', [word, past, gerund], [word])) as word
       from ${parquet(context.fileOf('tier_words'))}`,
    );
    const rows = [...new Set(words.map(({ tier }) => tier))].flatMap((tier) => {
      const own = words.filter((row) => row.tier === tier);
      const of = (...parts: string[]): string[] => own.flatMap(({ word, pos }) => (parts.includes(pos) ? word : []));
      const all = own.map(({ word }) => word);
      // The bundle of `petname` carries the first of these tables alone.
      const usual = joinTerms(listed, of('adverb', 'adjective'), of('adverb', 'adjective', 'noun'));
      const others = joinTerms(listed, all, all).filter((term) => !usual.includes(term));
      return Object.entries({ joins: usual, 'joins.other': others }).flatMap(([part, terms]) =>
        terms.map((term) => [tier, part, term, term]),
      );
    });
    const columns = { tier: 'VARCHAR', part: 'VARCHAR', position: 'VARCHAR', term: 'VARCHAR' } as const;
    return writeQuery(context, 'pack_joins', KEY, spool(context, columns, rows));
  },
};
