/** The code that makes packs, each in the smallest form that suits it. A module imports only the decoders that it needs. */
import { readFileSync } from 'node:fs';
import { PROFANITY_PACK } from '../../src/models/profanity.js';
import { packFile } from '../../src/pack/file-name.js';
import { Pack } from '../../src/pack/pack.js';
import { readDocument } from '../../src/pack/read.js';
import {
  asText,
  asTextAndNumbers,
  deflate,
  deflateAgainst,
  type Encode,
  embedPack,
  embedTables,
  staysText,
} from './embed.js';
import { asWords, hasSortedAdverbs } from './embed-adverbs.js';
import { birthStreams } from './embed-births.js';
import { countableColumns } from './embed-grams.js';
import { asLineEdits } from './embed-lines.js';

/** These words are most of the smallest bundles, so they stay text although they are many. */
export const WORDS = 'words-medium';

/** So do these names, with their weights. */
const NAMES = 'names-us-small';

/** In characters. A culture's meta is longer, for it has an alphabet for each model. */
const MAX_PLAIN_META = 1000;

/** The files in src/pack/ of the functions that the code calls. */
const RUNTIME = {
  embeddedPack: 'embedded',
  plainText: 'embedded',
  withTables: 'embedded',
  textAndNumbers: 'embedded-numbers',
  inflated: 'deflated',
  inflatedAgainst: 'deflated',
  inflatedJson: 'deflated',
  wordsPack: 'embedded-adverbs',
  birthsPack: 'embedded-births',
  changedPack: 'embedded-changes',
  withLines: 'embedded-lines',
  withGrams: 'embedded-grams',
};

type IsWanted = (table: string) => boolean;

function isText(pack: Pack): boolean {
  return staysText(pack, pack.name === WORDS ? Number.POSITIVE_INFINITY : undefined);
}

/** One for each module. */
export class PackCode {
  private readonly lines = new Set<string>();

  constructor(private readonly packs: readonly Pack[]) {}

  /** What the code given so far needs. */
  get imports(): string {
    return [...this.lines].join('');
  }

  imported(name: string, file: string, local = name): string {
    this.lines.add(`import { ${name === local ? name : `${name} as ${local}`} } from '../${file}.js';\n`);
    return local;
  }

  /** An edition from a module of `#embedded`. */
  carried(module: string, edition: number): string {
    return `${this.imported(`edition${edition}`, `embedded/${module}`, `carried${edition}`)}()`;
  }

  /** A pack as its file has it: whole, or as changes to the edition that `base` gives the code for. */
  of(pack: Pack, base: (edition: number) => string, isWanted?: IsWanted): string {
    if (pack.kind === 'names-by-year' && !pack.base) return this.births(pack);
    const uncounted = countableColumns(pack);
    const leavingOut = (encode: Encode): Encode =>
      Object.keys(uncounted).length === 0
        ? encode
        : (column, name, table) =>
            table.endsWith('.grams') && uncounted[table.slice(0, -'.grams'.length)]?.includes(name)
              ? ''
              : encode(column, name, table);
    const made = pack.base
      ? this.changes(pack, base(pack.base.edition), leavingOut, isWanted)
      : this.whole(pack, leavingOut, isWanted);
    return Object.keys(uncounted).length > 0 ? this.call('withGrams', made, JSON.stringify(uncounted)) : made;
  }

  /** A pack, given the code for one that lacks the wanted tables. */
  extending(part: string, pack: Pack, isWanted: IsWanted): string {
    const [encode, decode] = this.formOf(pack);
    return this.call('withTables', part, embedTables(pack, encode, isWanted), decode);
  }

  private runtime(name: keyof typeof RUNTIME): string {
    return this.imported(name, `src/pack/${RUNTIME[name]}`);
  }

  private call(name: keyof typeof RUNTIME, ...parameters: string[]): string {
    return `${this.runtime(name)}(${parameters.join(', ')})`;
  }

  private formOf(pack: Pack): [encode: Encode, decode: string] {
    if (isText(pack)) {
      return [asText, this.runtime('plainText')];
    }
    if (pack.name === NAMES) return [asTextAndNumbers(pack), this.runtime('textAndNumbers')];
    // Every culture's profanity holds the English, which is so shipped once.
    const english = this.packs.find(({ name }) => name === PROFANITY_PACK);
    if (!english || pack.name === PROFANITY_PACK || !pack.has('profanity')) return [deflate, this.runtime('inflated')];
    return [
      deflateAgainst(english.stored.get('profanity')!.columns.pattern!.data),
      this.call('inflatedAgainst', this.carried(PROFANITY_PACK, english.edition)),
    ];
  }

  private whole(pack: Pack, leavingOut: (encode: Encode) => Encode, isWanted?: IsWanted): string {
    if (isText(pack) && hasSortedAdverbs(pack))
      return this.call('wordsPack', embedPack(pack, embedTables(pack, asWords(pack), isWanted, true)));
    const [encode, decode] = this.formOf(pack);
    const tables = embedTables(pack, leavingOut(encode), isWanted);
    return this.call('embeddedPack', embedPack(pack, tables, encode === asText ? undefined : this.meta(pack)), decode);
  }

  private meta({ meta }: Pack): string {
    const json = JSON.stringify(meta);
    if (json.length <= MAX_PLAIN_META) return json;
    return this.call('inflatedJson', JSON.stringify(deflate({ type: 'uint', data: Buffer.from(json) })));
  }

  private changes(pack: Pack, base: string, leavingOut: (encode: Encode) => Encode, isWanted?: IsWanted): string {
    const file = `dist-data/${packFile(pack.name, pack.edition)}`;
    const changes = readDocument(readFileSync(file), file);
    const { dropped, kept } = changes.base!;
    const isLines =
      pack.name === NAMES
        ? Object.keys(changes.tables).every((table) => table === 'blocked')
        : pack.kind === 'words' && isText(pack.base!) && isText(pack);
    if (isLines && dropped.length === 0 && kept.length === 2) {
      const isChanged: IsWanted = (table) => table in changes.tables && (isWanted?.(table) ?? true);
      return this.call(
        'withLines',
        base,
        `${pack.edition}`,
        embedTables(pack, asLineEdits(pack.base!), isChanged, true),
      );
    }
    const asBytes = leavingOut(({ data }) => deflate({ type: 'uint', data }));
    return this.call('changedPack', base, embedPack(changes, embedTables(new Pack(changes), asBytes, isWanted)));
  }

  private births(pack: Pack): string {
    const isNames: IsWanted = (table) => table === pack.tables[0];
    const years = embedTables(
      pack,
      () => '',
      (table) => !isNames(table),
    );
    const data = embedPack(pack, `${embedTables(pack, deflate, isNames)}.concat(${years})`);
    return this.call('birthsPack', data, JSON.stringify(birthStreams(pack)));
  }
}
