import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Database } from '../../../pipeline/engine/database.js';
import { buildRecipe } from '../../../pipeline/recipe/build.js';
import { loadPack } from '../../../src/node/packs.js';
import { scratch } from '../../support/cli.js';
import { weightsOf } from '../project.js';

export const recipeOf = (...packs) => JSON.stringify({ version: 1, packs });

/** A table's names and weights, in its order. */
export function entriesOf(pack, table = pack.tables[0]) {
  const weights = weightsOf(pack, table);
  return pack.text(table, 'name').map((name, i) => [name, weights[i]]);
}

/** Builds recipe.json of a folder in this process. Gives what it said. */
export async function buildIn(folder, options = {}) {
  const lines = [];
  const folders = { out: join(folder, 'packs'), work: join(folder, 'build') };
  await buildRecipe(join(folder, 'recipe.json'), { ...folders, log: (line) => lines.push(line), ...options });
  return lines.join('\n');
}

/** Builds one pack, by default of surnames, from the files or in the folder. */
export async function built(files, pack) {
  const folder = typeof files === 'string' ? files : scratch(files);
  const { name = 'surnames-us' } = pack;
  writeFileSync(join(folder, 'recipe.json'), recipeOf({ name, ...pack }));
  const said = await buildIn(folder);
  return { folder, said, pack: loadPack(join(folder, 'packs', `${name}.1.msgpack`)) };
}

export async function runSql(sql, file = ':memory:') {
  const database = await Database.open(file);
  try {
    await database.run(sql);
  } finally {
    database.close();
  }
}

/** The hash of each file that a reader of the folder sees. */
export function hashesIn(out) {
  const files = existsSync(out) ? readdirSync(out).filter((file) => !file.startsWith('.')) : [];
  const hash = (file) =>
    createHash('sha256')
      .update(readFileSync(join(out, file)))
      .digest('hex');
  return Object.fromEntries(files.map((file) => [file, hash(file)]));
}

/** Whether the manifest lists exactly the folder's packs, as they are. */
export function isWhole(out) {
  const { 'manifest.json': _, ...packs } = hashesIn(out);
  const listed = JSON.parse(readFileSync(join(out, 'manifest.json'), 'utf8')).packs;
  return listed.length === Object.keys(packs).length && listed.every(({ file, sha256 }) => packs[file] === sha256);
}
