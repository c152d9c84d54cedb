/**
 * Writes the data as modules: `namemill/packs/NAME` for users, and `#embedded/NAME` for the packs that come along with a
 * function. The bytes are written once, as ES modules. CommonJS reads dist-data/ where it can, and else borrows them.
 */

import { existsSync } from 'node:fs';
import { PROFANITY_PACK } from '../../src/models/profanity.js';
import { cultureMeta } from '../../src/namers/people/culture.js';
import { PETNAME_SLOTS } from '../../src/namers/words/words.js';
import { folderShelf } from '../../src/node/packs.js';
import { moduleOf } from '../../src/pack/module-name.js';
import type { Pack } from '../../src/pack/pack.js';
import type { Output } from './bundler.js';
import { asText, deflate, deflateAgainst, type Encode, embedPack, embedTables, staysText } from './embed.js';
import { birthStreams } from './embed-births.js';
import { optionHelp } from './option-help.js';

/** `petname` carries only its part of these words. Their other users add the rest. */
const WORDS = 'words-medium';
const isForPetnames = (table: string): boolean => [...PETNAME_SLOTS, 'blocked'].includes(table);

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

function cultureSummary(pack: Pack): object {
  const { kind, label, description, language, aliases, fullName, frequencies, groups } = cultureMeta(pack);
  const names = Object.fromEntries(Object.keys(groups).map((group) => [group, {}]));
  return { kind, label, description, language, aliases, fullName, frequencies, groups: names };
}

function embeddedModule(module: string, packs: readonly Pack[]): string {
  const giving = (value: string): string => `export default () => (${value});\n`;
  const editionsOf = (name: string): Pack[] => packs.filter((pack) => pack.name === name);
  const embedding = (name: string, tables: (pack: Pack, i: number) => string): string =>
    giving(`[${editionsOf(name).map((pack, i) => embedPack(pack, tables(pack, i)))}]`);
  const table = (entries: [string, unknown][]): string => giving(JSON.stringify(Object.fromEntries(entries)));
  switch (module) {
    case 'editions':
      return table(packs.map(({ name }) => [name, editionsOf(name).map(({ edition }) => edition)]));
    case 'cultures':
      return table(packs.filter(({ kind }) => kind === 'culture').map((pack) => [pack.name, cultureSummary(pack)]));
    case 'option-help':
      return giving(JSON.stringify(optionHelp()));
    case 'petname-words':
      return embedding(WORDS, (pack) => embedTables(pack, deflate, isForPetnames));
    case WORDS:
      return `import first from './petname-words.js';\n${embedding(WORDS, (pack, i) => {
        const rest = embedTables(pack, deflate, (name) => !isForPetnames(name));
        return `first()[${i}].tables.concat(${rest})`;
      })}`;
    default:
      return embedding(module, (pack) => embedTables(pack, deflate));
  }
}

function exporting(imports: Record<string, string>, pack: string): string {
  const lines = Object.entries(imports).map(([names, file]) => `import ${names} from '../${file}.js';\n`);
  return `${lines.join('')}const make = () => ${pack};\nexport default /* @__PURE__ */ make();\n`;
}

function birthsModule(pack: Pack): string {
  const isNames = (table: string): boolean => table === pack.tables[0];
  const years = embedTables(
    pack,
    () => '',
    (table) => !isNames(table),
  );
  const data = embedPack(pack, `${embedTables(pack, deflate, isNames)}.concat(${years})`);
  const streams = JSON.stringify(birthStreams(pack));
  return exporting({ '{ birthsPack }': 'src/pack/embedded-births' }, `birthsPack(${data}, ${streams})`);
}

function publicModule(pack: Pack, packs: readonly Pack[], embedded: ReadonlySet<string>): string {
  const runtime = { '{ embeddedPack, plainText }': 'src/pack/embedded' };
  const inflating = { ...runtime, '{ inflated, inflatedAgainst }': 'src/pack/deflated' };
  const literal = (encode: Encode): string => embedPack(pack, embedTables(pack, encode));
  if (pack.kind === 'names-by-year') return birthsModule(pack);
  if (staysText(pack)) return exporting(runtime, `embeddedPack(${literal(asText)}, plainText)`);
  if (embedded.has(pack.name)) {
    const place = packs.filter(({ name }) => name === pack.name).indexOf(pack);
    return exporting({ ...inflating, own: `embedded/${pack.name}` }, `embeddedPack(own()[${place}], inflated)`);
  }
  // Every culture's profanity holds the English, which is so shipped once.
  const english = packs.find(({ name }) => name === PROFANITY_PACK)?.stored.get('profanity')?.columns.pattern;
  if (!english || !pack.has('profanity')) return exporting(inflating, `embeddedPack(${literal(deflate)}, inflated)`);
  return exporting(
    { ...inflating, english: `embedded/${PROFANITY_PACK}` },
    `embeddedPack(${literal(deflateAgainst('pattern', english.data))}, inflatedAgainst(english()[0].tables[0][2][0]))`,
  );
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
    const module = moduleOf(name, edition);
    out.write(`esm/packs/${module}.js`, publicModule(pack, packs, embedded));
    out.write(
      `cjs/packs/${module}.cjs`,
      `module.exports = require('#disk').installedShelf()?.open('${name}', ${edition}) ?? require('../../esm/packs/${module}.js').default;\n`,
    );
  }
}
