/**
 * Writes the data as modules: `namemill/packs/NAME` for users, and `#embedded/NAME` for the packs that come along with a
 * function. The bytes are written once, as ES modules. CommonJS reads dist-data/ where it can, and else borrows them.
 */

import { existsSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { cultureMeta, summaryOf } from '../../src/namers/people/culture.js';
import { LANGUAGE_PREFIX } from '../../src/namers/words/languages.js';
import { PETNAME_SLOTS } from '../../src/namers/words/words.js';
import { folderShelf } from '../../src/node/packs.js';
import { moduleOf } from '../../src/pack/module-name.js';
import type { Pack } from '../../src/pack/pack.js';
import type { Summary } from '../../src/pack/summaries.js';
import type { Output } from './bundler.js';
import { optionHelp } from './option-help.js';
import { PackCode, WORDS } from './pack-code.js';

/** `petname` carries only its part of `WORDS`. Their other users add the rest. */
const isForPetnames = (table: string): boolean => [...PETNAME_SLOTS, 'blocked', 'joins'].includes(table);

/** Every pack of dist-data/, which is absent before the first build. */
export function readPacks(): Pack[] {
  if (!existsSync('dist-data')) return [];
  const { names, editions, open } = folderShelf('dist-data');
  return names.flatMap((name) =>
    editions(name)
      .toSorted((a, b) => a - b)
      .map((edition) => open(name, edition)),
  );
}

function cultureSummaries(packs: readonly Pack[]): Summary[] {
  const all = packs
    .filter(({ kind }) => kind === 'culture')
    .map((pack): Summary => {
      const { id: _, groups, ...gist } = summaryOf(cultureMeta(pack));
      return [pack.name, pack.edition, { ...gist, groups: Object.fromEntries(groups.map((group) => [group, {}])) }];
    });
  return all
    .filter(([name, , gist], i) => all[i - 1]?.[0] !== name || !isDeepStrictEqual(all[i - 1]![2], gist))
    .reverse();
}

/** Each edition is an export of its own too, so that a bundle can leave out the later ones. */
function editionsModule(editions: readonly Pack[], packs: readonly Pack[], isPetnames = false): string {
  const code = new PackCode(packs);
  const exports = editions.map((pack) => {
    const base = (edition: number): string => `edition${edition}()`;
    const addsToPetnames = pack.name === WORDS && !isPetnames && !pack.base;
    const made = addsToPetnames
      ? code.extending(code.carried('petname-words', pack.edition), pack, (table) => !isForPetnames(table))
      : code.of(pack, base, isPetnames ? isForPetnames : undefined);
    return `export const edition${pack.edition} = () => ${made};\n`;
  });
  const all = editions.map(({ edition }) => `edition${edition}()`);
  return `${code.imports}${exports.join('')}export default () => [${all}];\n`;
}

/** The packs that `petname` can ask about, and one of the newest edition, which it must accept whatever changed in it. */
function knownToPetnames(packs: readonly Pack[]): Pack[] {
  const newest = packs.toSorted((a, b) => a.edition - b.edition).at(-1);
  return packs.filter(
    (pack) => pack === newest || pack.name.startsWith('words-') || pack.name.startsWith(LANGUAGE_PREFIX),
  );
}

function embeddedModule(module: string, packs: readonly Pack[]): string {
  const giving = (value: unknown): string => `export default () => (${JSON.stringify(value)});\n`;
  const editionsOf = (name: string): Pack[] => packs.filter((pack) => pack.name === name);
  const listing = (listed: readonly Pack[]): Record<string, number[]> =>
    Object.fromEntries(listed.map(({ name }) => [name, editionsOf(name).map(({ edition }) => edition)]));
  switch (module) {
    case 'editions':
      return giving(listing(packs));
    case 'petname-editions':
      return giving(listing(knownToPetnames(packs)));
    case 'cultures':
      return giving(cultureSummaries(packs));
    case 'option-help':
      return giving(optionHelp());
    case 'petname-words':
      return editionsModule(editionsOf(WORDS), packs, true);
    default:
      return editionsModule(editionsOf(module), packs);
  }
}

function publicModule(pack: Pack, packs: readonly Pack[], embedded: ReadonlySet<string>): string {
  const code = new PackCode(packs);
  const made = embedded.has(pack.name)
    ? code.carried(pack.name, pack.edition)
    : code.of(pack, (edition) => code.imported('default', `packs/${moduleOf(pack.name, edition)}`, 'base'));
  return `${code.imports}const make = () => ${made};\nexport default /* @__PURE__ */ make();\n`;
}

/** A pack's first edition also goes by its name alone. */
export function modulesOf({ name, edition, meta }: Pack): string[] {
  return [moduleOf(name, edition), ...(meta.since === edition ? [name] : [])];
}

export function writePackModules(out: Output, packs: readonly Pack[], embedded: ReadonlySet<string>): void {
  for (const module of embedded) {
    out.write(`esm/embedded/${module}.js`, embeddedModule(module, packs));
    out.write(
      `cjs/embedded/${module}.cjs`,
      `module.exports = () => require('../../esm/embedded/${module}.js').default();\n`,
    );
  }
  for (const pack of packs) {
    const { name, edition } = pack;
    const [module, ...aliases] = modulesOf(pack);
    out.write(`esm/packs/${module}.js`, publicModule(pack, packs, embedded));
    for (const alias of aliases) out.write(`esm/packs/${alias}.js`, `export { default } from './${module}.js';\n`);
    for (const own of [module, ...aliases]) {
      out.write(
        `cjs/packs/${own}.cjs`,
        `module.exports = require('#disk').installedShelf()?.open('${name}', ${edition}) ?? require('../../esm/packs/${module}.js').default;\n`,
      );
    }
  }
}
