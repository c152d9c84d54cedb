/** `--map`: the pseudonyms given so far. It is one JSON document, so that one which was cut short does not parse. */
import { createHash } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import * as v from 'valibot';
import { cannotRead } from '../../pipeline/lists/source.js';
import { NamemillError } from '../../src/errors.js';
import type { PersonOptions } from '../../src/namers/people/person.js';
import { keyedRandom } from '../../src/random/seed.js';
import { flagName } from '../flag-names.js';
import { writeOutput } from '../output-file.js';

const FORMAT = 'namemill-map';
const VERSION = 1;
const MAX_BYTES = 500 * 2 ** 20;
const ENTRIES_A_PIECE = 2000;

/** For a person, the full name that their fields come from. The sex is that of the names it was drawn from. */
export type Entry = readonly [key: string, pseudonym: string, sex?: string];

function isEntry(entry: unknown): boolean {
  if (!Array.isArray(entry) || !entry.every((text) => typeof text === 'string' && text !== '')) return false;
  return entry.length === 2 || (entry.length === 3 && ['female', 'male'].includes(entry[2]));
}

const DOCUMENT = v.object({
  saltCheck: v.string(),
  options: v.record(v.string(), v.unknown()),
  editions: v.record(v.string(), v.number()),
  pseudonyms: v.record(
    v.string(),
    v.custom<Entry[]>((entries) => Array.isArray(entries) && entries.every(isEntry)),
  ),
});

type Document = v.InferOutput<typeof DOCUMENT>;

/** Tells one salt from another, and no more about it than any pseudonym does. */
function saltCheckOf(salt: string): string {
  const random = keyedRandom('shuffle', 'mask map', salt);
  return [random.word(), random.word()].map((word) => word.toString(16).padStart(8, '0')).join('');
}

/** Lists and packs stand as a digest, in which their order does not count. The edition is checked by itself. */
function recorded({ edition: _, packs, ...options }: PersonOptions): Record<string, unknown> {
  const all = { ...options, pack: packs && [...packs].map(({ name, edition }) => [name, edition]) };
  const digest = (items: unknown[]): string =>
    createHash('sha256')
      .update(JSON.stringify(items.map(String).sort()))
      .digest('hex')
      .slice(0, 16);
  return Object.fromEntries(
    Object.entries(all).flatMap(([name, value]) =>
      value === undefined ? [] : [[name, Array.isArray(value) ? digest(value) : value]],
    ),
  );
}

function textOf(path: string): string | undefined {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (stats && (!stats.isFile() || stats.size > MAX_BYTES))
      throw new NamemillError('bad-data', `${path} is no map: a map is a file of up to ${MAX_BYTES >> 20} MB.`);
    return stats && new TextDecoder().decode(readFileSync(path));
  } catch (error) {
    throw cannotRead(path, error);
  }
}

export class MapFile {
  private readonly document: Document;

  /** Reads the map if there is one, and refuses it if it was made in another way. */
  constructor(
    readonly path: string,
    salt: string,
    options: PersonOptions & { readonly caseSensitiveIds?: boolean },
  ) {
    const fresh = { saltCheck: saltCheckOf(salt), options: recorded(options), editions: {}, pseudonyms: {} };
    const text = textOf(path);
    this.document = text === undefined ? fresh : this.parse(text);
    if (this.document.saltCheck !== fresh.saltCheck) throw this.madeWith('with another salt');
    for (const name of Object.keys({ ...this.document.options, ...fresh.options })) {
      const [then, now] = [this.document.options[name], fresh.options[name]];
      if (JSON.stringify(then) === JSON.stringify(now)) continue;
      const flag = flagName(name === 'blockedPairs' ? 'block' : name);
      if (then === undefined || then === true) throw this.madeWith(`${then ? 'with' : 'without'} ${flag}`);
      throw this.madeWith(
        /^[\da-f]{16}$/.test(String(then)) ? `with another ${flag}` : `with ${flag} ${JSON.stringify(then)}`,
      );
    }
  }

  /** To be added to. */
  entriesOf(group: string): Entry[] {
    this.document.pseudonyms[group] ??= [];
    return this.document.pseudonyms[group];
  }

  requireEdition(names: string, edition: number): void {
    this.document.editions[names] ??= edition;
    const earlier = this.document.editions[names];
    if (earlier !== edition) throw this.madeWith(`with --edition ${earlier}`);
  }

  damaged(cause: string): NamemillError {
    return new NamemillError(
      'bad-data',
      `Cannot use ${this.path} as a map: ${cause}. Restore it, or name a file that does not exist to start anew.`,
    );
  }

  save(): Promise<void> {
    return writeOutput(this.path, this.pieces(), 0o600);
  }

  private madeWith(how: string): NamemillError {
    return new NamemillError('bad-data', `The map ${this.path} was made ${how}. Do the same, or start another map.`);
  }

  private parse(text: string): Document {
    let json: { readonly format?: unknown; readonly version?: unknown } | null;
    try {
      json = JSON.parse(text);
    } catch {
      throw this.damaged(text === '' ? 'it is empty' : 'it is cut short, or not JSON');
    }
    if (json?.format !== FORMAT) throw this.damaged('mask did not write it');
    if (json.version !== VERSION)
      throw new NamemillError('bad-data', `The map ${this.path} is from a later namemill. Upgrade this one.`);
    const { success, output, issues } = v.safeParse(DOCUMENT, json);
    if (success) return output;
    throw this.damaged(`it is damaged at ${v.getDotPath(issues[0])}`);
  }

  /** An entry a line, sorted, so that the file does not depend on the order of the rows either. */
  private *pieces(): Generator<string, void> {
    const { pseudonyms, ...head } = this.document;
    const editions = Object.fromEntries(Object.entries(head.editions).sort());
    yield `${JSON.stringify({ format: FORMAT, version: VERSION, ...head, editions }).slice(0, -1)},"pseudonyms":{`;
    for (const [i, group] of Object.keys(pseudonyms).sort().entries()) {
      const entries = pseudonyms[group]!.sort(([a], [b]) => (a < b ? -1 : 1));
      yield `${i > 0 ? ',' : ''}\n${JSON.stringify(group)}:[`;
      for (let at = 0; at < entries.length; at += ENTRIES_A_PIECE) {
        const lines = entries.slice(at, at + ENTRIES_A_PIECE).map((entry) => `\n${JSON.stringify(entry)}`);
        yield (at > 0 ? ',' : '') + lines.join(',');
      }
      yield '\n]';
    }
    yield '}}\n';
  }
}
