/** Finds the columns that a pack's module can leave to src/pack/embedded-grams.ts. */
import { namesBehind, type Uncounted, withGrams } from '../../src/pack/embedded-grams.js';
import type { StoredTable } from '../../src/pack/format.js';
import { Pack } from '../../src/pack/pack.js';

/** A longer list would keep the first name waiting. */
const MOST_NAMES = 20_000;

export function countableColumns(pack: Pack): Uncounted {
  const groups = pack.tables.flatMap((table) => /^(.*)\.grams$/.exec(table)?.[1] ?? []);
  const found = groups
    .filter((group) => namesBehind(pack, group).length <= MOST_NAMES)
    .map((group): [string, string[]] => {
      const columnsOf = ({ stored }: Pack): StoredTable['columns'] => stored.get(`${group}.grams`)!.columns;
      const names = Object.keys(columnsOf(pack));
      const copy = withGrams(new Pack({ ...pack, base: undefined, tables: Object.fromEntries(pack.stored) }), {
        [group]: names,
      });
      const isSame = (name: string): boolean =>
        !Buffer.compare(columnsOf(pack)[name]!.data, columnsOf(copy)[name]!.data);
      return [group, names.filter(isSame)];
    });
  return Object.fromEntries(found.filter(([, names]) => names.length > 0));
}
