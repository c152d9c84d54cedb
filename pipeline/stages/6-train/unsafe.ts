/** The profanity that counts for a culture: English, and that of its own language. */
import { lower } from '../../../src/text/case.js';
import { parquet, sqlText } from '../../engine/database.js';
import type { StepContext } from '../../engine/step.js';
import type { CultureDescription } from '../2-ingest/culture-description.js';

/** Without regions and scripts. Aliases count, since the lists file Norwegian under `no`. */
export function languagesOf({ language, aliases }: CultureDescription): string[] {
  return [...new Set(['en', ...[language, ...aliases].map((tag) => tag.split('-')[0]!)])];
}

/** Whether a real name, or a word of it, is a slur or profanity. */
export async function unsafeTest(
  { database, fileOf }: StepContext,
  culture: CultureDescription,
): Promise<(name: string) => boolean> {
  const [listed = []] = await database.columns(
    `select term from ${parquet(fileOf('profanity'))}
     where rating > 0 and split_part(language, '-', 1) in (${languagesOf(culture).map(sqlText)})
     except select word from ${parquet(fileOf('label_ordinary_names'))}
     union select word from ${parquet(fileOf('label_unsafe_names'))}`,
  );
  const terms = new Set([...listed, ...culture.profanity]);
  for (const word of culture.ordinary) terms.delete(word);
  return (name) => {
    const folded = lower(name, culture.language);
    return [folded, ...folded.split(/[ -]/)].some((word) => terms.has(word));
  };
}
