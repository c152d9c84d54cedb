/** `namemill build RECIPE`: a user's sources through the stages, into packs of their own. */
import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { packageRoot } from '../../src/node/package-root.js';
import { usage } from '../../src/validate.js';
import { type BuildOptions, buildPlan } from '../build.js';
import { loadDuckDB } from '../engine/database.js';
import type { Step } from '../engine/step.js';
import { describeAccount } from './account.js';
import { inputOf } from './inputs.js';
import { readRecipe, roleOf } from './read.js';
import type { Input } from './source.js';
import { accountStepOf, packSteps, readAccount } from './steps.js';

function realPath(path: string): string {
  return existsSync(path) || dirname(path) === path
    ? realpathSync(path)
    : join(realPath(dirname(path)), basename(path));
}

function refusePackageFolders({ out, work }: BuildOptions): void {
  const root = realPath(packageRoot());
  const own = root.split(sep).includes('node_modules') ? root : join(root, 'dist-data');
  for (const [flag, folder] of Object.entries({ '--out': out, '--work': work })) {
    if (!(realPath(resolve(folder)) + sep).startsWith(own + sep)) continue;
    throw usage(`${folder} belongs to namemill itself, so a recipe does not write there. Give ${flag} another folder.`);
  }
}

export async function buildRecipe(file: string, options: BuildOptions): Promise<void> {
  const recipe = await readRecipe(file);
  await loadDuckDB();
  refusePackageFolders(options);
  const folder = dirname(resolve(file));
  const notes = new Set<string>();
  const surroundings = { work: resolve(options.work), note: (line: string): void => void notes.add(line) };
  const steps: Step[] = [];
  const packs: string[] = [];
  for (const [p, pack] of recipe.packs.entries()) {
    const inputs: Input[] = [];
    for (const [s, source] of pack.sources.entries()) {
      inputs.push(await inputOf(source, roleOf(pack)!, folder, `packs[${p}].sources[${s}]`));
    }
    steps.push(...packSteps(pack, inputs, surroundings));
    packs.push(steps.at(-1)!.name);
  }
  const released = { listedIn: file, fingerprints: recipe.released ?? {} };
  // Apart from namemill's own steps, some of which have the same names.
  const work = join(options.work, 'recipes');
  await buildPlan({ steps, packs }, released, { ...options, work }, (cache) => {
    for (const line of notes) options.log(line);
    for (const pack of packs) {
      const account = readAccount(cache.fileOf(accountStepOf(pack)));
      for (const line of describeAccount(account)) options.log(`${pack}: ${line}`);
    }
  });
}
