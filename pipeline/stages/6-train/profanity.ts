/** The patterns that keep invented names clean, from the pinned lists and raw-data/profanity. */
import { profanityPatterns } from '../../../src/models/profanity.js';
import { parquet, sqlText } from '../../engine/database.js';
import type { StepContext } from '../../engine/step.js';

/** What a step that calls `patternsFor` needs. */
export const PATTERN_TABLES = ['profanity', 'label_profane_patterns', 'label_ordinary_names', 'label_unsafe_names'];

/** A culture's own likely terms, and the listed terms that are only names there. */
interface Corrections {
  readonly profanity?: readonly string[];
  readonly ordinary?: readonly string[];
}

/** `languages` are bare tags, such as `['en', 'pl']`. */
export async function patternsFor(
  { database, fileOf }: StepContext,
  languages: readonly string[],
  { profanity = [], ordinary = [] }: Corrections = {},
): Promise<string[]> {
  const table = (name: string): string => parquet(fileOf(name));
  const column = async (query: string): Promise<string[]> => ((await database.columns(query))[0] ?? []).map(String);
  const chosen = `split_part(language, '-', 1) in (${languages.map(sqlText)})`;
  const listed = await database.rows<{ term: string; rating: number }>(
    `select term, rating::integer as rating from ${table('profanity')} where ${chosen}
     union select word, 1 from ${table('label_unsafe_names')}`,
  );
  return profanityPatterns(
    [...listed.map(({ term, rating }) => [term, rating] as const), ...profanity.map((term) => [term, 2] as const)],
    await column(`select pattern from ${table('label_profane_patterns')} where ${chosen}`),
    new Set([...(await column(`select word from ${table('label_ordinary_names')}`)), ...ordinary]),
  );
}
