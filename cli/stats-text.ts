import type { Frequencies, Stats } from '../src/stats/stats.js';

const FREQUENCIES: Readonly<Record<Frequencies, string>> = {
  counted: 'the weights are counts',
  ranked: 'a real rank order, on a curve through a few known shares',
  estimated: 'the odds are exact for these draws, and only an estimate for real people',
  none: 'the odds are exact for these draws, and describe no population',
};

export function grouped(digits: string): string {
  if (digits.length > 30) return `${digits[0]}.${digits.slice(1, 4)}e+${digits.length - 1}`;
  return digits.replace(/\B(?=(\d{3})+$)/g, ',');
}

function count(value: number): string {
  return Number.isSafeInteger(value) ? grouped(String(value)) : value.toExponential(3);
}

function figure(value: number): string {
  return value > 0 && value < 1e-3 ? value.toExponential(3) : String(Number(value.toPrecision(6)));
}

/** The statistics as aligned lines for a person to read. */
export function describeStats(stats: Stats): string[] {
  const rows: [string, string][] = [
    ['size', `${stats.exact ? '' : 'at most '}${grouped(stats.size)}`],
    ['entropy', `${stats.entropyBits.toFixed(2)} bits`],
    ['collision entropy', `${stats.collisionBits.toFixed(2)} bits`],
    [`chance of a collision in ${count(stats.draws)}`, figure(stats.collisionProbability)],
    [`matching pairs in ${count(stats.draws)}`, figure(stats.expectedPairs)],
    ['draws for a risk of 1 in a million', count(stats.drawsFor['1e-6'])],
    ['draws for a risk of 1%', count(stats.drawsFor['0.01'])],
    ['draws for a risk of 50%', count(stats.drawsFor['0.5'])],
    ['method', stats.method],
  ];
  if (stats.frequencies) rows.push(['frequencies', `${stats.frequencies}: ${FREQUENCIES[stats.frequencies]}`]);
  if (stats.edition !== undefined) rows.push(['edition', String(stats.edition)]);
  const width = Math.max(...rows.map(([label]) => label.length));
  return rows.map(([label, value]) => `${label.padEnd(width)}  ${value}`);
}
