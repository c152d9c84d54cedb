import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { person } from '../../../src/index.js';
import { scratch } from '../../support/cli.js';
import { invoke } from '../../support/invoke.js';

export const SALT = 'pinch-of-salt';

const SMALL = person({ lists: 'small' });

/** What a value gets when no other is in its way, with `--lists small`. */
export const nameFor = (key) => SMALL.for(key, { salt: SALT });

/** Runs `mask` in a folder, with the small lists unless the flags name a culture. */
export async function maskIn(cwd, flags, input) {
  const lists = /--culture|--lists/.test(flags) ? [] : ['--lists', 'small'];
  const salt = flags.includes('--salt') ? [] : ['--salt', SALT];
  const result = await invoke(['mask', ...flags.split(' '), ...salt, ...lists], { cwd, input });
  const read = (file) => (existsSync(join(cwd, file)) ? readFileSync(join(cwd, file)) : undefined);
  const rows = () => parse(result.stdout, { columns: true });
  return { ...result, cwd, read, rows, files: readdirSync(cwd).sort() };
}

/** Masks the file `in`, which has this content. */
export const masked = (content, flags) => maskIn(scratch({ in: content }), `in ${flags}`);

export const csv = (header, rows) => `${[header, ...rows].join('\n')}\n`;
