/** Shows the statistics and draws the collision curve. */
import { byId, html, svg } from './dom.js';
import type { Odds } from './messages.js';

const MARGIN = { left: 38, right: 22, top: 10, bottom: 34 };
const PIXELS_FOR_A_LABEL = 56;
const POWERS_IN_WORDS = ['1', '10', '100', '1k', '10k', '100k', '1M', '10M', '100M', '1B'];

function powerOfTen(exponent: number): string {
  return `10${String(exponent).replace(/\d/g, (digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(digit)]!)}`;
}

function amount(value: string | number): string {
  const digits = String(BigInt(value));
  if (digits.length <= 10) return Number(digits).toLocaleString('en');
  return `${digits[0]}.${digits.slice(1, 3)} × ${powerOfTen(digits.length - 1)}`;
}

function chance(probability: number): string {
  if (probability > 0.9995) return probability < 1 ? 'over 99.9%' : '100%';
  if (probability >= 1e-4 || probability === 0) return `${Number((100 * probability).toPrecision(3))}%`;
  return `1 in ${amount(Math.round(Number((1 / Math.max(probability, 1e-300)).toPrecision(3))))}`;
}

function drawCurve({ stats, curve }: Odds): void {
  const chart = byId<SVGElement>('curve');
  const [right, bottom] = [chart.clientWidth - MARGIN.right, chart.clientHeight - MARGIN.bottom];
  const decades = Math.round(Math.log10(curve.at(-1)![0]));
  const x = (draws: number): number => MARGIN.left + (Math.log10(Math.max(draws, 1)) / decades) * (right - MARGIN.left);
  const y = (probability: number): number => bottom - probability * (bottom - MARGIN.top);

  const shapes = [0, 0.25, 0.5, 0.75, 1].flatMap((level) => [
    svg('path', { class: 'grid', d: `M${MARGIN.left} ${y(level)}H${right}` }),
    svg('text', { x: MARGIN.left - 6, y: y(level) + 4, 'text-anchor': 'end' }, `${100 * level}%`),
  ]);
  const step = Math.ceil((decades * PIXELS_FOR_A_LABEL) / Math.max(right - MARGIN.left, 1));
  for (let decade = 0; decade <= decades; decade += step) {
    const label = decades < POWERS_IN_WORDS.length ? POWERS_IN_WORDS[decade] : powerOfTen(decade);
    shapes.push(svg('text', { x: x(10 ** decade), y: bottom + 15, 'text-anchor': 'middle' }, label));
  }
  const line = `M${curve.map(([draws, probability]) => `${x(draws)} ${y(probability)}`).join('L')}`;
  chart.replaceChildren(
    ...shapes,
    svg('text', { x: (MARGIN.left + right) / 2, y: bottom + 31, 'text-anchor': 'middle' }, 'names drawn'),
    svg('path', { class: 'area', d: `${line}V${bottom}H${MARGIN.left}Z` }),
    svg('path', { class: 'line', d: line }),
    svg('path', { class: 'guide', d: `M${x(stats.draws)} ${bottom}V${MARGIN.top}` }),
    svg('circle', { class: 'marker', cx: x(stats.draws), cy: y(stats.collisionProbability), r: 4.5 }),
  );
  chart.ariaLabel = `The chance of a collision reaches 1% at ${amount(stats.drawsFor['0.01'])} names, and 50% at ${amount(stats.drawsFor['0.5'])}.`;
}

/** Shows the odds, or else why there are none. */
export function showOdds(odds: Odds | string): void {
  if (typeof odds === 'string') {
    for (const id of ['figures', 'curve']) byId(id).replaceChildren();
    byId('method').textContent = odds;
    return;
  }
  const { size, exact, entropyBits, draws, collisionProbability, drawsFor, method } = odds.stats;
  const figures = [
    [exact ? 'Possible names' : 'Names, at most', amount(size)],
    ['Entropy', `${entropyBits.toFixed(1)} bits`],
    [`A match in ${amount(draws)}`, chance(collisionProbability)],
    ['Draws to a 1% risk', amount(drawsFor['0.01'])],
  ] as const;
  byId('figures').replaceChildren(
    ...figures.map(([label, value]) => html('div', {}, html('dt', {}, label), html('dd', {}, value))),
  );
  byId('method').textContent = `${method[0]!.toUpperCase()}${method.slice(1)}.`;
  drawCurve(odds);
}
