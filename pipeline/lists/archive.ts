/** Opens gzip and zip files in memory, within limits, and picks the members that make up the list. */
import { Readable } from 'node:stream';
import { crc32, createGunzip } from 'node:zlib';
import yauzl from 'yauzl';
import { NamemillError, quote } from '../../src/errors.js';
import { listed } from './problems.js';
import { drain, MAX_BYTES, type Source, tooLarge } from './source.js';

export interface Member {
  readonly name: string;
  readonly size: number;
  readonly read: () => Promise<Source>;
}

const MAX_MEMBERS = 10_000;
const MAX_UNPACKED_BYTES = 4 * MAX_BYTES;
const NOT_DATA =
  /\/$|^__MACOSX\/|(^|\/)(\.|[^/]*read_?me|licen[cs]e|thumbs\.db)|\.(pdf|docx?|html?|md|rtf|png|jpe?g)$/i;

/** SSA ships one list as many files: one a year, or one a state. */
const SERIES = [/(^|\/)yob\d{4}\.txt$/i, /(^|\/)[A-Z]{2}\.TXT$/];

async function unpacking<Result>(label: string, work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof NamemillError) throw error;
    const cause = (error as Error).message.replace(/\.$/, '');
    throw new NamemillError('bad-data', `Cannot unpack ${label}: ${cause}. Download it again, or unpack it yourself.`);
  }
}

export function gunzip({ label, bytes }: Source): Promise<Source> {
  return unpacking(label, async () => ({
    label,
    bytes: await drain(Readable.from([bytes]).pipe(createGunzip()), label),
  }));
}

/** What a zip holds. Nothing is unpacked until it is read, and nothing is written to disk. */
export function zipMembers({ label, bytes }: Source): Promise<Member[]> {
  return unpacking(label, async () => {
    const zip = await yauzl.fromBufferPromise(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length));
    if (zip.entryCount > MAX_MEMBERS) {
      throw new NamemillError('limit', `${label} holds over ${MAX_MEMBERS} files. Unpack the ones you need.`);
    }
    const members: Member[] = [];
    for await (const entry of zip.eachEntry()) {
      const inner = `${label}:${entry.fileName}`;
      const read = (): Promise<Source> =>
        unpacking(inner, async () => {
          if (entry.isEncrypted()) throw new Error('it needs a password');
          if (entry.uncompressedSize > MAX_BYTES) throw tooLarge(inner);
          const unpacked = await drain(await zip.openReadStreamPromise(entry), inner);
          if (crc32(unpacked) !== entry.crc32) throw new Error('it is damaged, and fails its checksum');
          return { label: inner, bytes: unpacked };
        });
      members.push({ name: entry.fileName, size: entry.uncompressedSize, read });
    }
    return members;
  });
}

export function checkUnpackedSize(members: readonly Member[], label: string): void {
  if (members.reduce((sum, { size }) => sum + size, 0) <= MAX_UNPACKED_BYTES) return;
  throw new NamemillError(
    'limit',
    `${label} unpacks to over 1 GB, the limit for a list. Read a part of it, or add up its rows first.`,
  );
}

function matching(members: readonly Member[], pattern: string): Member[] {
  const body = pattern
    .replace(/[^\w*?]/g, '\\$&')
    .replace(/\*+/g, '.*')
    .replaceAll('?', '.');
  const wanted = new RegExp(`(^|/)${body}$`, 'i');
  return members.filter(({ name }) => !name.endsWith('/') && !name.startsWith('__MACOSX/') && wanted.test(name));
}

/** The members that make up the list, in the order of their names. */
export function chooseMembers(members: readonly Member[], label: string, pattern: string | undefined): Member[] {
  const sorted = members.toSorted((a, b) => (a.name < b.name ? -1 : 1));
  const data = sorted.filter(({ name }) => !NOT_DATA.test(name));
  const names = data.map(({ name }) => name);
  const choices = `Choose with --member (wildcards work): ${listed(names.map(quote))}.`;
  if (pattern !== undefined) {
    const chosen = matching(sorted, pattern);
    if (chosen.length > 0) return chosen;
    throw new NamemillError('bad-data', `${label} holds no file ${quote(pattern)}. ${choices}`);
  }
  // The Census Bureau's zips hold one table twice, as CSV and as a workbook.
  const distinct = data.filter(
    ({ name }) => !/\.xlsx?$/i.test(name) || !names.includes(name.replace(/\.\w+$/, '.csv')),
  );
  if (distinct.length === 0)
    throw new NamemillError('bad-data', `${label} holds no list. Check that it is the right file.`);
  if (distinct.length === 1 || SERIES.some((series) => distinct.every(({ name }) => series.test(name))))
    return distinct;
  throw new NamemillError('ambiguous', `${label} holds several files. ${choices}`);
}
