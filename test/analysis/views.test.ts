import { beforeAll, describe, expect, test } from 'vitest';
import { openWarehouse } from '../../pipeline/warehouse/open.js';
import { person } from '../../src/index.js';
import { SLOW } from '../support/slow.js';
import { opened } from './support.js';

const { rows, column } = opened({ fromPacks: true });
const sum = (values) => values.reduce((total, value) => total + value, 0);
const births = (entries) => sum(entries.map((entry) => entry.births));
const near = (value) => expect.closeTo(value, 9);

/** The births of each name, heaviest first. */
function byName(entries) {
  const totals = new Map();
  for (const { name, births } of entries) totals.set(name, (totals.get(name) ?? 0) + births);
  return [...totals.values()].sort((a, b) => b - a);
}

describe('against sums over the rows of 1950', () => {
  let year = [];
  const of = (sex, name) => year.filter((row) => [row.sex, 'both'].includes(sex) && row.name === (name ?? row.name));
  beforeAll(async () => {
    year = await rows('from given_names where year = 1950');
  });

  test.each(['Leslie', 'Linda', 'Khaleesi'])('the trend and the split of %s', async (name) => {
    const [female, male, both] = ['female', 'male', 'both'].map((sex) => births(of(sex, name)));
    expect(await rows(`from name_trend('${name.toUpperCase()}') where year = 1950`)).toEqual([
      { year: 1950, births: both, female, male, share: near(both / births(year)) },
    ]);
    expect(await rows(`from sex_split_by_year where name = '${name}' and year = 1950`)).toEqual(
      both === 0 ? [] : [{ name, year: 1950, female, male, births: both, female_share: near(female / both) }],
    );
  });

  test('ranks', async () => {
    const boys = of('male');
    const total = births(boys);
    for (const row of await rows("from name_ranks where year = 1950 and sex = 'male' and name like 'L%'")) {
      expect(row.rank).toBe(1 + boys.filter((other) => other.births > row.births).length);
      expect(row.share).toBe(row.births / total);
    }
    expect.hasAssertions();
  });

  test.each(['female', 'male', 'both'])('diversity of %s', async (sex) => {
    const total = births(of(sex));
    const shares = byName(of(sex)).map((count) => count / total);
    expect(await rows(`from diversity_by_year where year = 1950 and sex = '${sex}'`)).toEqual([
      {
        year: 1950,
        sex,
        births: total,
        names: shares.length,
        entropy_bits: near(-sum(shares.map((p) => p * Math.log2(p)))),
        effective_names: near(1 / sum(shares.map((p) => p * p))),
        top_ten_share: near(sum(shares.slice(0, 10))),
      },
    ]);
  });

  test('the chance of a shared name, adding one name at a time', async () => {
    const total = births(of('female'));
    const allDiffer = [1, ...new Array(200).fill(0)];
    for (const girl of of('female')) {
      for (let n = 200; n > 0; n--) allDiffer[n] += n * (girl.births / total) * allDiffer[n - 1];
    }
    expect(await column("select chance from shared_name_curve(1950, 200, only_sex := 'female')")).toEqual(
      allDiffer.slice(1).map((clear) => near(1 - clear)),
    );
  });
});

test('the split over all years', async () => {
  const all = await rows("from given_names where name = 'Riley'");
  const female = births(all.filter(({ sex }) => sex === 'female'));
  expect(await rows("from sex_split where name = 'Riley'")).toEqual([
    { name: 'Riley', female, male: births(all) - female, births: births(all), female_share: female / births(all) },
  ]);
});

test.each([
  [1880, 2],
  [1985, 30],
  [2024, 100],
])('a class born in %i of %i agrees with person', async (born, draws) => {
  const { collisionProbability } = person({ born, layout: '{given}' }).stats({ draws });
  expect(await column(`select shared_name_chance(${born}, ${draws})`)).toEqual([near(collisionProbability)]);
});

test("macros take the caller's columns, whatever they are called", SLOW, async () => {
  expect(
    await column('select shared_name_chance(year, 20) from (values (1900), (2000)) t(year) order by year'),
  ).toEqual(await column('select unnest([shared_name_chance(1900, 20), shared_name_chance(2000, 20)])'));
  expect(await column("select births from (values ('Ada')) t(name), name_trend(name) order by year")).toEqual(
    await column("select births from name_trend('Ada')"),
  );
});

test('a class of one, a year without births and an impossible class', async () => {
  expect(await column('select unnest([shared_name_chance(1985, 1), shared_name_chance(1700, 30)])')).toEqual([0, null]);
  for (const size of [0, 2.5, 1001]) {
    await expect(rows(`select shared_name_chance(1985, ${size})`)).rejects.toThrow('from 1 to 1,000');
  }
  await expect(rows("select shared_name_chance(1985, 30, only_sex := 'F')")).rejects.toThrow('female or male');
});

test('only the tables that a query needs are filled', SLOW, async () => {
  const warehouse = await openWarehouse({ fromPacks: true });
  const filled = async () =>
    (await warehouse.rows('from duckdb_tables() where estimated_size > 0 order by table_name')).map(
      (row) => row.table_name,
    );
  try {
    await warehouse.rows('from SURNAMES limit 1');
    expect(await filled()).toEqual(['surnames']);
    expect(await warehouse.rows("from query_table('wor' || 'ds') limit 1")).toHaveLength(1);
  } finally {
    warehouse.close();
  }
});
