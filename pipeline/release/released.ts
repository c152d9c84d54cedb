/** Keeps released editions frozen, by the hashes in raw-data/released.json or in a build recipe. */
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import * as v from 'valibot';
import { NamemillError } from '../../src/errors.js';
import { readJson } from '../engine/files.js';
import { sha256 } from '../engine/fingerprint.js';
import { someOf } from '../engine/wording.js';

/** The SHA-256 of each pack that may never change, by its file's name. */
export const FINGERPRINTS = v.record(
  v.pipe(v.string(), v.regex(/^[\w-]+\.[1-9]\d*\.msgpack$/, 'expected a file name such as given-us.1.msgpack')),
  v.pipe(v.string(), v.regex(/^[0-9a-f]{64}$/, 'expected a SHA-256 as manifest.json has it')),
);

export interface Released {
  /** The file that lists them. */
  readonly listedIn: string;
  readonly fingerprints: v.InferOutput<typeof FINGERPRINTS>;
}

export function readReleased(rawData: string): Released {
  const listedIn = join(rawData, 'released.json');
  return { listedIn, fingerprints: existsSync(listedIn) ? readJson(listedIn, FINGERPRINTS) : {} };
}

/** Stops a build that would give a released edition other bytes. */
export function checkReleased({ listedIn, fingerprints }: Released, built: ReadonlyMap<string, Uint8Array>): void {
  const changed = Object.entries(fingerprints)
    .filter(([file, hash]) => built.has(file) && sha256(built.get(file)!) !== hash)
    .map(([file]) => file);
  if (changed.length === 0) return;
  throw new NamemillError(
    'build',
    `This build would change ${someOf(changed)}, which ${listedIn} lists as released. No pack was written. ` +
      'Raise the edition of each pack that should change, or undo the change.',
  );
}
