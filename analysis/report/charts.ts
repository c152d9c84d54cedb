/** Charts as SVG, drawn now so that the page needs no script. */
import type { PlotOptions, ScaleOptions } from '@observablehq/plot';
import { Html, html, percent } from './html.js';
import { barX, line, parseHTML, plot, text } from './plot.js';

export interface Series {
  readonly label: string;
  readonly points: readonly (readonly [x: number, y: number])[];
}

export interface Bar {
  readonly label: string;
  /** One for each of the chart's parts. */
  readonly counts: readonly number[];
}

/** Apart for most colour-blind readers, and visible on white and on black. */
const COLOURS = ['#3b7ddd', '#e08a00', '#17a07a', '#d1479b', '#8a8f98', '#8c62e0', '#d9432f', '#3fb9dd'];

export const MAX_SERIES = COLOURS.length;

/** An SVG that shrinks to fit a phone takes its text with it, so each chart is drawn at two widths. */
const WIDTHS = { wide: 736, narrow: 350 };

function figure(description: string, labels: readonly string[], optionsAt: (width: number) => PlotOptions): Html {
  const { document } = parseHTML('<html></html>');
  const drawings = Object.entries(WIDTHS).map(([size, width]) => {
    const svg = plot({ document, width, style: { fontSize: '12px' }, ...optionsAt(width) });
    svg.querySelector('style')?.remove();
    return html`<div class="${size}" role="img" aria-label="${description}">${new Html(svg.outerHTML)}</div>\n`;
  });
  const keys = labels.map((label, i) => html`<li><i style="background:${COLOURS[i]!}"></i><bdi>${label}</bdi></li>`);
  return html`<figure><ul class="legend">${keys}</ul>\n${drawings}</figure>`;
}

export function lineChart(description: string, series: readonly Series[], x: ScaleOptions, y: ScaleOptions): Html {
  const hasLongTicks = y.type === 'log' || series.every(({ points }) => points.every(([, value]) => value < 0.02));
  return figure(
    description,
    series.map(({ label }) => label),
    (width) => ({
      height: Math.round(180 + width / 4),
      marginTop: 28,
      marginLeft: hasLongTicks ? 66 : 44,
      marginRight: 16,
      marginBottom: 42,
      x: { tickSpacing: 70, labelAnchor: 'center', labelArrow: 'none', ...x },
      y: { grid: true, tickSpacing: 45, labelArrow: 'none', ...y },
      marks: series.map(({ points }, i) => line(points, { stroke: COLOURS[i]!, strokeWidth: 2 })),
    }),
  );
}

/** Bars of one length, each divided among the parts. Labels stand above the bars, where they fit at any width. */
export function shareChart(description: string, parts: readonly string[], bars: readonly Bar[]): Html {
  const pieces = bars.flatMap(({ label, counts }) => counts.map((count, i) => ({ label, count, colour: COLOURS[i] })));
  return figure(description, parts, () => ({
    height: 40 + 38 * bars.length,
    marginTop: 10,
    marginLeft: 12,
    marginRight: 18,
    x: { tickFormat: (share: number) => percent(share), ticks: [0, 0.25, 0.5, 0.75, 1], label: null },
    y: { domain: bars.map(({ label }) => label), axis: null, paddingInner: 0.65, paddingOuter: 0.35 },
    color: { type: 'identity' },
    marks: [
      barX(pieces, { x: 'count', y: 'label', fill: 'colour', offset: 'normalize' }),
      text(bars, { y: 'label', text: 'label', frameAnchor: 'left', dy: -15 }),
    ],
  }));
}
