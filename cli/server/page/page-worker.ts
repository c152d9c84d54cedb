/** Runs the runtime off the page's thread. */
import { quote } from '../../../src/errors.js';
import { profileOf } from '../../../src/stats/profile.js';
import { type Profile, statsOf } from '../../../src/stats/stats.js';
import { codecProfile } from '../../codecs/by-name.js';
import { decode, encode } from '../codecs.js';
import { makeNamer } from '../namers.js';
import type { CodecOrder, NamesOrder, Odds, Order, Progress } from './messages.js';
import { readPasted } from './pasted-list.js';

const CURVE_STEPS = 96;
const MAX_DECADES = 308;

/** A new seed or number of draws needs no new counting. */
let counted: { readonly key: string; readonly profile: Profile } | undefined;

function report(progress: Progress): void {
  postMessage(progress);
}

function reportNames(order: NamesOrder): Profile {
  const list = order.options.from === undefined ? undefined : readPasted(String(order.options.from));
  const options = list ? { ...order.options, from: list.from } : order.options;
  const namer = makeNamer(order.namer, options);
  report({ names: namer.take(order.count), note: list?.note, order: { ...order, options } });
  const key = JSON.stringify([order.namer, { ...options, seed: undefined }]);
  if (counted?.key !== key) counted = { key, profile: profileOf(namer.source.space.counted) };
  return counted.profile;
}

function reportCoded(order: CodecOrder): Profile {
  const { action, codec, options } = order;
  const coded = action === 'encode' ? encode(codec, options) : decode(codec, options);
  if ('text' in coded) report({ names: [coded.text], order });
  else {
    const notes = coded.repairs.map(({ position, typed, word }) => `Word ${position}, ${quote(typed)}, is ${word}.`);
    report({ names: [coded.hex], note: notes.join(' '), order });
  }
  return codecProfile(codec, coded.hex.length / 2);
}

function oddsOf(profile: Profile, wanted: number | undefined): Odds {
  const stats = statsOf(profile, wanted);
  const decades = Math.min(Math.ceil(Math.log10(Math.max(3 * stats.drawsFor['0.5'], stats.draws))), MAX_DECADES);
  const steps = Array.from({ length: CURVE_STEPS + 1 }, (_, step) =>
    Math.round(10 ** ((decades * step) / CURVE_STEPS)),
  );
  return { stats, curve: [...new Set(steps)].map((draws) => [draws, profile.curve(draws)]) };
}

addEventListener('message', ({ data: order }: MessageEvent<Order>) => {
  try {
    const profile = 'codec' in order ? reportCoded(order) : reportNames(order);
    report({ odds: oddsOf(profile, order.draws) });
  } catch (error) {
    report({ error: (error as Error).message });
  }
});
