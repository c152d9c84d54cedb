/** Who is in a table: each distinct value, or with `--by` each id. This is all that is kept of its rows. */
import { getHeapStatistics } from 'node:v8';
import { NamemillError } from '../../src/errors.js';
import { plainValue } from '../../src/mask/same-value.js';
import { SHARED_FIELDS, type Supply } from '../../src/mask/supply.js';
import { tell } from '../output.js';
import type { Plan } from './plan.js';
import type { SexColumn } from './sexes.js';
import type { Cells } from './table.js';

const KILOBYTES_FOR_NAMES = 200_000;
/** A member takes under a kilobyte in the end, and a Map holds under 2^24. A full heap would end in a crash. */
const MAX_MEMBERS = Math.min(
  16_000_000,
  Math.max(10_000, Math.floor(getHeapStatistics().heap_size_limit / 1000) - KILOBYTES_FOR_NAMES),
);
const MAX_LISTED = 16;

/** The name of the one group that there is with `--by`. Without it, each field is a group. */
export const PEOPLE = 'person';

export interface Member {
  readonly key: string;
  readonly group: Group;
  own: string[] | Set<string> | undefined;
  sexes: readonly string[] | undefined;
  /** A checksum of the id as it was first written. */
  spelling: number;
  supply: Supply | undefined;
  name: string | undefined;
  values: readonly string[] | undefined;
}

export type Group = Map<string, Member>;

/** A piece cut from a string keeps all of that string alive, and so in the end the whole file. `join` makes a copy. */
function detached(text: string): string {
  return text.length < 13 ? text : [text.slice(0, 1), text.slice(1)].join('');
}

/** Only of where the ASCII capitals are, which is how case-sensitive ids differ. */
function capitalsOf(id: string): number {
  let sum = 0;
  for (let i = 0; i < id.length; i++) {
    const code = id.charCodeAt(i);
    if (code >= 65 && code <= 90) sum = (sum * 31 + i + 1) & 0xfffffff;
  }
  return sum;
}

function addOwn(member: Member, value: string): void {
  const { own = [] } = member;
  if (value === '' || (Array.isArray(own) ? own.includes(value) : own.has(value))) return;
  if (!Array.isArray(own)) own.add(detached(value));
  // Unlike push, concat leaves no room to spare.
  else member.own = own.length < MAX_LISTED ? own.concat(detached(value)) : new Set([...own, detached(value)]);
}

export class Roster {
  readonly groups: ReadonlyMap<string, Group>;
  /** For each masked column. */
  private readonly groupOf: readonly Group[];
  private readonly isNaming: readonly boolean[];
  private readonly enrolled: Member[] = [];
  /** How many of them the second reading has met. */
  private met = 0;
  private rowsWithoutId = 0;
  private hasMergedIds = false;

  constructor(
    private readonly plan: Plan,
    private readonly sexColumn: SexColumn | undefined,
  ) {
    const names = plan.fields.map((field) => (plan.idAt === undefined ? field : PEOPLE));
    this.groups = new Map(names.map((name) => [name, new Map()]));
    this.groupOf = names.map((name) => this.groups.get(name)!);
    this.isNaming = plan.fields.map((field) => !SHARED_FIELDS.includes(field));
  }

  add(cells: Cells): void {
    const { fields, idAt } = this.plan;
    if (idAt === undefined) {
      for (let column = 0; column < fields.length; column++) {
        const key = plainValue(cells[column]!);
        if (key !== '') this.enrol(this.groupOf[column]!, key, cells);
      }
      return;
    }
    const key = this.personKey(cells);
    if (key === undefined) return;
    const member = this.enrol(this.groupOf[0]!, key, cells);
    const capitals = capitalsOf(cells[idAt]!.trim());
    if (member.spelling >= 0 && member.spelling !== capitals) this.hasMergedIds = true;
    member.spelling = capitals;
    if (key[0] === '\n') this.rowsWithoutId++;
    for (let column = 0; column < fields.length; column++)
      if (this.isNaming[column]) addOwn(member, plainValue(cells[column]!));
  }

  /** The new text of a row's masked cells, once all the members have their values. */
  replace(cells: Cells): (string | undefined)[] {
    const { fields, idAt } = this.plan;
    const key = idAt === undefined ? undefined : this.personKey(cells);
    const person = key === undefined ? undefined : this.valuesOf(0, key);
    return fields.map((_, column) => {
      if (cells[column]!.trim() === '') return undefined;
      return person ? person[column] : this.valuesOf(column, plainValue(cells[column]!))[0];
    });
  }

  report(): void {
    if (this.rowsWithoutId > 0)
      tell(`Rows with no id: ${this.rowsWithoutId}. Those with the same names count as one person.`);
    if (this.hasMergedIds)
      tell('Some ids differ only in case, and count as one person. If they are not, add --case-sensitive-ids.');
  }

  /** A row with no id goes by its names, after a line end, which no id starts with. One with no names needs no key. */
  private personKey(cells: Cells): string | undefined {
    const { fields, idAt, hasExactIds } = this.plan;
    if (fields.every((_, column) => cells[column]!.trim() === '')) return undefined;
    const id = hasExactIds ? cells[idAt!]!.trim().normalize('NFC') : plainValue(cells[idAt!]!);
    // A column of integers that has gaps is often saved as decimals.
    if (id !== '') return id.endsWith('0') ? id.replace(/^(\d+)\.0+$/, '$1') : id;
    const names = fields.map((field, column) => `\n${field}=${plainValue(cells[column]!)}`);
    return names.sort().join('');
  }

  private enrol(group: Group, key: string, cells: Cells): Member {
    let member = group.get(key);
    if (!member) {
      if (this.enrolled.length === MAX_MEMBERS)
        throw new NamemillError(
          'limit',
          `There is memory for ${MAX_MEMBERS} distinct values, and the file has more. For up to 16 million, raise --max-old-space-size in NODE_OPTIONS.`,
        );
      const none = undefined;
      member = {
        key: detached(key),
        group,
        own: none,
        sexes: none,
        spelling: -1,
        supply: none,
        name: none,
        values: none,
      };
      group.set(member.key, member);
      this.enrolled.push(member);
    }
    if (this.sexColumn) member.sexes = this.sexColumn.add(member.sexes, cells[this.plan.sexAt!]!);
    return member;
  }

  private valuesOf(column: number, key: string): readonly string[] {
    // Members first come in the order in which they were enrolled, which saves looking them up among millions.
    const group = this.groupOf[column]!;
    const isNext = this.enrolled[this.met]?.key === key && this.enrolled[this.met]!.group === group;
    const values = (isNext ? this.enrolled[this.met++] : group.get(key))?.values;
    if (values) return values;
    throw new NamemillError('bad-data', 'The file changed while it was being masked. Run again once it is complete.');
  }
}
