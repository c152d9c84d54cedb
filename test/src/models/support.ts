import { expect } from 'vitest';

/** Every string of the letters, from the empty one up to a length. */
export function stringsOf(letters, longest) {
  const strings = [''];
  for (const text of strings) if (text.length < longest) strings.push(...[...letters].map((letter) => text + letter));
  return strings;
}

export function sum(values) {
  return [...values].reduce((total, value) => total + value, 0);
}

export function normalized(weights) {
  const total = sum(weights.values());
  return new Map([...weights].map(([name, weight]) => [name, weight / total]));
}

export function capital(name) {
  return name[0].toUpperCase() + name.slice(1);
}

/** Checks a namer's names, scores, indexes and statistics against the chance of each name. */
export function expectDistribution(namer, chances, digits = 5) {
  expect([...namer.all()].sort()).toEqual([...chances.keys()].sort());
  for (const [name, chance] of chances) {
    expect(namer.score(name).probability, name).toBeCloseTo(chance, digits);
    expect(namer.at(namer.indexOf(name))).toBe(name);
  }
  const all = [...chances.values()];
  const stats = namer.stats();
  expect(stats).toMatchObject({ exact: true, size: String(chances.size) });
  expect(stats.entropyBits).toBeCloseTo(-sum(all.map((chance) => chance * Math.log2(chance))), digits - 2);
  expect(stats.collisionBits).toBeCloseTo(-Math.log2(sum(all.map((chance) => chance * chance))), digits - 2);
}

/** Pearson's test of seeded draws, at five standard deviations, with the rare names as one class. */
export function expectDraws(namer, chances, draws = 40_000) {
  const counts = new Map();
  for (const name of namer.take(draws)) counts.set(name, (counts.get(name) ?? 0) + 1);
  expect([...counts.keys()].filter((name) => !chances.has(name))).toEqual([]);
  const classes = [...chances].map(([name, chance]) => [counts.get(name) ?? 0, chance * draws]);
  const common = classes.filter(([, expected]) => expected >= 10);
  const rest = [0, 1].map((side) => draws - sum(common.map((pair) => pair[side])));
  if (rest[1] >= 10) common.push(rest);
  const statistic = sum(common.map(([seen, expected]) => (seen - expected) ** 2 / expected));
  expect(statistic).toBeLessThan(common.length + 5 * Math.sqrt(2 * common.length));
}
