/** Runs the runtime off the page's thread. */
import { quote } from '../../../src/errors.js';
import type { Stats } from '../../../src/stats/stats.js';
import { codecStats, decode, encode } from '../codecs.js';
import { makeNamer } from '../namers.js';
import type { CodecOrder, NamesOrder, Odds, Order, Progress } from './messages.js';

const CURVE_STEPS = 96;
const MAX_DECADES = 308;

type Measure = (draws: number | undefined) => Stats;

function report(progress: Progress): void {
  postMessage(progress);
}

function reportNames({ namer: name, options, count }: NamesOrder): Measure {
  const namer = makeNamer(name, options);
  report({ names: namer.take(count) });
  return (draws) => namer.stats({ draws });
}

function reportCoded({ action, codec, options }: CodecOrder): Measure {
  const coded = action === 'encode' ? encode(codec, options) : decode(codec, options);
  if ('text' in coded) report({ names: [coded.text] });
  else {
    const notes = coded.repairs.map(({ position, typed, word }) => `Word ${position}, ${quote(typed)}, is ${word}.`);
    report({ names: [coded.hex], note: notes.join(' ') });
  }
  return (draws) => codecStats(codec, coded.hex.length / 2, draws);
}

function oddsOf(measure: Measure, wanted: number | undefined): Odds {
  const stats = measure(wanted);
  const decades = Math.min(Math.ceil(Math.log10(Math.max(3 * stats.drawsFor['0.5'], stats.draws))), MAX_DECADES);
  const steps = Array.from({ length: CURVE_STEPS + 1 }, (_, step) =>
    Math.round(10 ** ((decades * step) / CURVE_STEPS)),
  );
  return { stats, curve: [...new Set(steps)].map((draws) => [draws, measure(draws).collisionProbability]) };
}

addEventListener('message', ({ data: order }: MessageEvent<Order>) => {
  try {
    const measure = 'codec' in order ? reportCoded(order) : reportNames(order);
    report({ odds: oddsOf(measure, order.draws) });
  } catch (error) {
    report({ error: (error as Error).message });
  }
});
