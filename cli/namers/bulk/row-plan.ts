/** A row of `--json` or `--fields` as fixed texts and the things that go between them. */
import { rolesOf } from '../../../src/namers/fields/identity.js';
import type { ByWord } from '../../../src/namers/fields/person-fields.js';
import type { TableFormat } from '../action-flags.js';
import type { Skeleton } from './skeleton.js';

/** From 0 up, a step is the word of that number. */
export enum Step {
  Sex = -1,
  Username = -2,
  Domain = -3,
}

export type Plan = readonly (string | number)[];

function between(items: readonly Plan[], separator: string): Plan {
  return items.flatMap((item, i) => (i > 0 ? [separator, ...item] : item));
}

function fieldPlan(field: string, { slots, separator }: Skeleton, people: ByWord | undefined): Plan | undefined {
  const words = slots.map((_, i) => [i]);
  if (field === 'name') return between(words, separator);
  if (!people) return undefined;
  if (field === 'sex') return [people.sex ?? Step.Sex];
  if (field === 'username') return [Step.Username];
  if (field === 'email') return [Step.Username, Step.Domain];
  if (!['given', 'middle', 'surname'].includes(field)) return undefined;
  const roles = rolesOf(people.folk);
  return between(
    words.filter((_, i) => roles.get(slots[i]!) === field),
    ' ',
  );
}

/** Nothing, for a row that these steps cannot make, or that would need quoting. Without fields, it is that of `--json`. */
export function planOf(
  skeleton: Skeleton,
  people: ByWord | undefined,
  fields?: readonly string[],
  format: TableFormat = 'json',
): Plan | undefined {
  if (!/^[ ._-]+$/.test(skeleton.separator) || people?.domains.some((domain) => /[^\w.-]/.test(domain)))
    return undefined;
  const member = (key: string, value: Plan): Plan => [`${JSON.stringify(key)}:"`, ...value, '"'];
  const cells = (fields ?? (people ? ['name', 'sex'] : ['name'])).map((field) => fieldPlan(field, skeleton, people)!);
  if (!cells.every(Boolean)) return undefined;
  if (!fields) {
    const parts = skeleton.slots.map((slot, i) => [`{"slot":${JSON.stringify(slot)},`, ...member('text', [i]), '}']);
    const sex = people ? [',', ...member('sex', cells[1]!)] : [];
    return ['{', ...member('name', cells[0]!), ',"parts":[', ...between(parts, ','), ']', ...sex, '}\n'];
  }
  if (format === 'json' || format === 'parquet')
    return [
      '{',
      ...between(
        cells.map((cell, i) => member(fields[i]!, cell)),
        ',',
      ),
      '}\n',
    ];
  // A lone empty cell is written in quotes.
  return cells.flat().length > 0 ? [...between(cells, format === 'tsv' ? '\t' : ','), '\n'] : undefined;
}
