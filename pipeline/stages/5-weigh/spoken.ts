/** Picks the codec list `spoken`: nouns that sound and look as unlike each other as can be. */
import { distance } from 'fastest-levenshtein';
import { slips } from '../../../src/codecs/spelling.js';
import { NamemillError } from '../../../src/errors.js';
import { parquet } from '../../engine/database.js';
import type { Step } from '../../engine/step.js';
import { spool, writeQuery } from '../../engine/tables.js';

export interface Candidate {
  readonly word: string;
  /** Each way to say it, one character a phoneme. */
  readonly sounds: readonly string[];
}

/** The fewest phonemes to change, add or drop to turn some way of saying one word into some way of saying the other. */
export function soundDistance(a: readonly string[], b: readonly string[]): number {
  return Math.min(...a.flatMap((x) => b.map((y) => distance(x, y))));
}

/**
 * Keeps each place whose word is still a candidate, so that a change to other words moves nothing. Each free place gets
 * the candidate farthest from its nearest chosen word, in sound or spelling, whichever is nearer. Ties go to the one
 * with the fewest chosen words so near, and then to the earlier candidate.
 */
export function pickSpoken(places: readonly string[], candidates: readonly Candidate[]): string[] {
  const open = new Map(candidates.map((each) => [each.word, { ...each, least: Number.MAX_SAFE_INTEGER, near: 0 }]));
  const take = (word: string): string | undefined => {
    const taken = open.get(word);
    if (!taken) return undefined;
    open.delete(word);
    for (const other of open.values()) {
      const gap = Math.min(soundDistance(taken.sounds, other.sounds), slips(word, other.word));
      if (gap < other.least) [other.least, other.near] = [gap, 0];
      if (gap === other.least) other.near++;
    }
    return word;
  };
  const farthest = (): string => {
    const [best] = [...open.values()].sort((a, b) => b.least - a.least || a.near - b.near);
    if (best) return take(best.word)!;
    throw new NamemillError('bad-data', `Too few words suit the ${places.length} places of spoken. Allow more words.`);
  };
  return places.map(take).map((kept) => kept ?? farthest());
}

const KEY = ['position'];

export const SPOKEN: Step = {
  name: 'spoken',
  stage: 'weigh',
  extension: 'parquet',
  needs: ['label_spoken', 'spoken_candidates'],
  code: ['pipeline/stages/5-weigh/spoken.ts'],
  inputs: null,
  table: { description: 'One row per word of the list spoken.', key: KEY },
  async run(context): Promise<string> {
    const { database, fileOf } = context;
    const [held = []] = await database.columns(`select word from ${parquet(fileOf('label_spoken'))} order by line`);
    const rows = await database.rows<{ word: string; sounds: string }>(
      `select word, sounds from ${parquet(fileOf('spoken_candidates'))} order by uses desc, word`,
    );
    const candidates = rows.map(({ word, sounds }) => ({ word, sounds: sounds.split(' ') }));
    const words = pickSpoken(held.map(String), candidates);
    const query = spool(context, { position: 'INTEGER', word: 'VARCHAR' }, words.entries());
    const written = await writeQuery(context, 'spoken', KEY, query);
    const fresh = words.filter((word, place) => word !== held[place]).length;
    return fresh === 0 ? written : `${written}, ${fresh} of them new: record those in codecs/spoken.txt`;
  },
};
